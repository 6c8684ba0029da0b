package org.armistice.mpc.qp;

import java.util.Arrays;

/**
 * The general constraints of a QP. Each is g · q(s) ≥ b on the joint positions q at one sample s,
 * and soft: falling short by d costs ½ d² / softness.
 */
public final class Rows {
  /** Rows beyond this many are dropped. The gate still judges the result. */
  public static final int CAPACITY = 3000;

  private static final int BUCKETS = 64;

  final int joints;
  final int[] samples;
  final double[] gradients;
  final double[] bounds;
  final double[] softness;

  /** What each row is about, so that it can be found again in the next QP. */
  final int[] keys;

  /** For each row, the one before it in the bucket of its sample, plus 1. */
  private final int[] chained;

  private final int[] buckets = new int[BUCKETS];
  private final double[] slacks;
  private int size;

  public Rows(int joints, int capacity) {
    samples = new int[capacity];
    chained = new int[capacity];
    slacks = new double[capacity];
    keys = new int[capacity];
    bounds = new double[capacity];
    softness = new double[capacity];
    this.joints = joints;
    gradients = new double[capacity * joints];
  }

  public void clear() {
    size = 0;
    Arrays.fill(buckets, 0);
  }

  public void add(int sample, int key, double[] gradient, double bound, double rowSoftness) {
    if (size < samples.length) {
      chained[size] = buckets[sample % BUCKETS];
      buckets[sample % BUCKETS] = size + 1;
      samples[size] = sample;
      keys[size] = key;
      bounds[size] = bound;
      softness[size] = rowSoftness;
      System.arraycopy(gradient, 0, gradients, size++ * joints, joints);
    }
  }

  public int size() {
    return size;
  }

  public int sample(int row) {
    return samples[row];
  }

  public int key(int row) {
    return keys[row];
  }

  public double gradient(int row, int joint) {
    return gradients[row * joints + joint];
  }

  public double bound(int row) {
    return bounds[row];
  }

  public double softness(int row) {
    return softness[row];
  }

  /** What the rows charge for these outputs. */
  public double penalty(double[][] y) {
    double sum = 0;
    slacks(y);
    for (int row = 0; row < size; row++) {
      double slack = slacks[row];
      sum += slack < 0 ? 0.5 * slack * slack / softness[row] : 0;
    }
    return sum;
  }

  /** The last row with this sample and key, or −1. */
  int find(int sample, int key) {
    int row = buckets[sample % BUCKETS] - 1;
    while (row >= 0 && (keys[row] != key || samples[row] != sample)) {
      row = chained[row] - 1;
    }
    return row;
  }

  /** Every row's {@link #slack}, until the next call. Six joints at a time stay in registers. */
  double[] slacks(double[][] y) {
    for (int row = 0; row < size; row++) {
      slacks[row] = -bounds[row];
    }
    int j = 0;
    for (; j + 6 <= joints; j += 6) {
      double[] a = y[j];
      double[] b = y[j + 1];
      double[] c = y[j + 2];
      double[] d = y[j + 3];
      double[] e = y[j + 4];
      double[] f = y[j + 5];
      double[] g = gradients;
      for (int row = 0; row < size; row++) {
        int s = samples[row];
        int at = row * joints + j;
        slacks[row] +=
            (g[at] * a[s] + g[at + 1] * b[s])
                + (g[at + 2] * c[s] + g[at + 3] * d[s])
                + (g[at + 4] * e[s] + g[at + 5] * f[s]);
      }
    }
    for (; j < joints; j++) {
      double[] a = y[j];
      for (int row = 0; row < size; row++) {
        slacks[row] += gradients[row * joints + j] * a[samples[row]];
      }
    }
    return slacks;
  }

  /** g · q(s) − b at these outputs, which have a row for each joint. */
  public double slack(int row, double[][] y) {
    double slack = -bounds[row];
    for (int j = 0; j < joints; j++) {
      slack += gradients[row * joints + j] * y[j][samples[row]];
    }
    return slack;
  }
}
