package org.armistice.mpc;

import java.util.Optional;
import org.armistice.agent.Situation;
import org.armistice.kinematics.Arm;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Trajectory;

/** A move that ends exactly at a posture and avoids nothing. The gate still judges it. */
public final class Stroke {
  private static final double SHORTEST = 0.02;
  private static final double GROWTH = 1.08;
  private static final int MOST_TRIES = 120;

  private Stroke() {}

  /**
   * About the quickest move of two constant accelerations that keeps the limits. From rest it is
   * straight.
   */
  public static Optional<Trajectory> to(
      JointVector target, Situation situation, Arm arm, double speedShare) {
    JointVector q = situation.position();
    JointVector v = situation.speed();
    int joints = arm.joints();
    double[] inputs = new double[2 * joints];
    double half = SHORTEST;
    for (int tries = 0; tries < MOST_TRIES; tries++, half *= GROWTH) {
      boolean fits = true;
      for (int j = 0; j < joints; j++) {
        double peak = (target.get(j) - q.get(j)) / half - v.get(j) / 2;
        inputs[j] = (peak - v.get(j)) / half;
        inputs[joints + j] = -peak / half;
        fits &=
            Math.abs(peak) <= speedShare * arm.velocity().get(j)
                && Math.max(Math.abs(inputs[j]), Math.abs(inputs[joints + j]))
                    <= arm.acceleration().get(j);
      }
      if (fits) {
        return Optional.of(Trajectory.uniform(situation.switchTime(), half, q, v, inputs));
      }
    }
    return Optional.empty();
  }
}
