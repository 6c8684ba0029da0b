package org.armistice.collision;

import java.util.ArrayList;
import java.util.List;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.Vec3;

/**
 * An obstacle whose centre follows a timetable. It does not turn, and it stands before its first
 * waypoint and after its last.
 *
 * @param solid its name, shape and orientation
 * @param path at least one waypoint, with rising times
 */
public record MovingObstacle(Solid solid, List<Waypoint> path) {
  /** Where the centre is at a time. Waypoints are joined by straight lines. */
  public record Waypoint(double time, Vec3 centre) {}

  public MovingObstacle {
    path = List.copyOf(path);
  }

  public String name() {
    return solid.name();
  }

  /** These obstacles on a clock that reads {@code origin} when their own times are 0. */
  public static List<MovingObstacle> startingAt(double origin, List<MovingObstacle> obstacles) {
    return obstacles.stream().map(obstacle -> obstacle.later(origin)).toList();
  }

  private MovingObstacle later(double seconds) {
    return new MovingObstacle(
        solid, path.stream().map(p -> new Waypoint(p.time() + seconds, p.centre())).toList());
  }

  /** The obstacle as it stands at one instant. */
  public Solid at(double time) {
    return new Solid(solid.name(), solid.shape(), solid.worldFromSolid().withOrigin(centre(time)));
  }

  public Vec3 centre(double time) {
    int next = firstAfter(time);
    if (next == 0 || next == path.size()) {
      return path.get(Math.max(0, next - 1)).centre();
    }
    Waypoint a = path.get(next - 1);
    Waypoint b = path.get(next);
    double share = (time - a.time()) / (b.time() - a.time());
    return a.centre().plus(b.centre().minus(a.centre()).times(share));
  }

  /** The length of its way between two times. */
  public double travel(double from, double to) {
    double length = 0;
    Vec3 last = centre(from);
    for (int k = firstAfter(from); k < path.size() && path.get(k).time() < to; k++) {
      length += last.distanceTo(path.get(k).centre());
      last = path.get(k).centre();
    }
    return length + last.distanceTo(centre(to));
  }

  /** Whether it has come to the end of its path by a time. */
  public boolean isParkedAt(double time) {
    return time >= path.get(path.size() - 1).time();
  }

  /** What several obstacles sweep between two times, ready for distance queries. */
  public static List<Fixture> swept(List<MovingObstacle> obstacles, double from, double to) {
    List<Fixture> fixtures = new ArrayList<>();
    for (MovingObstacle obstacle : obstacles) {
      obstacle.swept(from, to).forEach(solid -> fixtures.add(Fixture.of(solid, true)));
    }
    return fixtures;
  }

  /** Solids that together contain the obstacle at all times between two: one a leg of its path. */
  List<Solid> swept(double from, double to) {
    List<Solid> solids = new ArrayList<>();
    Vec3 last = centre(from);
    for (int k = firstAfter(from); k < path.size() && path.get(k).time() < to; k++) {
      solids.add(swept(last, path.get(k).centre()));
      last = path.get(k).centre();
    }
    solids.add(swept(last, centre(to)));
    return solids;
  }

  /** A cylinder along the leg for a ball, and a box along it for any other shape. */
  private Solid swept(Vec3 a, Vec3 b) {
    double length = a.distanceTo(b);
    if (length < 1e-9) {
      return new Solid(name(), solid.shape(), solid.worldFromSolid().withOrigin(a));
    }
    Pose own = solid.worldFromSolid();
    Vec3 z = b.minus(a).unit();
    Vec3 across = Math.abs(own.xAxis().dot(z)) < 0.8 ? own.xAxis() : own.yAxis();
    Vec3 y = z.cross(across).unit();
    Pose pose = new Pose(y.cross(z), y, z, a.plus(b).times(0.5));
    Shape shape =
        solid.shape() instanceof Shape.Sphere ball
            ? new Shape.Cylinder(ball.radius(), length + width(z))
            : new Shape.Box(new Vec3(width(pose.xAxis()), width(y), length + width(z)));
    return new Solid(name(), shape, pose);
  }

  /** The obstacle's size along a direction. */
  private double width(Vec3 direction) {
    Pose own = solid.worldFromSolid();
    Vec3 half = solid.shape().halfExtents();
    double x = half.x() * Math.abs(own.xAxis().dot(direction));
    double y = half.y() * Math.abs(own.yAxis().dot(direction));
    double z = half.z() * Math.abs(own.zAxis().dot(direction));
    if (solid.shape() instanceof Shape.Sphere ball) {
      return 2 * ball.radius();
    }
    return 2 * (z + (solid.shape() instanceof Shape.Cylinder ? Math.hypot(x, y) : x + y));
  }

  private int firstAfter(double time) {
    int low = 0;
    int high = path.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (path.get(middle).time() > time) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
