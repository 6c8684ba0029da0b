package org.armistice.mpc.qp;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/**
 * Solves a {@link Qp} with ojAlgo: the reference that tests compare with, and the fallback when
 * {@link DualActiveSet} runs out of steps.
 *
 * <p>Its variables are the inputs' departures from the unconstrained optimum, and a slack for each
 * row. Most constraints never bind and each one slows ojAlgo down, so it gets only those that an
 * earlier answer has violated.
 */
public final class OjAlgoQp {
  private static final int MAX_ITERATIONS = 2000;
  private static final int MAX_PASSES = 20;
  private static final double TOLERANCE = 1e-8;

  static {
    // Without this, ojAlgo prints a note about the hardware to the standard output.
    System.setProperty("shut.up.ojAlgo", "true");
  }

  private OjAlgoQp() {}

  /** Writes the optimal outputs, a row for each joint, and tells whether it found them. */
  public static boolean solve(Qp qp, double[][] y) {
    BitSet rows = new BitSet();
    BitSet bounds = new BitSet();
    for (int j = 0; j < qp.joints; j++) {
      System.arraycopy(qp.unconstrained[j], 0, y[j], 0, y[j].length);
    }
    for (int pass = 0; pass < MAX_PASSES; pass++) {
      if (!markViolated(qp, y, rows, bounds)) {
        return Double.isFinite(y[0][0]);
      }
      if (!solve(qp, rows, bounds, y)) {
        return false;
      }
    }
    return false;
  }

  /** Marks the rows and the bounds, by joint and sample, that y violates. Tells if any is new. */
  private static boolean markViolated(Qp qp, double[][] y, BitSet rows, BitSet bounds) {
    int before = rows.cardinality() + bounds.cardinality();
    IntStream.range(0, qp.rows.size())
        .filter(row -> qp.rows.slack(row, y) < -TOLERANCE)
        .forEach(rows::set);
    for (int j = 0; j < qp.joints; j++) {
      for (int s = 0; s < y[j].length; s++) {
        if (y[j][s] < qp.lower[j][s] - TOLERANCE || y[j][s] > qp.upper[j][s] + TOLERANCE) {
          bounds.set(j * y[j].length + s);
        }
      }
    }
    return rows.cardinality() + bounds.cardinality() > before;
  }

  private static boolean solve(Qp qp, BitSet rows, BitSet bounds, double[][] y) {
    int n = qp.horizon.steps();
    SimpleMatrix a = qp.horizon.outputMatrix();
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    model.options.iterations_abort = MAX_ITERATIONS;
    for (int i = 0; i < qp.joints * n; i++) {
      model.addVariable();
    }
    Expression objective = model.addExpression().weight(0.5);
    for (int j = 0; j < qp.joints; j++) {
      for (int k = 0; k < n * n; k++) {
        objective.set(
            j * n + k / n, j * n + k % n, qp.scales[j] * qp.costs[j].hessian(k / n, k % n));
      }
      addBounds(model, qp, bounds, a, j);
    }
    for (int row : rows.stream().toArray()) {
      Variable slack = model.addVariable();
      objective.set(slack, slack, 1);
      Expression constraint = model.addExpression().lower(-qp.rows.slack(row, qp.unconstrained));
      constraint.set(slack, Math.sqrt(qp.rows.softness(row)));
      for (int j = 0; j < qp.joints; j++) {
        setSample(constraint, a, qp.rows.sample(row), j, qp.rows.gradient(row, j));
      }
    }
    Optimisation.Result result = model.minimise();
    for (int j = 0; j < qp.joints; j++) {
      for (int s = 0; s < y[j].length; s++) {
        y[j][s] = qp.unconstrained[j][s];
        for (int k = 0; k < n; k++) {
          y[j][s] += a.get(s, k) * result.doubleValue(j * n + k);
        }
      }
    }
    return result.getState().isFeasible();
  }

  private static void addBounds(
      ExpressionsBasedModel model, Qp qp, BitSet bounds, SimpleMatrix a, int joint) {
    if (qp.costs[joint].terminalRest()) {
      setSample(
          model.addExpression().level(0), a, qp.horizon.speed(qp.horizon.steps() - 1), joint, 1);
    }
    for (int s = 0; s < qp.horizon.samples(); s++) {
      if (bounds.get(joint * qp.horizon.samples() + s)) {
        double free = qp.unconstrained[joint][s];
        Expression bound = model.addExpression();
        if (Double.isFinite(qp.lower[joint][s])) {
          bound.lower(qp.lower[joint][s] - free);
        }
        if (Double.isFinite(qp.upper[joint][s])) {
          bound.upper(qp.upper[joint][s] - free);
        }
        setSample(bound, a, s, joint, 1);
      }
    }
  }

  private static void setSample(
      Expression expression, SimpleMatrix a, int sample, int joint, double factor) {
    for (int k = 0; k < a.getNumCols(); k++) {
      if (factor * a.get(sample, k) != 0) {
        expression.set(joint * a.getNumCols() + k, factor * a.get(sample, k));
      }
    }
  }
}
