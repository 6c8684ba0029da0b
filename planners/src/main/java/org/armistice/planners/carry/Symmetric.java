package org.armistice.planners.carry;

import java.util.Arrays;

/** A small positive-definite matrix, filled in its lower triangle and factored in place as L Lᵀ. */
final class Symmetric {
  private final int size;
  private final double[] lower;
  private final double[] inverseDiagonal;

  Symmetric(int size) {
    this.size = size;
    lower = new double[size * size];
    inverseDiagonal = new double[size];
  }

  /** Becomes a multiple of the identity. */
  void reset(double diagonal) {
    Arrays.fill(lower, 0);
    for (int i = 0; i < size; i++) {
      lower[i * size + i] = diagonal;
    }
  }

  /** Adds to an entry on or below the diagonal. */
  void add(int row, int column, double value) {
    lower[row * size + column] += value;
  }

  /** Adds w g gᵀ. */
  void addOuter(double weight, double[] g) {
    for (int i = 0; i < size; i++) {
      double scaled = weight * g[i];
      for (int k = 0; k <= i; k++) {
        lower[i * size + k] += scaled * g[k];
      }
    }
  }

  /** Becomes R Rᵀ + μ I, for the matrix R with these rows. */
  void setGram(double[][] rows, double damping) {
    for (int i = 0; i < size; i++) {
      for (int k = 0; k <= i; k++) {
        lower[i * size + k] = dot(rows[i], rows[k]) + (i == k ? damping : 0);
      }
    }
  }

  void factor() {
    for (int i = 0; i < size; i++) {
      for (int k = 0; k <= i; k++) {
        double sum = lower[i * size + k];
        for (int m = 0; m < k; m++) {
          sum -= lower[i * size + m] * lower[k * size + m];
        }
        if (k < i) {
          lower[i * size + k] = sum * inverseDiagonal[k];
        } else {
          inverseDiagonal[i] = 1 / Math.sqrt(sum);
        }
      }
    }
  }

  /** √det of a factored matrix. */
  double rootOfDeterminant() {
    double product = 1;
    for (double inverse : inverseDiagonal) {
      product *= inverse;
    }
    return 1 / product;
  }

  /** x ← L⁻¹ x. */
  void forward(double[] x) {
    for (int i = 0; i < size; i++) {
      double sum = x[i];
      for (int k = 0; k < i; k++) {
        sum -= lower[i * size + k] * x[k];
      }
      x[i] = sum * inverseDiagonal[i];
    }
  }

  /** x ← L⁻ᵀ x. */
  void backward(double[] x) {
    for (int i = size - 1; i >= 0; i--) {
      x[i] *= inverseDiagonal[i];
      for (int k = 0; k < i; k++) {
        x[k] -= lower[i * size + k] * x[i];
      }
    }
  }

  /** Factors the matrix, and replaces x by its inverse times x. */
  void solve(double[] x) {
    factor();
    forward(x);
    backward(x);
  }

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** y ← y + a x. */
  static void addScaled(double factor, double[] x, double[] y) {
    for (int i = 0; i < x.length; i++) {
      y[i] += factor * x[i];
    }
  }
}
