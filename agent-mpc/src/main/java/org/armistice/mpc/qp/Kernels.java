package org.armistice.mpc.qp;

/** The dense loops in which the solver spends its time, in shapes that the JIT vectorises. */
final class Kernels {
  private Kernels() {}

  /** out += a x. */
  static void add(double[] out, double a, double[] x) {
    for (int i = 0; i < out.length; i++) {
      out[i] += a * x[i];
    }
  }

  /**
   * out += a x + b y + c z + d w in the first n, which loads and stores {@code out} a quarter as
   * often.
   */
  static void add(
      double[] out,
      int n,
      double a,
      double[] x,
      double b,
      double[] y,
      double c,
      double[] z,
      double d,
      double[] w) {
    for (int i = 0; i < n; i++) {
      out[i] += (a * x[i] + b * y[i]) + (c * z[i] + d * w[i]);
    }
  }
}
