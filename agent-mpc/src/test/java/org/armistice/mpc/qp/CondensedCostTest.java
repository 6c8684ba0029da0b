package org.armistice.mpc.qp;

import static org.armistice.mpc.qp.RandomQps.HORIZON;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CondensedCostTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void noAllowedChangeOfTheOptimumLowersTheCost(boolean terminalRest) {
    SplittableRandom random = new SplittableRandom(1);
    CondensedCost cost = RandomQps.cost(random, terminalRest);
    double[] reference = random.doubles(HORIZON.samples(), -1, 1).toArray();
    double[] best = new double[HORIZON.samples()];
    cost.optimum(0.3, -0.7, 1.5, reference, new double[HORIZON.steps()], best);
    int last = HORIZON.steps() - 1;
    assertThat(Math.abs(best[HORIZON.speed(last)]) < 1e-12).isEqualTo(terminalRest);
    for (int k = 0; k <= last; k++) {
      double[] values = new double[2];
      for (int side = 0; side < 2; side++) {
        double[] y = best.clone();
        double change = side == 0 ? -1e-3 : 1e-3;
        y[HORIZON.input(k)] += change;
        y[HORIZON.input((k + 1) % HORIZON.steps())] -= terminalRest ? change : 0;
        HORIZON.integrate(0.3, -0.7, y);
        values[side] = cost.value(1.5, reference, y);
      }
      assertThat(values[0])
          .isCloseTo(values[1], within(1e-11))
          .isGreaterThan(cost.value(1.5, reference, best));
    }
  }
}
