package org.armistice.collision;

import org.armistice.kinematics.Pose;

/**
 * A convex shape in the world: a core, which is a box or a cylinder, swollen by a radius.
 *
 * <p>A capsule is a box with one edge, and a ball is a box with none. Mutable, so that loops can
 * use one again.
 */
public final class Convex {
  /** The core's axes and centre, as a flat pose. */
  final double[] pose = new double[Pose.SIZE];

  private final double[] half = new double[3];
  private boolean round;
  private double radius;

  public Convex(Solid solid) {
    this(solid.shape());
    solid.worldFromSolid().writeTo(pose, 0);
  }

  Convex(Shape shape) {
    if (shape instanceof Shape.Sphere sphere) {
      radius = sphere.radius();
    } else {
      shape.halfExtents().writeTo(half, 0);
      round = shape instanceof Shape.Cylinder;
    }
  }

  Convex() {}

  /** Becomes the capsule whose two ends start at {@code at}. */
  void setCapsule(double[] ends, int at, double capsuleRadius) {
    for (int i = 0; i < 3; i++) {
      pose[6 + i] = 0.5 * (ends[at + 3 + i] - ends[at + i]);
      pose[9 + i] = 0.5 * (ends[at + 3 + i] + ends[at + i]);
    }
    half[2] = 1;
    radius = capsuleRadius;
  }

  void setShape(Convex other) {
    System.arraycopy(other.half, 0, half, 0, 3);
    round = other.round;
    radius = other.radius;
  }

  double radius() {
    return radius;
  }

  /** Writes the core's farthest point in a direction. */
  void support(double dx, double dy, double dz, double[] out, int at) {
    double[] p = pose;
    double x = p[0] * dx + p[1] * dy + p[2] * dz;
    double y = p[3] * dx + p[4] * dy + p[5] * dz;
    double z = Math.copySign(half[2], p[6] * dx + p[7] * dy + p[8] * dz);
    if (round) {
      double scale = half[0] / Math.max(1e-300, Math.sqrt(x * x + y * y));
      x *= scale;
      y *= scale;
    } else {
      x = Math.copySign(half[0], x);
      y = Math.copySign(half[1], y);
    }
    for (int i = 0; i < 3; i++) {
      out[at + i] = p[9 + i] + x * p[i] + y * p[3 + i] + z * p[6 + i];
    }
  }

  /** The distance from a point, or at most 0 for one inside. Not for capsules. */
  public double distanceTo(double px, double py, double pz) {
    double[] p = pose;
    double dx = px - p[9];
    double dy = py - p[10];
    double dz = pz - p[11];
    double x = Math.abs(p[0] * dx + p[1] * dy + p[2] * dz);
    double y = Math.abs(p[3] * dx + p[4] * dy + p[5] * dz);
    double z = Math.abs(p[6] * dx + p[7] * dy + p[8] * dz) - half[2];
    if (round) {
      x = Math.sqrt(x * x + y * y);
      y = 0;
    }
    x -= half[0];
    y -= half[1];
    return Math.sqrt((x > 0 ? x * x : 0) + (y > 0 ? y * y : 0) + (z > 0 ? z * z : 0)) - radius;
  }
}
