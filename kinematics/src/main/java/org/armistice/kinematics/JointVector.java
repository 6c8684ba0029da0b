package org.armistice.kinematics;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One number a joint: positions, speeds or limits. Immutable. */
public final class JointVector {
  private final double[] values;

  private JointVector(double[] values) {
    this.values = values;
  }

  public static JointVector of(double... values) {
    return new JointVector(values.clone());
  }

  public static JointVector filled(int size, double value) {
    double[] values = new double[size];
    Arrays.fill(values, value);
    return new JointVector(values);
  }

  public int size() {
    return values.length;
  }

  public double get(int joint) {
    return values[joint];
  }

  /** A copy that the caller owns. */
  public double[] toArray() {
    return values.clone();
  }

  /** Copies the numbers to the start of {@code target}. */
  public void writeTo(double[] target) {
    System.arraycopy(values, 0, target, 0, values.length);
  }

  /** The same but for one joint. */
  public JointVector with(int joint, double value) {
    double[] changed = values.clone();
    changed[joint] = value;
    return new JointVector(changed);
  }

  /** The point a fraction of the way along the straight line to {@code other}. */
  public JointVector towards(JointVector other, double fraction) {
    double[] between = new double[values.length];
    for (int j = 0; j < between.length; j++) {
      between[j] = values[j] + fraction * (other.values[j] - values[j]);
    }
    return new JointVector(between);
  }

  /** The Euclidean distance. */
  public double distanceTo(JointVector other) {
    double squared = 0;
    for (int j = 0; j < values.length; j++) {
      squared += (values[j] - other.values[j]) * (values[j] - other.values[j]);
    }
    return Math.sqrt(squared);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JointVector vector && Arrays.equals(values, vector.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return Arrays.toString(values);
  }
}
