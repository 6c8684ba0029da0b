package org.armistice.urdf;

import java.util.List;
import org.armistice.kinematics.Inertia;
import org.armistice.kinematics.InvalidRobotException;
import org.armistice.kinematics.Joint;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.Vec3;

/** Reads a {@code <joint>} element. */
final class UrdfJoint {
  static final double MAX_OFFSET_METRES = 100;
  private static final double LEAST_EFFORT = 1e-6;
  private static final List<String> MOVING = List.of("revolute", "continuous", "prismatic");

  private UrdfJoint() {}

  static boolean isFixed(XmlElement joint) throws InvalidRobotException {
    return joint.attribute("type").equals("fixed");
  }

  /** A joint of the chain, which needs its limits. */
  static Joint moving(XmlElement joint, Pose parentFromJoint) throws InvalidRobotException {
    String name = joint.attribute("name");
    String type = joint.attribute("type");
    if (!MOVING.contains(type)) {
      throw joint.error(
          "joint %s is %s. Between the root and the tip, make it fixed or one of %s."
              .formatted(name, type, String.join(", ", MOVING)));
    }
    if (joint.find("mimic").isPresent()) {
      throw joint.error(
          ("joint %s mimics another and lies between the root and the tip. Coupled joints cannot"
                  + " be planned: choose a tip before it, or one that is fixed to the hand.")
              .formatted(name));
    }
    if (UrdfTree.origin(joint).origin().norm() > MAX_OFFSET_METRES) {
      throw joint.error("this joint is over 100 m away. A URDF is in metres.");
    }
    boolean endless = type.equals("continuous");
    XmlElement limit = joint.find("limit").orElse(joint);
    if (limit.number("velocity", 0) <= 0) {
      throw limit.error(
          "joint %s has no speed limit. Give it <limit %svelocity=\"...\"/> from the data sheet."
              .formatted(name, endless ? "" : "lower=\"...\" upper=\"...\" "));
    }
    double lower = endless ? Double.NEGATIVE_INFINITY : limit.number("lower", 0);
    double upper = endless ? Double.POSITIVE_INFINITY : limit.number("upper", 0);
    if (lower >= upper) {
      throw limit.error(
          ("joint %s has no range. Give its <limit> a \"lower\" below its \"upper\", or make the"
                  + " joint continuous or fixed.")
              .formatted(name));
    }
    // Makers who do not publish an effort write 0.
    double effort = limit.number("effort", 0);
    return new Joint(
        name,
        kind(joint),
        parentFromJoint,
        axis(joint),
        lower,
        upper,
        limit.number("velocity"),
        effort > LEAST_EFFORT && effort < UrdfInertia.HUGE ? effort : Double.POSITIVE_INFINITY,
        Inertia.NONE);
  }

  /** The child's frame in the parent's, for a joint off the chain that is held at a position. */
  static Pose held(XmlElement joint, double position) throws InvalidRobotException {
    Pose origin = UrdfTree.origin(joint);
    return position == 0
        ? origin
        : origin.times(MeshArm.motion(kind(joint), axis(joint), position));
  }

  static Joint.Kind kind(XmlElement joint) throws InvalidRobotException {
    return joint.attribute("type").equals("prismatic") ? Joint.Kind.PRISMATIC : Joint.Kind.REVOLUTE;
  }

  private static Vec3 axis(XmlElement joint) throws InvalidRobotException {
    Vec3 axis = joint.find("axis").isPresent() ? joint.child("axis").vector("xyz", Vec3.X) : Vec3.X;
    if (axis.norm() < 1e-6) {
      throw joint.error("joint " + joint.attribute("name") + " needs an axis that is not zero.");
    }
    return axis.unit();
  }
}
