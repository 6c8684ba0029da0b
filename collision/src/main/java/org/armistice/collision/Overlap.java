package org.armistice.collision;

import org.armistice.kinematics.Vec3;

/** Tells solids that stand in each other from those that only rest on each other. */
public final class Overlap {
  /** How far an object may stand into what it rests on. */
  public static final double SINKING = 0.003;

  private Overlap() {}

  /** Whether two solids stand further into each other than one may that rests on the other. */
  public static boolean between(Solid a, Solid b) {
    double apart = a.worldFromSolid().origin().distanceTo(b.worldFromSolid().origin());
    return apart < a.shape().halfExtents().norm() + b.shape().halfExtents().norm()
        && Distance.between(shrunk(a), b) <= 0;
  }

  /** A distance is exact only between solids that are apart, so the allowance is taken off one. */
  private static Solid shrunk(Solid solid) {
    Vec3 half = solid.shape().halfExtents();
    Vec3 less = new Vec3(less(half.x()), less(half.y()), less(half.z()));
    Shape shape = new Shape.Box(less.times(2));
    if (solid.shape() instanceof Shape.Cylinder) {
      shape = new Shape.Cylinder(less.x(), 2 * less.z());
    } else if (solid.shape() instanceof Shape.Sphere) {
      shape = new Shape.Sphere(less.x());
    }
    return new Solid(solid.name(), shape, solid.worldFromSolid());
  }

  private static double less(double halfExtent) {
    return Math.max(halfExtent - SINKING, 1e-5);
  }
}
