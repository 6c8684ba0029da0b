package org.armistice.kinematics;

/**
 * A moving joint of a serial chain.
 *
 * @param parentFromJoint the joint's frame at position zero, in the frame of the joint before it
 * @param axis a unit vector in the joint's frame
 * @param velocity the maker's speed limit
 * @param effort the maker's torque or force limit; infinite if none is known
 * @param body all that moves with this joint and with no later one, in the joint's frame
 */
public record Joint(
    String name,
    Kind kind,
    Pose parentFromJoint,
    Vec3 axis,
    double lower,
    double upper,
    double velocity,
    double effort,
    Inertia body) {
  /** A joint of which only the kinematics are known. */
  public Joint(
      String name,
      Kind kind,
      Pose parentFromJoint,
      Vec3 axis,
      double lower,
      double upper,
      double velocity) {
    this(
        name,
        kind,
        parentFromJoint,
        axis,
        lower,
        upper,
        velocity,
        Double.POSITIVE_INFINITY,
        Inertia.NONE);
  }

  /** The same joint with one more part on it. */
  public Joint carrying(Inertia part) {
    return new Joint(
        name, kind, parentFromJoint, axis, lower, upper, velocity, effort, body.plus(part));
  }

  /** Whether a joint turns about its axis or slides along it. */
  public enum Kind {
    REVOLUTE,
    PRISMATIC
  }
}
