package org.armistice.urdf;

import static org.armistice.urdf.Urdfs.BALL;
import static org.armistice.urdf.Urdfs.LIMIT;
import static org.armistice.urdf.Urdfs.joint;
import static org.armistice.urdf.Urdfs.link;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.armistice.kinematics.Inertia;
import org.armistice.kinematics.Joint;
import org.armistice.kinematics.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UrdfInertiaTest {
  @Test
  void joinsTheMassesThatOneJointMoves(@TempDir Path folder) throws Exception {
    String inertial =
        "<inertial><origin rpy='0 0 %s'/><mass value='%d'/><inertia ixx='1' iyy='2' izz='3'/></inertial>";
    Path urdf =
        Urdfs.write(
            folder,
            "<link name='base'>" + inertial.formatted(0, 50) + "</link>",
            "<link name='boom'>" + inertial.formatted(0, 1) + "</link>",
            "<link name='camera'>" + inertial.formatted(Math.PI / 2, 3) + "</link>",
            link("tip", "0 0 0", BALL),
            joint("revolute", "base", "boom", LIMIT.replace("velocity", "effort='9' velocity")),
            joint("fixed", "boom", "camera", "<origin xyz='4 0 0'/>"),
            joint("revolute", "boom", "tip", LIMIT.replace("velocity", "effort='0' velocity")));

    List<Joint> joints = UrdfChain.read(urdf, "tip", Optional.empty()).joints();

    Inertia boom = joints.get(0).body();
    assertThat(boom.mass()).isEqualTo(4);
    assertThat(boom.centre()).isEqualTo(new Vec3(3, 0, 0));
    assertThat(boom.moments().distanceTo(new Vec3(1 + 2, 2 + 1 + 12, 3 + 3 + 12)))
        .isLessThan(1e-12);
    assertThat(joints.get(1).body()).isEqualTo(Inertia.NONE);
    assertThat(joints).extracting(Joint::effort).containsExactly(9.0, Double.POSITIVE_INFINITY);
  }
}
