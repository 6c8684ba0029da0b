package org.armistice.benchmarks.solver;

import java.util.IdentityHashMap;
import java.util.List;
import org.armistice.mpc.qp.CondensedCost;
import org.armistice.mpc.qp.Horizon;
import org.armistice.mpc.qp.Qp;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.ejml.simple.SimpleMatrix;

/**
 * A QP in the form that suits a dense solver best: minimise ½ wᵀw with lower ≤ M w ≤ upper.
 *
 * <p>The Hessian is factorised and terminal rest eliminated here, outside any peer's time, as our
 * own solver has them precomputed.
 */
final class LeastDistance {
  private static final IdentityHashMap<CondensedCost, Basis> BASES = new IdentityHashMap<>();

  final List<Constraint> constraints;
  final int variables;

  /** M, with a row for each constraint. */
  final double[][] matrix;

  private final Qp qp;
  private final Basis[] bases;
  private final int[] offsets;

  /** For u − u* = T w with Tᵀ H T = I: A T, and Tᵀ H, which maps back. */
  private record Basis(SimpleMatrix outputs, SimpleMatrix fromInputs) {}

  LeastDistance(Qp qp) {
    this.qp = qp;
    constraints = Constraint.all(qp);
    bases = new Basis[qp.joints];
    offsets = new int[qp.joints + 1];
    for (int j = 0; j < qp.joints; j++) {
      bases[j] = BASES.computeIfAbsent(qp.costs[j], cost -> basis(qp.horizon, cost));
      offsets[j + 1] = offsets[j] + bases[j].outputs().getNumCols();
    }
    variables = offsets[qp.joints];
    matrix = new double[constraints.size()][variables];
    for (int i = 0; i < matrix.length; i++) {
      Constraint constraint = constraints.get(i);
      for (int j = 0; j < qp.joints; j++) {
        double factor = constraint.gradient().get(j) / Math.sqrt(qp.scales[j]);
        for (int k = offsets[j]; k < offsets[j + 1] && factor != 0; k++) {
          matrix[i][k] =
              factor * bases[j].outputs().get(constraint.name().sample(), k - offsets[j]);
        }
      }
    }
  }

  private static Basis basis(Horizon horizon, CondensedCost cost) {
    int n = horizon.steps();
    SimpleMatrix hessian = new SimpleMatrix(n, n);
    for (int i = 0; i < n * n; i++) {
      hessian.set(i, cost.hessian(i / n, i % n));
    }
    SimpleMatrix free = SimpleMatrix.identity(n);
    if (cost.terminalRest()) {
      free = free.cols(0, n - 1);
      for (int k = 0; k < n - 1; k++) {
        free.set(n - 1, k, -1);
      }
    }
    CholeskyDecompositionInner_DDRM cholesky = new CholeskyDecompositionInner_DDRM(false);
    cholesky.decompose(free.transpose().mult(hessian).mult(free).getDDRM());
    SimpleMatrix inputs = free.mult(SimpleMatrix.wrap(cholesky.getT()).invert());
    return new Basis(horizon.outputMatrix().mult(inputs), inputs.transpose().mult(hessian));
  }

  /** The outputs at w. */
  double[][] outputs(double[] w) {
    double[][] y = RecordedQp.copyOf(qp.unconstrained);
    for (int j = 0; j < qp.joints; j++) {
      for (int k = offsets[j]; k < offsets[j + 1]; k++) {
        double amount = w[k] / Math.sqrt(qp.scales[j]);
        for (int s = 0; s < y[j].length; s++) {
          y[j][s] += bases[j].outputs().get(s, k - offsets[j]) * amount;
        }
      }
    }
    return y;
  }

  /** The w of these outputs. */
  double[] point(double[][] y) {
    double[] w = new double[variables];
    for (int j = 0; j < qp.joints; j++) {
      for (int k = 0; k < qp.horizon.steps(); k++) {
        int input = qp.horizon.input(k);
        double amount = (y[j][input] - qp.unconstrained[j][input]) * Math.sqrt(qp.scales[j]);
        for (int i = offsets[j]; i < offsets[j + 1]; i++) {
          w[i] += bases[j].fromInputs().get(i - offsets[j], k) * amount;
        }
      }
    }
    return w;
  }
}
