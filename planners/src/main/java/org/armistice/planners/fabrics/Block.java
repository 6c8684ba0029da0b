package org.armistice.planners.fabrics;

import org.armistice.collision.Shape;
import org.armistice.collision.Solid;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.Vec3;

/** An obstacle or object as a fabric sees it: a box or cylinder that moves at a constant speed. */
final class Block {
  /** What a robot keeps from it. */
  final double keep;

  final double[] speed = new double[3];
  private final double[] pose = new double[Pose.SIZE];
  private final double[] half = new double[3];
  private final double[] origin = new double[3];
  private final boolean round;
  private final double swelling;
  private final double extent;

  Block(Solid solid, Vec3 speed, double keep) {
    this.keep = keep;
    speed.writeTo(this.speed, 0);
    solid.worldFromSolid().writeTo(pose, 0);
    solid.worldFromSolid().origin().writeTo(origin, 0);
    swelling = solid.shape() instanceof Shape.Sphere ball ? ball.radius() : 0;
    (swelling > 0 ? Vec3.ZERO : solid.shape().halfExtents()).writeTo(half, 0);
    round = solid.shape() instanceof Shape.Cylinder;
    extent = solid.shape().halfExtents().norm();
  }

  /** Moves it to where it is so long after the rollout's start. */
  void advanceTo(double seconds) {
    for (int i = 0; i < 3; i++) {
      pose[9 + i] = origin[i] + seconds * speed[i];
    }
  }

  boolean mayBeWithin(double gap, Spheres spheres) {
    return spheres.mayBeWithin(gap + keep + extent, pose[9], pose[10], pose[11]);
  }

  /**
   * The distance of a point from it, with the direction in which that grows. It is infinite if it
   * exceeds {@code range}, or if the point is inside and so has no direction.
   */
  double distance(double[] points, int at, double range, double[] normal) {
    double dx = points[at] - pose[9];
    double dy = points[at + 1] - pose[10];
    double dz = points[at + 2] - pose[11];
    if (dx * dx + dy * dy + dz * dz > (range + extent) * (range + extent)) {
      return Double.POSITIVE_INFINITY;
    }
    double x = pose[0] * dx + pose[1] * dy + pose[2] * dz;
    double y = pose[3] * dx + pose[4] * dy + pose[5] * dz;
    double z = beyond(pose[6] * dx + pose[7] * dy + pose[8] * dz, half[2]);
    double outside = round ? 1 - half[0] / Math.max(half[0], Math.sqrt(x * x + y * y)) : 0;
    x = round ? outside * x : beyond(x, half[0]);
    y = round ? outside * y : beyond(y, half[1]);
    double length = Math.sqrt(x * x + y * y + z * z);
    if (length < 1e-9 || length - swelling > range) {
      return Double.POSITIVE_INFINITY;
    }
    for (int i = 0; i < 3; i++) {
      normal[i] = (x * pose[i] + y * pose[3 + i] + z * pose[6 + i]) / length;
    }
    return length - swelling;
  }

  private static double beyond(double value, double half) {
    return value > half ? value - half : value < -half ? value + half : 0;
  }
}
