package org.armistice.mpc.qp;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Seeded programs of the shape that the MPC poses. */
final class RandomQps {
  static final Horizon HORIZON = new Horizon(6, 0.1);

  private RandomQps() {}

  static CondensedCost cost(SplittableRandom random, boolean terminalRest) {
    double[] weights = new double[HORIZON.samples()];
    for (int k = 0; k < HORIZON.steps(); k++) {
      weights[HORIZON.position(k)] = random.nextDouble(0.5, 30);
      weights[HORIZON.speed(k)] = random.nextDouble(0.02, 1);
      weights[HORIZON.input(k)] = random.nextDouble(0.001, 0.1);
    }
    return new CondensedCost(HORIZON, weights, random.nextDouble(0.01), terminalRest);
  }

  /** Fills a workspace with new costs, aims beyond the limits' reach, and rows that conflict. */
  static void fill(Qp qp, SplittableRandom random) {
    for (int j = 0; j < qp.joints; j++) {
      qp.costs[j] = cost(random, random.nextInt(4) > 0);
      qp.scales[j] = random.nextDouble(0.2, 1);
      double[] reference = new double[HORIZON.samples()];
      Arrays.fill(reference, 0, HORIZON.positions(), random.nextDouble(-2, 2));
      qp.costs[j].optimum(
          0,
          random.nextDouble(-0.4, 0.4),
          0,
          reference,
          new double[HORIZON.steps()],
          qp.unconstrained[j]);
      for (int s = 0; s < HORIZON.samples(); s++) {
        qp.upper[j][s] = s < HORIZON.positions() ? 0.15 : s < HORIZON.input(0) ? 0.5 : 3;
        qp.lower[j][s] = -qp.upper[j][s];
      }
    }
    qp.rows.clear();
    for (int key = random.nextInt(20); key > 0; key--) {
      qp.rows.add(
          random.nextInt(HORIZON.positions()),
          key % 5,
          random.doubles(qp.joints, -0.5, 0.5).toArray(),
          random.nextDouble(-0.05, 0.02),
          random.nextBoolean() ? 2e-5 : 0.01);
    }
  }

  static double[][] outputs(Qp qp) {
    return new double[qp.joints][HORIZON.samples()];
  }

  static double largestDifference(double[][] a, double[][] b) {
    double largest = 0;
    for (int j = 0; j < a.length; j++) {
      for (int s = 0; s < a[j].length; s++) {
        largest = Math.max(largest, Math.abs(a[j][s] - b[j][s]));
      }
    }
    return largest;
  }
}
