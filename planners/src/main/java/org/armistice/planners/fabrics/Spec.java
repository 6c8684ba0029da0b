package org.armistice.planners.fabrics;

import java.util.Arrays;

/**
 * A spec M ẍ + f = 0 with the energy that weights it: Bakker et al., III-B and III-C.
 *
 * <p>It carries three forces side by side: {@link #force} = M h of the geometry, {@link
 * #energyForce} of the energy's own equation of motion M ẍ + f_L = 0, and the {@link #gradient} of
 * a potential. Pullback and summation (eq. 2 and 3) treat them alike. It is a workspace that
 * allocates nothing, and only the lower triangle of M is kept.
 */
final class Spec {
  /** Keeps eq. 1 defined at rest. */
  private static final double REST = 1e-9;

  final int size;
  final double[] metric;
  final double[] force;
  final double[] energyForce;
  final double[] gradient;
  private final double[] work;
  private final double[] factor;

  Spec(int size) {
    this.size = size;
    metric = new double[size * size];
    force = new double[size];
    energyForce = new double[size];
    gradient = new double[size];
    work = new double[size];
    factor = new double[size * size];
  }

  /** Becomes the Euclidean spec (m I, 0). */
  void reset(double mass) {
    Arrays.fill(metric, 0);
    for (int i = 0; i < size; i++) {
      metric[i * size + i] = mass;
      force[i] = 0;
      energyForce[i] = 0;
      gradient[i] = 0;
    }
  }

  /**
   * Adds the pullback of a spec on a line, through a map with ẍ = j q̈ + bias.
   *
   * <p>That is (jᵀ m j, jᵀ (f + m bias)): eq. 2, whose print lacks the m. For a moving obstacle the
   * bias holds minus its acceleration along j, which is the dynamic pullback of eq. 5.
   */
  void addPulled(Spec line, double[] row, double bias) {
    double mass = line.metric[0];
    double f = line.force[0] + mass * bias;
    double energy = line.energyForce[0] + mass * bias;
    for (int i = 0; i < size; i++) {
      double weighted = mass * row[i];
      for (int k = 0; k <= i; k++) {
        metric[i * size + k] += weighted * row[k];
      }
      force[i] += row[i] * f;
      energyForce[i] += row[i] * energy;
      gradient[i] += row[i] * line.gradient[0];
    }
  }

  /**
   * Adds the pullback (Jᵀ M J, Jᵀ (f + M J̇ q̇)) of a spec on a point in space.
   *
   * @param columns J, column by column; those from {@code count} on are zero
   * @param bias holds J̇ q̇ from {@code at} on
   */
  void addPulled(Spec point, double[] columns, int count, double[] bias, int at) {
    double[] m = point.metric;
    for (int i = 0; i < count; i++) {
      double x = columns[3 * i];
      double y = columns[3 * i + 1];
      double z = columns[3 * i + 2];
      double mx = m[0] * x + m[3] * y + m[6] * z;
      double my = m[3] * x + m[4] * y + m[7] * z;
      double mz = m[6] * x + m[7] * y + m[8] * z;
      for (int k = 0; k <= i; k++) {
        metric[i * size + k] +=
            mx * columns[3 * k] + my * columns[3 * k + 1] + mz * columns[3 * k + 2];
      }
      double inertial = mx * bias[at] + my * bias[at + 1] + mz * bias[at + 2];
      force[i] += x * point.force[0] + y * point.force[1] + z * point.force[2] + inertial;
      energyForce[i] +=
          x * point.energyForce[0] + y * point.energyForce[1] + z * point.energyForce[2] + inertial;
      gradient[i] += x * point.gradient[0] + y * point.gradient[1] + z * point.gradient[2];
    }
  }

  /**
   * The α for which ẍ + h + α ẋ = 0 conserves the energy: α = −ẋᵀ (M h − f_L) / ẋᵀ M ẋ.
   *
   * <p>That is eq. 1, whose projector changes the geometry only along its motion.
   */
  double energisation(double[] speed) {
    double power = 0;
    for (int i = 0; i < size; i++) {
      power += speed[i] * (force[i] - energyForce[i]);
    }
    return -power / (2 * energy(speed) + REST);
  }

  /** ẋᵀ M ẋ / 2. */
  double energy(double[] speed) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      for (int k = 0; k < i; k++) {
        sum += speed[i] * metric[i * size + k] * speed[k];
      }
      sum += 0.5 * speed[i] * metric[i * size + i] * speed[i];
    }
    return sum;
  }

  /**
   * Writes ẍ = −M⁻¹ (f + forcing ∂ψ) − damping ẋ: eq. 4 with B = damping M. The print of eq. 6
   * lacks the minus sign.
   */
  void accelerate(double[] speed, double forcing, double damping, double[] out) {
    for (int i = 0; i < size; i++) {
      for (int k = 0; k <= i; k++) {
        double sum = metric[i * size + k];
        for (int j = 0; j < k; j++) {
          sum -= factor[i * size + j] * factor[k * size + j];
        }
        factor[i * size + k] = i == k ? Math.sqrt(Math.max(sum, REST)) : sum / factor[k * size + k];
      }
      double sum = force[i] + forcing * gradient[i];
      for (int k = 0; k < i; k++) {
        sum -= factor[i * size + k] * work[k];
      }
      work[i] = sum / factor[i * size + i];
    }
    for (int i = size - 1; i >= 0; i--) {
      for (int k = i + 1; k < size; k++) {
        work[i] -= factor[k * size + i] * work[k];
      }
      work[i] /= factor[i * size + i];
      out[i] = -work[i] - damping * speed[i];
    }
  }
}
