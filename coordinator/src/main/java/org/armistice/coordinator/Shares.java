package org.armistice.coordinator;

import java.util.Arrays;
import java.util.Optional;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/**
 * Shares jobs out so that the last robot ends soonest: scheduling on unrelated machines, as a
 * linear programme for ojAlgo.
 *
 * <pre>
 * minimise    T + w Σ t[r][j] x[r][j] / robots
 * subject to  Σ_r x[r][j] = 1                    each job is done
 *             busy[r] + Σ_j t[r][j] x[r][j] ≤ T   each robot ends by T
 *             x ≥ 0
 * </pre>
 *
 * <p>A vertex of it splits fewer jobs than there are robots, so no branching is needed. The second
 * term keeps each job with a robot that is quick at it, wherever T leaves the choice open.
 */
final class Shares {
  private static final double WEIGHT_OF_TOTAL = 1;
  private static final int MAX_ITERATIONS = 2000;

  static {
    // Without this, ojAlgo prints a note about the hardware to the standard output.
    System.setProperty("shut.up.ojAlgo", "true");
  }

  private Shares() {}

  /**
   * Each robot's share of each job, or nothing if the solver gives up.
   *
   * @param busy the seconds until each robot is free
   * @param seconds by robot and job; infinite where the robot cannot do it, but not for all robots
   */
  static Optional<double[][]> of(double[] busy, double[][] seconds) {
    int jobs = seconds[0].length;
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    model.options.iterations_abort = MAX_ITERATIONS;
    Variable end = model.addVariable().lower(0).weight(1);
    Expression[] whole = new Expression[jobs];
    Arrays.setAll(whole, j -> model.addExpression().level(1));
    for (int r = 0; r < busy.length; r++) {
      Expression load = model.addExpression().upper(-rounded(busy[r])).set(end, -1);
      for (int j = 0; j < jobs; j++) {
        if (Double.isFinite(seconds[r][j])) {
          double cost = rounded(WEIGHT_OF_TOTAL * seconds[r][j] / busy.length);
          Variable share = model.addVariable().lower(0).weight(cost);
          load.set(share, rounded(seconds[r][j]));
          whole[j].set(share, 1);
        }
      }
    }
    Optimisation.Result result = model.minimise();
    double[][] shares = new double[busy.length][jobs];
    int variable = 1;
    for (int r = 0; r < busy.length; r++) {
      for (int j = 0; j < jobs; j++) {
        shares[r][j] = Double.isFinite(seconds[r][j]) ? result.doubleValue(variable++) : 0;
      }
    }
    return result.getState().isFeasible() ? Optional.of(shares) : Optional.empty();
  }

  /** ojAlgo's model holds decimals, and is quicker with short ones. */
  private static double rounded(double seconds) {
    return Math.rint(1000 * seconds) / 1000;
  }
}
