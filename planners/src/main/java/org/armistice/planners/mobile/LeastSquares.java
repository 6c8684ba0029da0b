package org.armistice.planners.mobile;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/** A weighted sum of squared residuals, with its Gauss–Newton step. */
final class LeastSquares {
  private static final double DAMPING = 1e-4;

  /** The gradient of the next residual. Callers fill it, and {@link #add} clears it. */
  final double[] gradient;

  private final int size;
  private final DMatrixRMaj hessian;
  private final DMatrixRMaj descent;
  private final DMatrixRMaj step;
  private final LinearSolverDense<DMatrixRMaj> cholesky;
  private final int[] used;
  private boolean differentiating;
  private double sum;

  LeastSquares(int size) {
    this.size = size;
    gradient = new double[size];
    used = new int[size];
    hessian = new DMatrixRMaj(size, size);
    descent = new DMatrixRMaj(size, 1);
    step = new DMatrixRMaj(size, 1);
    cholesky = LinearSolverFactory_DDRM.chol(size);
  }

  void clear(boolean withGradients) {
    differentiating = withGradients;
    sum = 0;
    if (withGradients) {
      hessian.zero();
      descent.zero();
      Arrays.fill(gradient, 0);
    }
  }

  boolean isDifferentiating() {
    return differentiating;
  }

  double sum() {
    return sum;
  }

  /** The derivative of the sum by one variable. */
  double slope(int variable) {
    return -2 * descent.data[variable];
  }

  void add(double weight, double residual) {
    sum += weight * residual * residual;
    int count = 0;
    for (int i = 0; i < size && differentiating; i++) {
      if (gradient[i] != 0) {
        used[count++] = i;
      }
    }
    for (int a = 0; a < count; a++) {
      double scaled = weight * gradient[used[a]];
      descent.data[used[a]] -= scaled * residual;
      for (int b = a; b < count; b++) {
        hessian.data[used[a] * size + used[b]] += scaled * gradient[used[b]];
      }
      gradient[used[a]] = 0;
    }
  }

  /** Writes the step that minimises the linearised sum, and tells whether there is one. */
  boolean solve(double[] out) {
    for (int i = 0; i < size; i++) {
      hessian.data[i * size + i] += DAMPING;
      for (int j = 0; j < i; j++) {
        hessian.data[i * size + j] = hessian.data[j * size + i];
      }
    }
    if (!cholesky.setA(hessian)) {
      return false;
    }
    cholesky.solve(descent, step);
    System.arraycopy(step.data, 0, out, 0, size);
    return true;
  }
}
