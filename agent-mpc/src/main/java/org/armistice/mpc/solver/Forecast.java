package org.armistice.mpc.solver;

import java.util.ArrayList;
import java.util.List;
import org.armistice.collision.Body;
import org.armistice.collision.Posture;
import org.armistice.kinematics.Trajectory;

/**
 * One neighbour's postures at the horizon's samples, and before and after them where that matters.
 */
final class Forecast {
  private static final int MOST_POSTURES = 400;

  private final List<Posture> postures = new ArrayList<>();
  private final double[] strides = new double[MOST_POSTURES];
  private double[] q = new double[0];
  private int before;

  /**
   * Samples a motion each half step, from {@code lookBack} samples before sample 0 until it rests.
   */
  void set(
      Body body, Trajectory motion, double start, double halfStep, int lookBack, Postures pool) {
    before = lookBack + 1;
    postures.clear();
    q = q.length < motion.joints() ? new double[motion.joints()] : q;
    double time = Double.NEGATIVE_INFINITY;
    while (time < motion.end() && postures.size() < MOST_POSTURES) {
      time = start + (postures.size() - before + 1) * halfStep;
      motion.position(time, q);
      Posture posture = pool.at(body, q);
      strides[postures.size()] =
          postures.isEmpty() ? 0 : apart(postures.get(postures.size() - 1), posture);
      postures.add(posture);
    }
  }

  private static double apart(Posture a, Posture b) {
    double x = a.toolPoint()[0] - b.toolPoint()[0];
    double y = a.toolPoint()[1] - b.toolPoint()[1];
    double z = a.toolPoint()[2] - b.toolPoint()[2];
    return Math.sqrt(x * x + y * y + z * z);
  }

  /** The sample from which the robot rests. */
  int restsFrom() {
    return postures.size() - 1 - before;
  }

  Posture at(int sample) {
    return postures.get(Math.min(sample, restsFrom()) + before);
  }

  /** How far the tool moves in the half step before a sample. */
  double stride(int sample) {
    return sample > restsFrom() ? 0 : strides[sample + before];
  }
}
