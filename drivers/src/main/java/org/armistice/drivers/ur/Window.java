package org.armistice.drivers.ur;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Trajectory;

/**
 * The stretch of a motion that fits the controller's registers: a state, and up to eight constant
 * accelerations.
 *
 * <p>Plans usually fit exactly. In one with more knots, those that matter least are left out. The
 * speeds at the others stay exact, and so does the beginning, which is all that the arm follows
 * unless it must brake on its own.
 *
 * @param knots {@link #SEGMENTS} + 1 times, of which the last may repeat
 */
record Window(Trajectory motion, List<Double> knots) {
  static final int SEGMENTS = 8;
  static final int JOINTS = 6;

  /** Integer registers hold accelerations in millionths. */
  private static final double SCALE = 1e6;

  static Window of(Trajectory motion, double from, double to) {
    List<Double> knots = new ArrayList<>(List.of(from));
    double end = Math.min(to, motion.end());
    for (int k = 0; k <= motion.intervals() && motion.time(k) < end; k++) {
      if (motion.time(k) > from) {
        knots.add(motion.time(k));
      }
    }
    knots.add(Math.max(from, end));
    Window window = new Window(motion, knots);
    while (knots.size() > SEGMENTS + 1) {
      knots.remove(
          IntStream.range(2, knots.size() - 1)
              .boxed()
              .min(Comparator.comparingDouble(window::lossWithout))
              .orElseThrow()
              .intValue());
    }
    knots.addAll(Collections.nCopies(SEGMENTS + 1 - knots.size(), Math.max(from, end)));
    return window;
  }

  /** Joining two segments moves their end by |Δa| h₁ h₂ / 2. Later errors count for less. */
  private double lossWithout(int knot) {
    double before = knots.get(knot) - knots.get(knot - 1);
    double after = knots.get(knot + 1) - knots.get(knot);
    return acceleration(knot - 1).distanceTo(acceleration(knot))
        * before
        * after
        / (knots.get(knot) - knots.get(0));
  }

  private JointVector acceleration(int segment) {
    double duration = knots.get(segment + 1) - knots.get(segment);
    JointVector first = motion.speed(knots.get(segment));
    JointVector last = motion.speed(knots.get(segment + 1));
    double[] mean = new double[JOINTS];
    Arrays.setAll(mean, j -> duration > 0 ? (last.get(j) - first.get(j)) / duration : 0);
    return JointVector.of(mean);
  }

  /** Writes the knots, less {@code shift}, the first position and speed, and the accelerations. */
  void write(ByteBuffer out, double shift) {
    knots.forEach(time -> out.putDouble(time - shift));
    Arrays.stream(motion.position(knots.get(0)).toArray()).forEach(out::putDouble);
    Arrays.stream(motion.speed(knots.get(0)).toArray()).forEach(out::putDouble);
    for (int k = 0; k < SEGMENTS; k++) {
      Arrays.stream(acceleration(k).toArray()).forEach(a -> out.putInt((int) Math.rint(a * SCALE)));
    }
  }
}
