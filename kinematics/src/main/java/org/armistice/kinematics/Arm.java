package org.armistice.kinematics;

import java.util.Optional;

/**
 * A robot as installed: its model with its tool, where it stands, and the limits that it runs at.
 *
 * @param velocity the speed limits in force, none above the maker's
 * @param drive its further limits, if it rolls on the floor
 */
public record Arm(
    RobotModel model,
    Pose worldFromBase,
    JointVector velocity,
    JointVector acceleration,
    Optional<DiffDrive> drive) {
  /** A robot that is bolted down. */
  public Arm(RobotModel model, Pose worldFromBase, JointVector velocity, JointVector acceleration) {
    this(model, worldFromBase, velocity, acceleration, Optional.empty());
  }

  /** The number of joints. */
  public int joints() {
    return model.joints().size();
  }

  public double lower(int joint) {
    return model.joints().get(joint).lower();
  }

  public double upper(int joint) {
    return model.joints().get(joint).upper();
  }

  /** The tool point's frame. Loops should keep a {@link Chain} instead. */
  public Pose worldFromTool(JointVector q) {
    Chain chain = new Chain(this);
    chain.update(q.toArray());
    return chain.worldFromTool();
  }

  /** The same arm with shares of its limits. */
  public Arm scaled(double ofVelocity, double ofAcceleration) {
    JointVector zero = JointVector.filled(joints(), 0);
    return new Arm(
        model,
        worldFromBase,
        zero.towards(velocity, ofVelocity),
        zero.towards(acceleration, ofAcceleration),
        drive);
  }

  /** The quickest stop from a state along the straight line on which it moves. */
  public Trajectory braking(double time, JointVector position, JointVector speed) {
    double seconds = 0;
    for (int j = 0; j < joints(); j++) {
      seconds = Math.max(seconds, Math.abs(speed.get(j)) / acceleration.get(j));
    }
    if (seconds < 1e-8) {
      return Trajectory.rest(time, position);
    }
    double[] inputs = speed.toArray();
    for (int j = 0; j < inputs.length; j++) {
      inputs[j] /= -seconds;
    }
    return Trajectory.uniform(time, seconds, position, speed, inputs);
  }

  /** The least time from rest to rest, avoiding nothing. */
  public double moveTime(JointVector from, JointVector to) {
    double longest = 0;
    for (int j = 0; j < from.size(); j++) {
      double distance = Math.abs(to.get(j) - from.get(j));
      double v = velocity.get(j);
      double a = acceleration.get(j);
      longest =
          Math.max(
              longest, distance <= v * v / a ? 2 * Math.sqrt(distance / a) : distance / v + v / a);
    }
    return longest;
  }
}
