package org.armistice.mpc.qp;

import java.util.Arrays;

/**
 * A quadratic program over all joints' inputs, in a workspace that is filled again for each solve.
 *
 * <p>Minimise Σⱼ ½ scaleⱼ (uⱼ − u*ⱼ)ᵀ Hⱼ (uⱼ − u*ⱼ) plus the rows' penalties, with every output
 * within its bounds and, if the cost says so, the final speed that u* has.
 */
public final class Qp {
  public final Horizon horizon;
  public final int joints;
  public final CondensedCost[] costs;
  public final double[] scales;

  /** For each joint, the outputs at u*. */
  public final double[][] unconstrained;

  public final double[][] lower;
  public final double[][] upper;
  public final Rows rows;

  /** A program without bounds, whose joints all have this cost. */
  public Qp(Horizon horizon, int joints, CondensedCost cost) {
    this.horizon = horizon;
    this.joints = joints;
    costs = new CondensedCost[joints];
    scales = new double[joints];
    unconstrained = new double[joints][horizon.samples()];
    lower = new double[joints][horizon.samples()];
    upper = new double[joints][horizon.samples()];
    rows = new Rows(joints, Rows.CAPACITY);
    Arrays.fill(costs, cost);
    Arrays.fill(scales, 1);
    for (int j = 0; j < joints; j++) {
      Arrays.fill(lower[j], Double.NEGATIVE_INFINITY);
      Arrays.fill(upper[j], Double.POSITIVE_INFINITY);
    }
  }
}
