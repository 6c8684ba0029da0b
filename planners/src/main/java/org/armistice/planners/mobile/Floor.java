package org.armistice.planners.mobile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.armistice.cell.Bodies;
import org.armistice.cell.Cell;
import org.armistice.collision.Body;
import org.armistice.collision.Load;
import org.armistice.collision.MovingObstacle;
import org.armistice.collision.Posture;
import org.armistice.collision.Scenery;
import org.armistice.collision.Shape;
import org.armistice.collision.Solid;
import org.armistice.collision.Spacing;
import org.armistice.kinematics.Capsule;
import org.armistice.kinematics.DiffDrive;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Vec3;

/** Projects what stands in a cell onto the floor, as one robot has to keep clear of it. */
final class Floor {
  private static final int CYLINDER_SIDES = 12;

  private final double radius;
  private final Spacing spacing;
  private final Bodies bodies;
  private Map<Solid, Optional<Footprint>> known = new HashMap<>();

  Floor(Cell cell, DiffDrive drive) {
    radius = drive.radius();
    spacing = new Spacing(cell.clearance(), cell.safety().trackingTolerance());
    bodies = new Bodies(cell);
  }

  /** δ of Voos, eq. 3 and 9: how far apart the centres of this robot and another must be. */
  double distanceFrom(DiffDrive other) {
    return radius + other.radius() + spacing.betweenRobots();
  }

  /** The obstacles and resting objects that the robot cannot pass under. */
  List<Footprint> of(Scenery scenery) {
    Map<Solid, Optional<Footprint>> present = new LinkedHashMap<>();
    for (Solid solid : scenery.obstacles()) {
      present.put(solid, of(solid, spacing.clearance() + spacing.tolerance()));
    }
    for (Solid solid : scenery.objects()) {
      present.put(solid, of(solid, spacing.tolerance()));
    }
    known = present;
    return present.values().stream().flatMap(Optional::stream).toList();
  }

  /** A moving obstacle where it is at a time. */
  Optional<Footprint> of(MovingObstacle obstacle, double time) {
    return of(obstacle.at(time), spacing.clearance() + spacing.tolerance());
  }

  /** The parts of another robot that at most so many of its joints move. */
  List<Footprint> of(String robot, Optional<Load> load, JointVector q, int joints) {
    Body body = bodies.of(robot, load);
    Posture posture = body.at(q);
    List<Footprint> footprints = new ArrayList<>();
    for (int part = 0; part < body.parts(); part++) {
      if (body.frame(part) <= joints) {
        Capsule capsule = posture.capsule(part);
        project(
                robot,
                List.of(capsule.from(), capsule.to()),
                capsule.radius() + spacing.betweenRobots())
            .ifPresent(footprints::add);
      }
    }
    return footprints;
  }

  /** How far a place is from all that an arm can reach. */
  double gapFromReach(String robot, Optional<Load> load, Point place) {
    Body body = bodies.of(robot, load);
    return place.distanceTo(new Point(body.shoulder().x(), body.shoulder().y()))
        - body.reach()
        - radius
        - spacing.betweenRobots();
  }

  private Optional<Footprint> of(Solid solid, double keep) {
    Optional<Footprint> before = known.get(solid);
    if (before != null) {
      return before;
    }
    Vec3 half = solid.shape().halfExtents();
    if (solid.shape() instanceof Shape.Sphere) {
      return project(solid.name(), List.of(solid.worldFromSolid().origin()), half.x() + keep);
    }
    if (solid.shape() instanceof Shape.Cylinder
        && Math.abs(solid.worldFromSolid().zAxis().z()) > 1 - 1e-12) {
      Vec3 centre = solid.worldFromSolid().origin();
      Vec3 up = new Vec3(0, 0, half.z());
      return project(solid.name(), List.of(centre.minus(up), centre.plus(up)), keep)
          .map(axis -> axis.grown(half.x()));
    }
    boolean box = solid.shape() instanceof Shape.Box;
    int sides = box ? 4 : CYLINDER_SIDES;
    List<Vec3> corners = new ArrayList<>();
    for (int i = 0; i < 2 * sides; i++) {
      Point round =
          Point.polar(1 / Math.cos(Math.PI / sides), (2 * (i % sides) + 1) * Math.PI / sides);
      corners.add(
          solid
              .worldFromSolid()
              .apply(
                  new Vec3(
                      round.x() * half.x(),
                      round.y() * half.y(),
                      i < sides ? half.z() : -half.z())));
    }
    return project(solid.name(), corners, keep);
  }

  /**
   * The footprint of a convex hull that the robot keeps a distance from. Only the slice within that
   * distance of the robot's height counts, and by Pythagoras a slice that is overhead counts less.
   */
  private Optional<Footprint> project(String name, List<Vec3> corners, double keep) {
    double reach = radius + keep;
    double apart =
        Math.max(
            corners.stream().mapToDouble(Vec3::z).min().orElseThrow() - DiffDrive.HEIGHT,
            -corners.stream().mapToDouble(Vec3::z).max().orElseThrow());
    if (apart >= reach) {
      return Optional.empty();
    }
    double[] cuts = {-reach, DiffDrive.HEIGHT + reach};
    List<Point> slice = new ArrayList<>();
    for (Vec3 a : corners) {
      Point below = new Point(a.x(), a.y());
      if (a.z() >= cuts[0] && a.z() <= cuts[1]) {
        slice.add(below);
      }
      for (Vec3 b : corners) {
        for (double cut : cuts) {
          if (a.z() < cut && cut < b.z()) {
            slice.add(below.towards(new Point(b.x(), b.y()), (cut - a.z()) / (b.z() - a.z())));
          }
        }
      }
    }
    return Optional.of(
        Footprint.around(
            name, slice, apart > 0 ? Math.sqrt(reach * reach - apart * apart) : reach));
  }
}
