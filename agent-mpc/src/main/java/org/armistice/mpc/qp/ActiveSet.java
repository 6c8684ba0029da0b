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

  /** An entry of K below this is rounding. */
  private static final double FIXED = 1e-12;

  final int[] samples;

  /** A row's key, or for a bound −1 − (2 joint + 1 if upper). */
  final int[] keys;

  final double[] multipliers;

  private final Qp qp;
  private final int capacity;

  /** The index in the QP's rows, or −1 for a bound. */
  private final int[] rowIndex;

  /** For each joint, its entry of each member's gradient. */
  private final double[][] gradients;

  /** By how much the unconstrained optimum falls short of each. */
  private final double[] shortfalls;

  private final boolean[] rowIsActive = new boolean[Rows.CAPACITY];
  private final boolean[] boundIsActive;

  /** L⁻¹ times the shortfalls, of which the first {@link #known} are up to date. */
  private final double[] halfSolved;

  private final double[] target;

  /** One joint's force at each sample, and the samples that have one. */
  private final double[] forces;

  private final int[] forced;
  private final Cholesky factor;
  private int size;
  private int known;

  ActiveSet(Qp qp) {
    this.qp = qp;
    capacity = 2 * qp.joints * qp.horizon.steps() + 32;
    samples = new int[capacity];
    keys = new int[capacity];
    rowIndex = new int[capacity];
    multipliers = new double[capacity];
    gradients = new double[qp.joints][capacity];
    shortfalls = new double[capacity];
    target = new double[capacity];
    halfSolved = new double[capacity];
    boundIsActive = new boolean[2 * qp.joints * qp.horizon.samples()];
    forces = new double[qp.horizon.samples()];
    forced = new int[capacity];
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

  boolean holdsBound(int sample, int joint, boolean upper) {
    return boundIsActive[boundIndex(sample, boundKey(joint, upper))];
  }

  private int boundIndex(int sample, int key) {
    return sample * 2 * qp.joints - 1 - key;
  }

  void clear() {
    for (int i = 0; i < size; i++) {
      release(i);
    }
    size = 0;
    known = 0;
    factor.clear();
  }

  static int boundKey(int joint, boolean upper) {
    return -1 - (2 * joint + (upper ? 1 : 0));
  }

  /** Adds a bound, unless it is infinite or on an output that terminal rest has fixed. */
  void addBound(int sample, int key, double multiplier) {
    int joint = (-1 - key) / 2;
    boolean upper = (-1 - key) % 2 == 1;
    double free = qp.unconstrained[joint][sample];
    shortfalls[size] = upper ? free - qp.upper[joint][sample] : qp.lower[joint][sample] - free;
    double compliance = qp.costs[joint].kernel(sample)[sample] / qp.scales[joint];
    if (Double.isFinite(shortfalls[size]) && compliance > FIXED) {
      for (double[] entries : gradients) {
        entries[size] = 0;
      }
      gradients[joint][size] = upper ? -1 : 1;
      rowIndex[size] = -1;
      boundIsActive[boundIndex(sample, key)] = true;
      append(sample, key, BOUND_SOFTNESS * compliance, multiplier);
    }
  }

  void addRow(int row, double multiplier) {
    Rows rows = qp.rows;
    for (int j = 0; j < qp.joints; j++) {
      gradients[j][size] = rows.gradient(row, j);
    }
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
      double[] entries = gradients[j];
      double own = entries[size];
      if (own != 0) {
        double[] kernel = qp.costs[j].kernel(sample);
        own /= qp.scales[j];
        for (int i = 0; i <= size; i++) {
          gram[i] += own * entries[i] * kernel[samples[i]];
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
    System.arraycopy(shortfalls, known, halfSolved, known, size - known);
    factor.forward(halfSolved, known);
    known = size;
    System.arraycopy(halfSolved, 0, target, 0, size);
    factor.backward(target);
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
    factor.remove(index, halfSolved);
    known--;
    int after = --size - index;
    System.arraycopy(samples, index + 1, samples, index, after);
    System.arraycopy(keys, index + 1, keys, index, after);
    System.arraycopy(rowIndex, index + 1, rowIndex, index, after);
    System.arraycopy(multipliers, index + 1, multipliers, index, after);
    System.arraycopy(shortfalls, index + 1, shortfalls, index, after);
    for (double[] entries : gradients) {
      System.arraycopy(entries, index + 1, entries, index, after);
    }
  }

  private void release(int index) {
    if (rowIndex[index] >= 0) {
      rowIsActive[rowIndex[index]] = false;
    } else {
      boundIsActive[boundIndex(samples[index], keys[index])] = false;
    }
  }

  /** The primal point of the multipliers: yⱼ = y*ⱼ + Σᵢ λᵢ gᵢⱼ Kⱼ[sᵢ, ·] / scaleⱼ. */
  void outputs(double[][] y) {
    for (int j = 0; j < qp.joints; j++) {
      double[] out = y[j];
      System.arraycopy(qp.unconstrained[j], 0, out, 0, out.length);
      int count = 0;
      for (int i = 0; i < size; i++) {
        double force = multipliers[i] * gradients[j][i];
        forced[count] = samples[i];
        count += force != 0 && forces[samples[i]] == 0 ? 1 : 0;
        forces[samples[i]] += force;
      }
      CondensedCost cost = qp.costs[j];
      double give = 1 / qp.scales[j];
      int i = 0;
      for (; i + 4 <= count; i += 4) {
        Kernels.add(
            out,
            out.length,
            give * take(i),
            cost.kernel(forced[i]),
            give * take(i + 1),
            cost.kernel(forced[i + 1]),
            give * take(i + 2),
            cost.kernel(forced[i + 2]),
            give * take(i + 3),
            cost.kernel(forced[i + 3]));
      }
      for (; i < count; i++) {
        Kernels.add(out, give * take(i), cost.kernel(forced[i]));
      }
    }
  }

  private double take(int index) {
    double force = forces[forced[index]];
    forces[forced[index]] = 0;
    return force;
  }
}
