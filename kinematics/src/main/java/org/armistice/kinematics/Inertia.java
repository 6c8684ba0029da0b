package org.armistice.kinematics;

/**
 * How a rigid body's mass is spread, in the coordinates of some frame. In kilograms and metres.
 *
 * @param centre the centre of mass
 * @param moments ixx, iyy and izz of the inertia tensor about the centre
 * @param products ixy, ixz and iyz of that tensor, signed as in URDF
 */
public record Inertia(double mass, Vec3 centre, Vec3 moments, Vec3 products) {
  public static final Inertia NONE = point(0, Vec3.ZERO);

  public static Inertia point(double mass, Vec3 at) {
    return new Inertia(mass, at, Vec3.ZERO, Vec3.ZERO);
  }

  /** The angular momentum about the centre, at an angular velocity. */
  public Vec3 momentum(Vec3 w) {
    return new Vec3(
        moments.x() * w.x() + products.x() * w.y() + products.y() * w.z(),
        products.x() * w.x() + moments.y() * w.y() + products.z() * w.z(),
        products.y() * w.x() + products.z() * w.y() + moments.z() * w.z());
  }

  /** The same body in another frame: R I Rᵀ. */
  public Inertia seenFrom(Pose otherFromThis) {
    Vec3 i = otherFromThis.xAxis();
    Vec3 j = otherFromThis.yAxis();
    Vec3 k = otherFromThis.zAxis();
    Vec3 x = new Vec3(i.x(), j.x(), k.x());
    Vec3 y = new Vec3(i.y(), j.y(), k.y());
    Vec3 z = new Vec3(i.z(), j.z(), k.z());
    return new Inertia(
        mass,
        otherFromThis.apply(centre),
        new Vec3(x.dot(momentum(x)), y.dot(momentum(y)), z.dot(momentum(z))),
        new Vec3(x.dot(momentum(y)), x.dot(momentum(z)), y.dot(momentum(z))));
  }

  /** Both bodies as one, by the parallel-axis theorem. */
  public Inertia plus(Inertia other) {
    double total = mass + other.mass;
    double share = total == 0 ? 0 : other.mass / total;
    double reduced = mass * share;
    Vec3 d = other.centre.minus(centre);
    Vec3 squares = new Vec3(d.x() * d.x(), d.y() * d.y(), d.z() * d.z());
    Vec3 moreMoments =
        new Vec3(squares.y() + squares.z(), squares.x() + squares.z(), squares.x() + squares.y());
    Vec3 moreProducts = new Vec3(-d.x() * d.y(), -d.x() * d.z(), -d.y() * d.z());
    return new Inertia(
        total,
        centre.plus(d.times(share)),
        moments.plus(other.moments).plus(moreMoments.times(reduced)),
        products.plus(other.products).plus(moreProducts.times(reduced)));
  }

  /** The same shape in a denser or lighter material. */
  public Inertia times(double factor) {
    return new Inertia(mass * factor, centre, moments.times(factor), products.times(factor));
  }
}
