package org.armistice.urdf;

import java.util.List;
import java.util.OptionalInt;
import org.armistice.kinematics.InvalidRobotException;

/**
 * Where a joint off the chain stands: at {@code multiplier} · q + {@code offset}.
 *
 * @param driver the joint of the chain whose position q is, if the joint follows one
 */
record Mimic(OptionalInt driver, double multiplier, double offset) {
  private static final int MAX_DEPTH = 32;

  /** Follows a joint's leaders to one that is on the chain or is held at zero. */
  static Mimic of(XmlElement joint, UrdfTree tree, List<XmlElement> chain)
      throws InvalidRobotException {
    double multiplier = 1;
    double offset = 0;
    XmlElement follower = joint;
    for (int depth = 0; depth < MAX_DEPTH; depth++) {
      if (chain.contains(follower)) {
        return new Mimic(OptionalInt.of(chain.indexOf(follower)), multiplier, offset);
      }
      if (UrdfJoint.isFixed(follower) || follower.find("mimic").isEmpty()) {
        return new Mimic(OptionalInt.empty(), 0, offset);
      }
      XmlElement mimic = follower.child("mimic");
      String leader = mimic.attribute("joint");
      offset += multiplier * mimic.number("offset", 0);
      multiplier *= mimic.number("multiplier", 1);
      follower =
          tree.joint(leader)
              .orElseThrow(() -> mimic.error("<mimic> names " + leader + ", which is no joint."));
    }
    throw joint.error(
        "the leaders of joint " + joint.attribute("name") + " form a loop. Remove one <mimic>.");
  }

  double at(double driverPosition) {
    return multiplier * driverPosition + offset;
  }
}
