package org.armistice.transport.codec;

import java.util.Arrays;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Trajectory;

/**
 * A trajectory as it travels: what its constructor takes. The receiver integrates the same numbers
 * in the same way, so it gets the same motion, and cannot be sent one that jumps.
 */
@SuppressWarnings("ArrayRecordComponent") // Lives only between a trajectory and its bytes.
record Knots(double[] times, JointVector position, JointVector speed, double[] accelerations) {

  static Knots of(Trajectory trajectory) {
    int joints = trajectory.joints();
    double[] times = new double[trajectory.intervals() + 1];
    Arrays.setAll(times, trajectory::time);
    double[] position = new double[joints];
    Arrays.setAll(position, joint -> trajectory.knotPosition(0, joint));
    double[] speed = new double[joints];
    Arrays.setAll(speed, joint -> trajectory.knotSpeed(0, joint));
    double[] accelerations = new double[trajectory.intervals() * joints];
    Arrays.setAll(accelerations, i -> trajectory.acceleration(i / joints, i % joints));
    return new Knots(times, JointVector.of(position), JointVector.of(speed), accelerations);
  }

  Trajectory trajectory() {
    return new Trajectory(times, position, speed, accelerations);
  }
}
