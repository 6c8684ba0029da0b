package org.armistice.mpc.solver;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.armistice.mpc.qp.CondensedCost;
import org.armistice.mpc.qp.Horizon;

/**
 * The cost functions that a solver chooses from. Each is condensed once and shared by all robots.
 */
final class Costs {
  private static final Map<Weights, CondensedCost> CONDENSED = new ConcurrentHashMap<>();

  /** Gafur et al., VIII-A. */
  private static final double PAPER_WRIST = 0.2;

  private static final double PAPER_INPUT = 0.1;
  private static final double PAPER_CHANGE = 15;
  private static final double PAPER_TERMINAL = 10;

  private static final double SPEED = 0.05;
  private static final double INPUT = 0.002;
  private static final double CHANGE = 0.0005;
  private static final double ARRIVED = 30;

  private final CondensedCost[] arrivingIn;
  private final CondensedCost[] published;
  private final CondensedCost[] pushed;

  /** Position and speed weights are multiplied by {@code late} from interval {@code from} on. */
  private record Weights(
      Horizon horizon,
      double position,
      double speed,
      double input,
      double change,
      int from,
      double late,
      boolean rest) {
    CondensedCost condensed() {
      return CONDENSED.computeIfAbsent(this, Weights::condense);
    }

    private CondensedCost condense() {
      double[] weights = new double[horizon.samples()];
      for (int k = 0; k < horizon.steps(); k++) {
        weights[horizon.position(k)] = position * (k >= from ? late : 1);
        weights[horizon.speed(k)] = speed * (k >= from ? late : 1);
        weights[horizon.input(k)] = input;
      }
      return new CondensedCost(horizon, weights, change, rest);
    }
  }

  Costs(Horizon horizon, int joints, boolean asPublished, boolean terminalRest) {
    int last = horizon.steps() - 1;
    arrivingIn = new CondensedCost[horizon.steps()];
    Arrays.setAll(
        arrivingIn,
        k -> new Weights(horizon, 1, SPEED, INPUT, CHANGE, k, ARRIVED, true).condensed());
    published = new CondensedCost[joints];
    pushed = new CondensedCost[joints];
    for (int j = 0; j < joints; j++) {
      double state = j < 3 ? 1 : PAPER_WRIST;
      published[j] =
          new Weights(
                  horizon,
                  state,
                  state,
                  PAPER_INPUT,
                  PAPER_CHANGE,
                  last,
                  PAPER_TERMINAL,
                  terminalRest)
              .condensed();
      pushed[j] =
          asPublished
              ? new Weights(
                      horizon,
                      0,
                      state,
                      PAPER_INPUT,
                      PAPER_CHANGE,
                      last,
                      PAPER_TERMINAL,
                      terminalRest)
                  .condensed()
              : new Weights(horizon, 0, 4 * SPEED, INPUT, CHANGE, last, 1, true).condensed();
    }
  }

  /** Tracks a reference loosely on the way, and tightly from the step at which it arrives. */
  CondensedCost arrivingIn(int steps) {
    return arrivingIn[Math.min(steps, arrivingIn.length) - 1];
  }

  /** Eq. 10–11 with the paper's weights. */
  CondensedCost published(int joint) {
    return published[joint];
  }

  /** Eq. 36 with γ = 0. Only the position terms go: without the others nothing would brake. */
  CondensedCost pushed(int joint) {
    return pushed[joint];
  }
}
