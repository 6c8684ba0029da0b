package org.armistice.collision;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.armistice.kinematics.Vec3;

/**
 * The table, the obstacles and the objects at rest.
 *
 * @param obstacles those that stand still
 * @param moving those that move, in cell time. They are not among the solids {@link #near}
 */
public record Scenery(
    OptionalDouble tableHeight,
    List<Solid> obstacles,
    List<Solid> objects,
    List<MovingObstacle> moving) {
  public static final String TABLE = "table";

  public Scenery {
    obstacles = List.copyOf(obstacles);
    objects = List.copyOf(objects);
    moving = List.copyOf(moving);
  }

  /** Scenery in which nothing moves. */
  public Scenery(OptionalDouble tableHeight, List<Solid> obstacles, List<Solid> objects) {
    this(tableHeight, obstacles, objects, List.of());
  }

  /** The scenery from a time on: an obstacle at the end of its path stands still. */
  public Scenery from(double time) {
    List<Solid> standing = new ArrayList<>(obstacles);
    moving.stream()
        .filter(each -> each.isParkedAt(time))
        .forEach(each -> standing.add(each.at(time)));
    return new Scenery(
        tableHeight,
        standing,
        objects,
        moving.stream().filter(each -> !each.isParkedAt(time)).toList());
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
