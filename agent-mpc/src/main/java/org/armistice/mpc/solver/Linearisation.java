package org.armistice.mpc.solver;

import java.util.Arrays;
import org.armistice.kinematics.Chain;
import org.armistice.mpc.qp.Rows;

/**
 * Collects the constraints of one candidate motion: their penalty, and their rows for the next QP.
 */
final class Linearisation {

  /** The softness of a constraint that should hold, in m² for each unit of cost. */
  static final double FIRM = 2e-5;

  /** Joints that differ by less than this many radians differ only by rounding. */
  private static final double STILL = 1e-10;

  /** The joint positions at the present sample. */
  final double[] q;

  /** How near to binding a constraint must be to get a row. */
  final double near;

  private final Rows rows;
  private final double[] gradient;
  private int sample;
  private double penalty;
  private double violation;

  Linearisation(int joints, Rows rows, double near) {
    this.near = near;
    this.rows = rows;
    q = new double[joints];
    gradient = new double[joints];
  }

  void clear() {
    rows.clear();
    Arrays.fill(q, Double.NaN);
    penalty = 0;
    violation = 0;
  }

  /** Goes on to a sample, and tells whether the joints differ from those of the one before. */
  boolean moveTo(int position, double[][] y) {
    sample = position;
    double moved = 0;
    for (int j = 0; j < q.length; j++) {
      moved += Math.abs(y[j][position] - q[j]);
    }
    if (moved < STILL) {
      return false;
    }
    for (int j = 0; j < q.length; j++) {
      q[j] = y[j][position];
    }
    return true;
  }

  /** Adds earlier rows again at the present sample, whose joints must be the same. */
  void repeat(int from, int to) {
    for (int row = from; row < to; row++) {
      double slack = -rows.bound(row);
      for (int j = 0; j < q.length; j++) {
        gradient[j] = rows.gradient(row, j);
        slack += gradient[j] * q[j];
      }
      rows.add(sample, rows.key(row), gradient, rows.bound(row), rows.softness(row));
      penalty += slack < 0 ? 0.5 * slack * slack / rows.softness(row) : 0;
    }
  }

  /**
   * Adds slack ≥ 0, where the slack grows as a point of a frame moves along a normal.
   *
   * @param first the frame that the other thing is fixed to; 0 unless it is part of this arm
   */
  void add(
      int key,
      double slack,
      double softness,
      Chain chain,
      int first,
      int frame,
      double[] point,
      double[] normal) {
    chain.gradient(first, frame, point, normal, gradient);
    double bound = -slack;
    for (int j = 0; j < q.length; j++) {
      bound += gradient[j] * q[j];
    }
    rows.add(sample, key, gradient, bound, softness);
    if (slack < 0) {
      penalty += 0.5 * slack * slack / softness;
      violation = softness <= FIRM ? Math.max(violation, -slack) : violation;
    }
  }

  double penalty() {
    return penalty;
  }

  /** The most by which a firm constraint is violated, in metres. */
  double violation() {
    return violation;
  }
}
