package org.armistice.mpc.qp;

import java.util.Arrays;

/**
 * The constraints that hold with equality, their multipliers, and the factor of their Gram matrix.
 *
 * <p>Each is a sample s and a gradient g over the joints, so a Gram entry is Σⱼ gⱼ g′ⱼ Kⱼ[s, s′] /
 * scaleⱼ. A soft constraint adds its softness to its diagonal.
 */
final class ActiveSet {
  /** Bounds are this soft, relative to their own diagonal, so that no set is ever singular. */
  private static final double BOUND_SOFTNESS = 1e-11;

  final int[] samples;

  /** A row's key, or for a bound −1 − (2 joint + 1 if upper). */
  final int[] keys;

  final double[] multipliers;

  private final Qp qp;
  private final int capacity;

  /** The index in the QP's rows, or −1 for a bound. */
  private final int[] rowIndex;

  private final double[] gradients;

  /** By how much the unconstrained optimum falls short of each. */
  private final double[] shortfalls;

  private final boolean[] rowIsActive = new boolean[Rows.CAPACITY];
  private final double[] target;
  private final Cholesky factor;
  private int size;

  ActiveSet(Qp qp) {
    this.qp = qp;
    capacity = 2 * qp.joints * qp.horizon.steps() + 32;
    samples = new int[capacity];
    keys = new int[capacity];
    rowIndex = new int[capacity];
    multipliers = new double[capacity];
    gradients = new double[capacity * qp.joints];
    shortfalls = new double[capacity];
    target = new double[capacity];
    factor = new Cholesky(capacity);
  }

  int size() {
    return size;
  }

  boolean isFull() {
    return size == capacity;
  }

  boolean holdsRow(int row) {
    return rowIsActive[row];
  }

  boolean holds(int sample, int key) {
    for (int i = 0; i < size; i++) {
      if (samples[i] == sample && keys[i] == key) {
        return true;
      }
    }
    return false;
  }

  void clear() {
    for (int i = 0; i < size; i++) {
      release(i);
    }
    size = 0;
    factor.clear();
  }

  static int boundKey(int joint, boolean upper) {
    return -1 - (2 * joint + (upper ? 1 : 0));
  }

  /** Adds a bound, unless it is infinite. */
  void addBound(int sample, int key, double multiplier) {
    int joint = (-1 - key) / 2;
    boolean upper = (-1 - key) % 2 == 1;
    double free = qp.unconstrained[joint][sample];
    shortfalls[size] = upper ? free - qp.upper[joint][sample] : qp.lower[joint][sample] - free;
    if (Double.isFinite(shortfalls[size])) {
      Arrays.fill(gradients, size * qp.joints, (size + 1) * qp.joints, 0);
      gradients[size * qp.joints + joint] = upper ? -1 : 1;
      rowIndex[size] = -1;
      append(
          sample,
          key,
          BOUND_SOFTNESS * qp.costs[joint].kernel(sample)[sample] / qp.scales[joint],
          multiplier);
    }
  }

  void addRow(int row, double multiplier) {
    Rows rows = qp.rows;
    System.arraycopy(rows.gradients, row * qp.joints, gradients, size * qp.joints, qp.joints);
    shortfalls[size] = -rows.slack(row, qp.unconstrained);
    rowIndex[size] = row;
    rowIsActive[row] = true;
    append(rows.samples[row], rows.keys[row], rows.softness[row], multiplier);
  }

  private void append(int sample, int key, double softness, double multiplier) {
    samples[size] = sample;
    keys[size] = key;
    multipliers[size] = multiplier;
    double[] gram = factor.nextRow();
    Arrays.fill(gram, 0, size + 1, 0);
    for (int j = 0; j < qp.joints; j++) {
      double own = gradients[size * qp.joints + j];
      if (own != 0) {
        double[] kernel = qp.costs[j].kernel(sample);
        own /= qp.scales[j];
        for (int i = 0; i <= size; i++) {
          gram[i] += own * gradients[i * qp.joints + j] * kernel[samples[i]];
        }
      }
    }
    gram[size++] += softness;
    factor.append(softness);
  }

  /**
   * Moves the multipliers towards those that make every member an equality. The first that would
   * turn negative stops the move, and leaves the set.
   *
   * @return whether they got all the way
   */
  boolean step() {
    System.arraycopy(shortfalls, 0, target, 0, size);
    factor.solve(target);
    double fraction = 1;
    int blocking = -1;
    for (int i = 0; i < size; i++) {
      if (target[i] < 0 && multipliers[i] < fraction * (multipliers[i] - target[i])) {
        fraction = multipliers[i] / (multipliers[i] - target[i]);
        blocking = i;
      }
    }
    for (int i = 0; i < size; i++) {
      multipliers[i] += fraction * (target[i] - multipliers[i]);
    }
    if (blocking >= 0) {
      remove(blocking);
    }
    return blocking < 0;
  }

  private void remove(int index) {
    release(index);
    factor.remove(index);
    int after = --size - index;
    System.arraycopy(samples, index + 1, samples, index, after);
    System.arraycopy(keys, index + 1, keys, index, after);
    System.arraycopy(rowIndex, index + 1, rowIndex, index, after);
    System.arraycopy(multipliers, index + 1, multipliers, index, after);
    System.arraycopy(shortfalls, index + 1, shortfalls, index, after);
    System.arraycopy(
        gradients, (index + 1) * qp.joints, gradients, index * qp.joints, after * qp.joints);
  }

  private void release(int index) {
    if (rowIndex[index] >= 0) {
      rowIsActive[rowIndex[index]] = false;
    }
  }

  /** The primal point of the multipliers: yⱼ = y*ⱼ + Σᵢ λᵢ gᵢⱼ Kⱼ[sᵢ, ·] / scaleⱼ. */
  void outputs(double[][] y) {
    for (int j = 0; j < qp.joints; j++) {
      double[] out = y[j];
      System.arraycopy(qp.unconstrained[j], 0, out, 0, out.length);
      double inverseScale = 1 / qp.scales[j];
      for (int i = 0; i < size; i++) {
        double force = multipliers[i] * gradients[i * qp.joints + j] * inverseScale;
        if (force != 0) {
          double[] kernel = qp.costs[j].kernel(samples[i]);
          for (int s = 0; s < out.length; s++) {
            out[s] += force * kernel[s];
          }
        }
      }
    }
  }
}
