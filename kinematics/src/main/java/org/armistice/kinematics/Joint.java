package org.armistice.kinematics;

/**
 * A moving joint of a serial chain.
 *
 * @param parentFromJoint the joint's frame at position zero, in the frame of the joint before it
 * @param axis a unit vector in the joint's frame
 * @param velocity the maker's speed limit
 */
public record Joint(
    String name,
    Kind kind,
    Pose parentFromJoint,
    Vec3 axis,
    double lower,
    double upper,
    double velocity) {

  /** Whether a joint turns about its axis or slides along it. */
  public enum Kind {
    REVOLUTE,
    PRISMATIC
  }
}
