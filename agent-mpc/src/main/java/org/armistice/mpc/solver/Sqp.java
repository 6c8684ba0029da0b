package org.armistice.mpc.solver;

import java.util.Arrays;
import org.armistice.mpc.qp.OjAlgoQp;
import org.armistice.mpc.qp.Qp;
import org.armistice.mpc.qp.QpSolver;

/**
 * Solves a {@link Program} by sequential quadratic programming, in a bounded number of steps. Once
 * warm it allocates nothing.
 *
 * <p>The cost is quadratic and the constraints enter it as squared penalties, so each QP is a
 * Gauss–Newton model of the merit. A full step is taken if it lowers the merit or only grazes a
 * margin, which the next step mends; otherwise it is halved. The best candidate seen is the answer.
 */
public final class Sqp {
  private static final int MAX_EVALUATIONS = 10;

  /** A step may cut this far into a margin, in metres, and still leave gradients that point out. */
  private static final double GRAZE = 0.05;

  /** It has converged when a step promises less than this share of the merit. */
  private static final double TOLERANCE = 0.01;

  /** In radians of any joint. */
  private static final double ASTRAY = 0.01;

  private static final double NEGLIGIBLE_MERIT = 1e-4;

  /** With thousands of rows the fallback takes minutes, and a failed solve costs only a round. */
  private static final int MOST_FALLBACK_ROWS = 100;

  private final Program problem;
  private final Qp qp;
  private final QpSolver qpSolver;
  private final double[][] current;
  private final double[][] trial;
  private final double[][] best;
  private double lastStart;
  private double bestMerit;

  private int evaluations;

  public Sqp(Program problem, QpSolver qpSolver) {
    this.problem = problem;
    this.qpSolver = qpSolver;
    qp = problem.qp();

    current = new double[qp.joints][qp.horizon.samples()];
    trial = new double[qp.joints][qp.horizon.samples()];
    best = new double[qp.joints][qp.horizon.samples()];
  }

  /**
   * Improves on the program's guess.
   *
   * @return false if it found nothing better
   */
  public boolean solve() {
    qpSolver.shift(
        (int)
            Math.min(
                qp.horizon.steps(),
                Math.abs(Math.rint((problem.start() - lastStart) / qp.horizon.step()))));
    lastStart = problem.start();
    boolean astray = isAstray();
    evaluations = astray ? 2 : 1;
    bestMerit = Double.POSITIVE_INFINITY;
    // The unconstrained optimum is the better start if the guess is astray and it only grazes
    // margins.
    double merit = astray ? problem.evaluate(qp.unconstrained) : 0;
    boolean fromGuess = !astray || problem.violation() >= GRAZE;
    copy(fromGuess ? problem.guess() : qp.unconstrained, current);
    merit = fromGuess ? problem.evaluate(current) : merit;
    double firstMerit = merit;
    while (evaluations < MAX_EVALUATIONS && solveQp()) {
      if (bestMerit < Double.POSITIVE_INFINITY
          && merit - problem.cost(trial) - qp.rows.penalty(trial)
              < TOLERANCE * merit + NEGLIGIBLE_MERIT) {
        break;
      }
      if (isSame(trial, current)) {
        keepIfBest(merit);
        break;
      }
      merit = search(merit);
      copy(trial, current);
    }
    // A guess that does not end as the cost demands is only a point to linearise about.
    if (!problem.guessRests()) {
      return bestMerit < Double.POSITIVE_INFINITY;
    }
    return fromGuess
        ? bestMerit < firstMerit
        : bestMerit < problem.cost(problem.guess())
            || bestMerit < problem.evaluate(problem.guess());
  }

  private boolean solveQp() {
    return qpSolver.solve(trial)
        || (qp.rows.size() <= MOST_FALLBACK_ROWS && OjAlgoQp.solve(qp, trial));
  }

  /**
   * Whether the guess ends far from where the unconstrained optimum does, maybe in a local minimum.
   */
  private boolean isAstray() {
    int last = qp.horizon.positions() - 1;
    for (int j = 0; j < qp.joints && problem.aims(); j++) {
      double endSpeed = qp.unconstrained[j][qp.horizon.speed(qp.horizon.steps() - 2)];
      if (Math.abs(qp.unconstrained[j][last] - problem.guess()[j][last])
          > ASTRAY + 20 * Math.abs(endSpeed) * qp.horizon.step()) {
        return true;
      }
    }
    return false;
  }

  private void keepIfBest(double merit) {
    if (merit < bestMerit) {
      bestMerit = merit;
      copy(trial, best);
    }
  }

  private static boolean isSame(double[][] a, double[][] b) {
    for (int j = 0; j < a.length; j++) {
      if (!Arrays.equals(a[j], b[j])) {
        return false;
      }
    }
    return true;
  }

  /** Shortens the step to {@code trial} until it is acceptable, and returns its merit. */
  private double search(double merit) {
    double allowed = Math.max(GRAZE, problem.violation());
    while (true) {
      double reached = problem.evaluate(trial);
      keepIfBest(reached);
      if (++evaluations == MAX_EVALUATIONS || reached < merit || problem.violation() < allowed) {
        return reached;
      }
      for (int j = 0; j < qp.joints; j++) {
        for (int s = 0; s < trial[j].length; s++) {
          trial[j][s] = 0.5 * (trial[j][s] + current[j][s]);
        }
      }
    }
  }

  private static void copy(double[][] from, double[][] to) {
    for (int j = 0; j < from.length; j++) {
      System.arraycopy(from[j], 0, to[j], 0, from[j].length);
    }
  }

  /** The best candidate of the last solve. Callers only read it. */
  public double[][] solution() {
    return best;
  }
}
