package org.armistice.mpc.qp;

import static org.armistice.mpc.qp.RandomQps.HORIZON;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DualActiveSetTest {
  /** Each solve starts from the active set of an unrelated problem. */
  @ParameterizedTest
  @ValueSource(ints = {1, 3, 7})
  void agreesWithOjAlgoOnRandomProblems(int joints) {
    SplittableRandom random = new SplittableRandom(joints);
    Qp qp = new Qp(HORIZON, joints, RandomQps.cost(random, true));
    DualActiveSet solver = new DualActiveSet(qp);
    for (int problem = 0; problem < 12; problem++) {
      RandomQps.fill(qp, random);
      double[][] ours = RandomQps.outputs(qp);
      double[][] theirs = RandomQps.outputs(qp);
      solver.shift(random.nextInt(3));
      assertThat(solver.solve(ours)).isTrue();
      assertThat(OjAlgoQp.solve(qp, theirs)).as("ojAlgo, problem %d", problem).isTrue();
      assertThat(RandomQps.largestDifference(ours, theirs))
          .as("problem %d", problem)
          .isLessThan(1e-4);
      assertThat(RandomQps.largestDifference(ours, qp.unconstrained)).isPositive();
    }
  }

  @Test
  void findsTheSameOptimumFromAnyWarmStart() {
    SplittableRandom random = new SplittableRandom(1);
    Qp qp = new Qp(HORIZON, 3, RandomQps.cost(random, true));
    DualActiveSet solver = new DualActiveSet(qp);
    for (int problem = 0; problem < 300; problem++) {
      RandomQps.fill(qp, random);
      double[][] warm = RandomQps.outputs(qp);
      double[][] cold = RandomQps.outputs(qp);
      assertThat(solver.solve(warm) && new DualActiveSet(qp).solve(cold))
          .as("problem %d", problem)
          .isTrue();
      assertThat(RandomQps.largestDifference(warm, cold))
          .as("problem %d", problem)
          .isLessThan(1e-4);
    }
  }

  /**
   * Multipliers are drawn first, and the constraints are then placed to meet the KKT conditions.
   */
  @Test
  void findsPlantedOptima() {
    for (int seed = 0; seed < 200; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Qp qp = new Qp(HORIZON, 6, RandomQps.cost(random, false));
      double[][] expected = plant(qp, random);
      double[][] found = RandomQps.outputs(qp);
      assertThat(new DualActiveSet(qp).solve(found)).isTrue();
      assertThat(RandomQps.largestDifference(found, expected)).as("seed %d", seed).isLessThan(1e-5);
    }
  }

  private static double[][] plant(Qp qp, SplittableRandom random) {
    int rows = 12;
    double softness = 1e-3;
    int[] samples = random.ints(rows, 0, HORIZON.positions()).toArray();
    double[] multipliers = random.doubles(rows, -1, 1).toArray();
    double[][] gradients = new double[rows][];
    Arrays.setAll(gradients, row -> random.doubles(qp.joints, -1, 1).toArray());
    double[][] y = new double[qp.joints][];
    for (int j = 0; j < qp.joints; j++) {
      double[] forces = new double[HORIZON.samples()];
      for (int row = 0; row < rows; row++) {
        forces[samples[row]] += Math.max(0, multipliers[row]) * gradients[row][j];
      }
      int floor = HORIZON.speed(random.nextInt(HORIZON.steps()));
      int ceiling = HORIZON.input(random.nextInt(HORIZON.steps()));
      forces[floor] += random.nextDouble();
      forces[ceiling] -= random.nextDouble();
      y[j] = response(qp.costs[j], forces);
      qp.lower[j][floor] = y[j][floor];
      qp.upper[j][ceiling] = y[j][ceiling];
    }
    for (int row = 0; row < rows; row++) {
      double bound = multipliers[row] * softness;
      for (int j = 0; j < qp.joints; j++) {
        bound += gradients[row][j] * y[j][samples[row]];
      }
      qp.rows.add(samples[row], row, gradients[row], bound, softness);
    }
    return y;
  }

  /** A H⁻¹ Aᵀ f. */
  private static double[] response(CondensedCost cost, double[] forces) {
    int n = HORIZON.steps();
    SimpleMatrix hessian = new SimpleMatrix(n, n);
    for (int i = 0; i < n * n; i++) {
      hessian.set(i, cost.hessian(i / n, i % n));
    }
    SimpleMatrix a = HORIZON.outputMatrix();
    return a.mult(hessian.solve(a.transpose().mult(new SimpleMatrix(forces)))).getDDRM().getData();
  }

  @Test
  void copesWithRowsThatRepeatOrHaveNoGradient() {
    Qp qp = new Qp(HORIZON, 2, RandomQps.cost(new SplittableRandom(1), true));
    for (int copy = 0; copy < 30; copy++) {
      qp.rows.add(7, 1, new double[] {1, 0}, 0.05, 1e-9);
    }
    qp.rows.add(3, 2, new double[] {0, 0}, 0.01, 2e-5);
    double[][] y = RandomQps.outputs(qp);
    assertThat(new DualActiveSet(qp).solve(y)).isTrue();
    assertThat(y[0][7]).isCloseTo(0.05, within(1e-6));
    assertThat(y[1]).containsOnly(0);
  }

  @Test
  void givesUpWhenMoreRowsBindThanItHasRoomFor() {
    Qp qp = new Qp(HORIZON, 1, RandomQps.cost(new SplittableRandom(1), true));
    for (int key = 0; key < 100; key++) {
      qp.rows.add(7, key, new double[] {key % 2 == 0 ? 1 : -1}, 0.05, 0.01);
    }
    double[][] y = RandomQps.outputs(qp);
    assertThat(new DualActiveSet(qp).solve(y)).isFalse();
    assertThat(OjAlgoQp.solve(qp, y)).isTrue();
    assertThat(y[0][7]).isCloseTo(0, within(1e-6));
  }
}
