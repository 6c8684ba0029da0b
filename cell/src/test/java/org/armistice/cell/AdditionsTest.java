package org.armistice.cell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.armistice.collision.Shape;
import org.armistice.collision.Solid;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.Vec3;
import org.junit.jupiter.api.Test;

class AdditionsTest {
  @Test
  void tasksFollowThoseThatTheRobotHas() throws Exception {
    Cell holding = Sample.load("robots.r1.tasks=[{pick: pièce}]");
    String place = "[{\"place\": [\"400 mm\", 0, 0.825]}, {\"move\": \"home\"}]";
    Robot r1 = holding.robots().get(0);
    assertThat(new Additions(holding).tasks(r1, place))
        .containsExactly(new Task.Place(new Vec3(0.4, 0, 0.825)), new Task.MoveJoints(r1.home()));
    assertThatThrownBy(() -> new Additions(holding).tasks(holding.robots().get(1), place))
        .hasMessage("request:1: r2 holds nothing to place. Add a pick before this.");
  }

  @Test
  void tasksMustBeAList() throws Exception {
    Cell cell = Sample.load();
    assertThatThrownBy(() -> new Additions(cell).tasks(cell.robots().get(0), "{\"wait\": 1}"))
        .hasMessageContaining("tasks must be a list");
  }

  @Test
  void aSolidNeedsANewNameAndAnObjectRoom() throws Exception {
    Additions additions = new Additions(Sample.load());
    assertThat(additions.obstacle("{name: lamp, sphere: 0.1, xyz: [0, 0, 2]}"))
        .isEqualTo(new Solid("lamp", new Shape.Sphere(0.1), Pose.translation(new Vec3(0, 0, 2))));
    assertThat(additions.object("{name: ball, sphere: 0.02, xyz: [0.6, 0, 0.82]}").name())
        .isEqualTo("ball");
    assertThatThrownBy(() -> additions.obstacle("{name: Post, sphere: 0.1, xyz: [0, 0, 2]}"))
        .hasMessageContaining("already the name");
    assertThatThrownBy(() -> additions.object("{name: ball, sphere: 0.02, xyz: [1.6, 0.1, 0.82]}"))
        .hasMessageContaining("ball overlaps far");
  }
}
