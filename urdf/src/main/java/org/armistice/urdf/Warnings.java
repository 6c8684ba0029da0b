package org.armistice.urdf;

import java.util.ArrayList;
import java.util.List;
import org.armistice.collision.Spacing;
import org.armistice.kinematics.Link;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.RobotModel;
import org.armistice.kinematics.Vec3;

/** What a user should know about an imported arm before running it. */
final class Warnings {
  private Warnings() {}

  static List<String> of(MeshArm arm, List<Link> links, SelfPairs pairs) {
    List<String> warnings = new ArrayList<>();
    if (!tipPointsOutwards(arm)) {
      warnings.add(
          "the tip's z axis does not point away from the arm, and it is the axis that tasks turn"
              + " downwards. Choose another tip, or turn tip.rpy in the robot file.");
    }
    double overhang = overhang(arm.lastJointFromTip(), links);
    if (overhang > Spacing.GRIP_REACH) {
      warnings.add(
          ("the hand's capsules reach %d mm past the tip, so it cannot lift a lower object off a table. Choose a tip"
                  + " at the fingertips, or move tip.xyz in the robot file.")
              .formatted(Math.round(1000 * overhang)));
    }
    for (String link : arm.shapeless()) {
      warnings.add(link + " has a <visual> and no <collision>, so nothing keeps clear of it.");
    }
    for (MeshArm.Part part : arm.parts()) {
      if (part.padding() > 0) {
        warnings.add(
            part.name()
                + " mimics a joint of the arm, so its capsules fill all the room that it sweeps.");
      }
    }
    for (RobotModel.LinkPair pair : pairs.stuck()) {
      warnings.add(
          ("the capsules of %s and %s overlap in every posture that was tried. Import with more"
                  + " capsules, or remove the pair from self_pairs if the links cannot touch.")
              .formatted(pair.first(), pair.second()));
    }
    return warnings;
  }

  private static double overhang(Pose tip, List<Link> links) {
    Fence face = new Fence(tip.zAxis(), tip.zAxis().dot(tip.origin()));
    return links.stream()
        .filter(Link::tool)
        .flatMap(link -> link.capsules().stream())
        .mapToDouble(
            c -> Math.max(face.excess(c.from(), c.radius()), face.excess(c.to(), c.radius())))
        .max()
        .orElse(0);
  }

  /** Some makers point the tip's x axis at the work, and so does the "flange" of ROS-Industrial. */
  private static boolean tipPointsOutwards(MeshArm arm) {
    List<Mesh> last =
        arm.parts().stream()
            .filter(part -> part.frame() == arm.joints().size())
            .map(MeshArm.Part::mesh)
            .toList();
    if (last.isEmpty()) {
      return true;
    }
    Mesh hand = Mesh.union(last);
    Pose tip = arm.lastJointFromTip();
    Vec3 outwards = tip.origin().minus(hand.low().plus(hand.size().times(0.5)));
    return tip.zAxis().dot(outwards) > 0.5 * outwards.norm() - 1e-3;
  }
}
