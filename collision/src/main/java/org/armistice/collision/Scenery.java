package org.armistice.collision;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.armistice.kinematics.Vec3;

/** Everything that stands still: the table, the obstacles and the objects at rest. */
public record Scenery(OptionalDouble tableHeight, List<Solid> obstacles, List<Solid> objects) {
  public static final String TABLE = "table";

  public Scenery {
    obstacles = List.copyOf(obstacles);
    objects = List.copyOf(objects);
  }

  /** The solids that a body can come within {@code gap} of, but for its own load. */
  public List<Fixture> near(Body body, double gap) {
    List<Fixture> near = new ArrayList<>();
    Vec3 shoulder = body.shoulder();
    String held = body.load().map(Load::name).orElse("");
    for (int i = 0; i < obstacles.size() + objects.size(); i++) {
      boolean obstacle = i < obstacles.size();
      Solid solid = obstacle ? obstacles.get(i) : objects.get(i - obstacles.size());
      double distance =
          solid.worldFromSolid().origin().distanceTo(shoulder) - solid.shape().halfExtents().norm();
      if (distance <= body.reach() + gap && (obstacle || !solid.name().equals(held))) {
        near.add(Fixture.of(solid, obstacle));
      }
    }
    return near;
  }
}
