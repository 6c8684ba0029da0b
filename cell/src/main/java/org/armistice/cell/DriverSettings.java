package org.armistice.cell;

import java.util.Optional;

/** The {@code driver} section of a robot: how its real controller is reached. */
public sealed interface DriverSettings {
  /** How long the arm trails the set-points that its controller is given. */
  double lag();

  boolean hasGripper();

  /** What no two robots may share. */
  String address();

  /**
   * A Universal Robots controller.
   *
   * @param gripper the digital output that works the gripper
   */
  record Ur(String host, int rtdePort, int scriptPort, double lag, Optional<Output> gripper)
      implements DriverSettings {
    @Override
    public boolean hasGripper() {
      return gripper.isPresent();
    }

    @Override
    public String address() {
      return host + ":" + rtdePort;
    }
  }

  /**
   * A digital output of a Universal Robots controller.
   *
   * @param holdsHigh whether the gripper holds while the output is on
   */
  record Output(Bank bank, int pin, boolean holdsHigh) {
    /** The groups of outputs, in the order of the controller's bits. */
    public enum Bank {
      STANDARD,
      CONFIGURABLE,
      TOOL
    }
  }

  /**
   * A {@code joint_trajectory_controller} of ROS 2.
   *
   * @param trajectory the topic on which it takes trajectories
   * @param states the topic of the joint states
   * @param description the topic of the URDF, or empty if the arm's kind is not to be checked
   * @param prefix what the controller puts before the model's joint names
   * @param latency the longest that a trajectory takes to reach it
   */
  record Ros2(
      int domain,
      String trajectory,
      String states,
      Optional<String> description,
      String prefix,
      double latency,
      double lag,
      Optional<Finger> gripper)
      implements DriverSettings {
    @Override
    public boolean hasGripper() {
      return gripper.isPresent();
    }

    @Override
    public String address() {
      return trajectory + " in domain " + domain;
    }
  }

  /** A gripper's joint under a trajectory controller of its own, with its two positions. */
  record Finger(String trajectory, String joint, double open, double closed) {}
}
