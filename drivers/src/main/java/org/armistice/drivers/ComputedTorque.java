package org.armistice.drivers;

import java.util.Arrays;
import org.armistice.cell.RigidBodySettings;
import org.armistice.kinematics.Arm;
import org.armistice.kinematics.Dynamics;
import org.armistice.kinematics.Joint;
import org.armistice.kinematics.JointVector;

/**
 * The joint controller of Gafur et al.: τ = M(q) u + C(q, q̇) q̇ + g(q) (eq. 2), which leaves q̈ =
 * u (eq. 3) if the model is exact.
 *
 * <p>Since no model is, u = q̈ᵈ + Kd ė + Kp e + Ki ∫e for the error e = qᵈ − q. The gains make its
 * characteristic polynomial (s + ω)² (s + ω/5). Only positions are measured.
 */
final class ComputedTorque {
  /** The time between two settings of the torques. */
  static final double PERIOD = 0.001;

  /** The share of each new difference in the estimate of ė, which tames the sensors' noise. */
  private static final double SMOOTHING = 0.5;

  private final Dynamics model;
  private final double omega;
  private final double[] error;
  private final double[] errorRate;
  private final double[] errorSum;
  private final double[] speeds;
  private final double[] inputs;
  private final double[] torques;
  private boolean running;

  ComputedTorque(Arm arm, RigidBodySettings settings) {
    model =
        new Dynamics(
            arm, arm.model().joints().stream().map(Joint::body).toList(), settings.rotorInertia());
    omega = settings.bandwidth();
    error = new double[arm.joints()];
    errorRate = new double[arm.joints()];
    errorSum = new double[arm.joints()];
    speeds = new double[arm.joints()];
    inputs = new double[arm.joints()];
    torques = new double[arm.joints()];
  }

  /**
   * The torques for the coming period, valid until the next call.
   *
   * @param wanted the set-point now, as {@code next} and {@code afterNext} are at the next two
   *     calls
   */
  double[] torques(double[] measured, JointVector wanted, JointVector next, JointVector afterNext) {
    for (int j = 0; j < error.length; j++) {
      double acceleration =
          (afterNext.get(j) - 2 * next.get(j) + wanted.get(j)) / (PERIOD * PERIOD);
      double speed = (next.get(j) - wanted.get(j)) / PERIOD - 0.5 * PERIOD * acceleration;
      double e = wanted.get(j) - measured[j];
      errorRate[j] =
          running ? errorRate[j] + SMOOTHING * ((e - error[j]) / PERIOD - errorRate[j]) : 0;
      errorSum[j] += e * PERIOD;
      error[j] = e;
      speeds[j] = speed - errorRate[j];
      inputs[j] =
          acceleration
              + omega * (2.2 * errorRate[j] + omega * (1.4 * e + 0.2 * omega * errorSum[j]));
    }
    running = true;
    model.torques(measured, speeds, inputs, torques);
    return torques;
  }

  /** Forgets the past, as after a time on the brakes. */
  void reset() {
    running = false;
    Arrays.fill(errorSum, 0);
  }
}
