package org.armistice.mpc.solver;

import org.armistice.kinematics.Chain;
import org.armistice.mpc.qp.Rows;

/**
 * Collects the constraints of one candidate motion: their penalty, and their rows for the next QP.
 */
final class Linearisation {
  /** The usual {@link #near}, in metres. */
  static final double NEAR = 0.04;

  /** The softness of a constraint that should hold, in m² for each unit of cost. */
  static final double FIRM = 2e-5;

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
    penalty = 0;
    violation = 0;
  }

  void moveTo(int position, double[][] y) {
    sample = position;
    for (int j = 0; j < q.length; j++) {
      q[j] = y[j][position];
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
