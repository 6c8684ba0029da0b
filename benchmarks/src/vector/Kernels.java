package org.armistice.mpc.qp;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The solver's dense loops with the Vector API. {@code benchmarks/run kernels} swaps them in. */
final class Kernels {
  /** Four lanes divide the length of every kernel row, which is 4 Np. */
  private static final VectorSpecies<Double> LANES = DoubleVector.SPECIES_256;

  private Kernels() {}

  static void add(double[] out, double a, double[] x) {
    int i = 0;
    for (; i < LANES.loopBound(out.length); i += LANES.length()) {
      at(x, i).mul(a).add(at(out, i)).intoArray(out, i);
    }
    for (; i < out.length; i++) {
      out[i] += a * x[i];
    }
  }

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
    int i = 0;
    for (; i < LANES.loopBound(n); i += LANES.length()) {
      DoubleVector first = at(x, i).mul(a).add(at(y, i).mul(b));
      DoubleVector second = at(z, i).mul(c).add(at(w, i).mul(d));
      first.add(second).add(at(out, i)).intoArray(out, i);
    }
    for (; i < n; i++) {
      out[i] += (a * x[i] + b * y[i]) + (c * z[i] + d * w[i]);
    }
  }

  private static DoubleVector at(double[] values, int index) {
    return DoubleVector.fromArray(LANES, values, index);
  }
}
