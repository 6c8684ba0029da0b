package org.armistice.mpc.solver;

import java.util.Arrays;
import org.armistice.kinematics.Arm;
import org.armistice.kinematics.JointVector;
import org.armistice.mpc.qp.Horizon;

/**
 * The quickest motion to a posture with nothing in the way, on the horizon's grid of time.
 *
 * <p>Tracking it, and not the posture itself, removes the slow tail of a quadratic cost. The joint
 * that needs longest sets the number of steps n. Each joint then takes the gentlest profile that
 * arrives in n, which is a straight line in joint space from rest, and leaves it room to dodge.
 */
public final class Reference {
  /** The share of the limits that plans use, which absorbs the solver's tolerance. */
  static final double USABLE = 0.999;

  /** An arrival may miss by this many radians, so that rounding never costs a whole step. */
  private static final double NEAR_ENOUGH = 3e-4;

  private static final int MOST_STEPS = 1 << 13;
  private static final int BISECTIONS = 7;

  private final Arm arm;
  private final Horizon horizon;
  private double speedShare = 1;

  /** For each joint, the outputs to track. */
  final double[][] outputs;

  /** For each joint, the share of its acceleration that it needs. */
  final double[] effort;

  public Reference(Arm arm, Horizon horizon) {
    this.arm = arm;
    this.horizon = horizon;
    outputs = new double[arm.joints()][horizon.samples()];
    effort = new double[arm.joints()];
  }

  /** Allows only this share of the speed limits from now on. */
  public void limitSpeed(double share) {
    speedShare = share;
  }

  double speedLimit(int joint) {
    return USABLE * speedShare * arm.velocity().get(joint);
  }

  /** The least number of steps in which every joint can be at rest at the goal. */
  public int steps(double[] q, double[] v, JointVector goal) {
    int steps = 1;
    for (int j = 0; j < q.length; j++) {
      double a = USABLE * arm.acceleration().get(j);
      int enough = steps;
      int tooFew = steps - 1;
      while (enough < MOST_STEPS && !reaches(j, v[j], goal.get(j) - q[j], enough, a, NEAR_ENOUGH)) {
        tooFew = enough;
        enough *= 2;
      }
      while (enough - tooFew > 1) {
        int middle = (enough + tooFew) / 2;
        if (reaches(j, v[j], goal.get(j) - q[j], middle, a, NEAR_ENOUGH)) {
          enough = middle;
        } else {
          tooFew = middle;
        }
      }
      steps = enough;
    }
    return steps;
  }

  /** Sets the outputs to the quickest motion, and returns its steps. */
  int quickest(double[] q, double[] v, JointVector goal) {
    int steps = steps(q, v, goal);
    for (int j = 0; j < q.length; j++) {
      double limit = USABLE * arm.acceleration().get(j);
      double distance = goal.get(j) - q[j];
      double enough = limit;
      double tooLittle = 0;
      for (int i = 0; i < BISECTIONS; i++) {
        double middle = 0.5 * (enough + tooLittle);
        if (reaches(j, v[j], distance, steps, middle, 0)) {
          enough = middle;
        } else {
          tooLittle = middle;
        }
      }
      effort[j] = enough / limit;
      blend(j, v[j], distance, steps, enough);
      horizon.integrate(q[j], v[j], outputs[j]);
    }
    return steps;
  }

  /** Sets the outputs to standing at a posture, as in Gafur et al., eq. 10. */
  void standing(double[] q) {
    for (int j = 0; j < q.length; j++) {
      Arrays.fill(outputs[j], 0);
      Arrays.fill(outputs[j], 0, horizon.positions(), q[j]);
    }
  }

  /**
   * Any mix of the fastest forward and backward profiles keeps the limits. One covers the distance.
   */
  private void blend(int joint, double speed, double distance, int steps, double a) {
    double forward = farthest(joint, speed, steps, a);
    double backward = -farthest(joint, -speed, steps, a);
    double mix =
        forward > backward
            ? Math.max(0, Math.min(1, (distance - backward) / (forward - backward)))
            : 0;
    double before = speed;
    for (int k = 1; k <= horizon.steps(); k++) {
      double next =
          k >= steps
              ? 0
              : mix * fastest(joint, speed, k, steps, a)
                  - (1 - mix) * fastest(joint, -speed, k, steps, a);
      double stoppable =
          USABLE * arm.acceleration().get(joint) * (horizon.steps() - k) * horizon.step();
      next = Math.max(-stoppable, Math.min(stoppable, next));
      outputs[joint][horizon.input(k - 1)] = (next - before) / horizon.step();
      before = next;
    }
  }

  private boolean reaches(
      int joint, double speed, double distance, int steps, double a, double tolerance) {
    return Math.abs(speed) <= a * steps * horizon.step() + 1e-6
        && distance <= farthest(joint, speed, steps, a) + tolerance
        && -distance <= farthest(joint, -speed, steps, a) + tolerance;
  }

  private double farthest(int joint, double speed, int steps, double a) {
    double sum = 0.5 * speed;
    for (int k = 1; k < steps; k++) {
      sum += fastest(joint, speed, k, steps, a);
    }
    return sum * horizon.step();
  }

  /** The greatest speed at knot k of a motion that rests at knot {@code steps}. */
  private double fastest(int joint, double speed, int k, int steps, double a) {
    double rising = speed + a * k * horizon.step();
    double falling = a * (steps - k) * horizon.step();
    double cruise = speedLimit(joint);
    double least = rising < falling ? rising : falling;
    return least < cruise ? least : cruise;
  }
}
