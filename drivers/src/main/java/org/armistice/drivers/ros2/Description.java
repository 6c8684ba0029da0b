package org.armistice.drivers.ros2;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import org.armistice.kinematics.Arm;
import org.armistice.kinematics.InvalidRobotException;
import org.armistice.kinematics.Joint;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.RobotModel;
import org.armistice.kinematics.Vec3;
import org.armistice.urdf.UrdfImport;

/** Compares an arm's model with the URDF that its ROS 2 system publishes. */
final class Description {
  /** An arm's calibration moves its wrist by a few millimetres, and another model by far more. */
  private static final double SAME_MODEL = 0.008;

  private static final int POSTURES = 16;

  private Description() {}

  /** How the URDF differs from the model, whose joints have these names in it. */
  static Optional<String> mismatch(
      RobotModel model, List<String> names, String topic, String urdf) {
    List<Joint> chain;
    try {
      chain = UrdfImport.jointsUpTo(names.get(names.size() - 1), topic, urdf);
    } catch (InvalidRobotException unusable) {
      return Optional.of(
          "its description cannot be checked: " + String.valueOf(unusable.getMessage()));
    }
    List<Joint> theirs = chain.subList(Math.max(0, chain.size() - names.size()), chain.size());
    if (!theirs.stream().map(Joint::name).toList().equals(names)) {
      return Optional.of(
          "the joints in "
              + topic
              + " are "
              + chain.stream().map(Joint::name).toList()
              + ", not "
              + names);
    }
    double gap = 0;
    SplittableRandom random = new SplittableRandom(0);
    for (int i = 0; i < POSTURES; i++) {
      JointVector q = JointVector.of(random.doubles(names.size(), -1, 1).toArray());
      gap = Math.max(gap, wrist(theirs, q).distanceTo(wrist(model.joints(), q)));
    }
    return gap <= SAME_MODEL
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "it is no %s: %s puts the last joint up to %.0f mm from where that model does. Correct the cell file",
                model.name(),
                topic,
                1000 * gap));
  }

  /** The last joint's origin as the first sees it, so that the mounting does not count. */
  private static Vec3 wrist(List<Joint> joints, JointVector q) {
    RobotModel bare = new RobotModel("", joints, List.of(), Pose.IDENTITY, List.of());
    return new Arm(bare, joints.get(0).parentFromJoint().inverse(), q, q).worldFromTool(q).origin();
  }
}
