package org.armistice.mpc.qp;

/**
 * The general constraints of a QP. Each is g · q(s) ≥ b on the joint positions q at one sample s,
 * and soft: falling short by d costs ½ d² / softness.
 */
public final class Rows {
  /** Rows beyond this many are dropped. The gate still judges the result. */
  public static final int CAPACITY = 3000;

  final int joints;
  final int[] samples = new int[CAPACITY];
  final double[] gradients;
  final double[] bounds = new double[CAPACITY];
  final double[] softness = new double[CAPACITY];

  /** What each row is about, so that it can be found again in the next QP. */
  final int[] keys = new int[CAPACITY];

  private int size;

  public Rows(int joints) {
    this.joints = joints;
    gradients = new double[CAPACITY * joints];
  }

  public void clear() {
    size = 0;
  }

  public void add(int sample, int key, double[] gradient, double bound, double rowSoftness) {
    if (size < CAPACITY) {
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
    for (int row = 0; row < size; row++) {
      double slack = slack(row, y);
      sum += slack < 0 ? 0.5 * slack * slack / softness[row] : 0;
    }
    return sum;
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
