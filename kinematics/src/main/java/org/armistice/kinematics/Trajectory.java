package org.armistice.kinematics;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A motion of constant accelerations between knots. Immutable.
 *
 * <p>Before its start it stays at its first position, and after its end at its last. Positions and
 * speeds are integrated from the accelerations, so no trajectory can jump inside itself.
 */
public final class Trajectory {
  /** Speeds below this count as rest. */
  public static final double REST_SPEED = 1e-6;

  private final int joints;
  private final double[] times;
  private final double[] positions;
  private final double[] speeds;
  private final double[] accelerations;

  /**
   * Integrates a motion.
   *
   * @param times the knots, rising; at least one
   * @param accelerations for each interval, one a joint
   * @throws IllegalArgumentException if the sizes disagree or a number is not finite
   */
  public Trajectory(
      double[] times, JointVector position, JointVector speed, double[] accelerations) {
    joints = position.size();
    if (times.length == 0
        || speed.size() != joints
        || accelerations.length != (times.length - 1L) * joints) {
      throw new IllegalArgumentException(
          "a trajectory's times, joints and accelerations differ in number");
    }
    this.times = times.clone();
    this.accelerations = accelerations.clone();
    positions = new double[times.length * joints];
    speeds = new double[times.length * joints];
    position.writeTo(positions);
    speed.writeTo(speeds);
    for (int k = 0; k + 1 < times.length; k++) {
      double step = times[k + 1] - times[k];
      if (!(step > 0)) {
        throw new IllegalArgumentException("a trajectory's times must rise");
      }
      for (int i = k * joints; i < (k + 1) * joints; i++) {
        positions[i + joints] = positions[i] + step * (speeds[i] + 0.5 * step * accelerations[i]);
        speeds[i + joints] = speeds[i] + step * accelerations[i];
      }
    }
    double sum = start() + end();
    for (int i = positions.length - joints; i < positions.length; i++) {
      sum += positions[i] + speeds[i];
    }
    if (!Double.isFinite(sum)) {
      throw new IllegalArgumentException("a trajectory holds a number that is not finite");
    }
  }

  /** A motion with knots {@code step} apart. */
  public static Trajectory uniform(
      double start, double step, JointVector position, JointVector speed, double[] accelerations) {
    double[] times = new double[accelerations.length / position.size() + 1];
    for (int k = 0; k < times.length; k++) {
      times[k] = start + k * step;
    }
    return new Trajectory(times, position, speed, accelerations);
  }

  /** Standing still from {@code start} on. */
  public static Trajectory rest(double start, JointVector position) {
    return new Trajectory(
        new double[] {start}, position, JointVector.filled(position.size(), 0), new double[0]);
  }

  public int joints() {
    return joints;
  }

  public int intervals() {
    return times.length - 1;
  }

  /** The time of a knot, from 0 to {@link #intervals}. */
  public double time(int knot) {
    return times[knot];
  }

  public double start() {
    return times[0];
  }

  public double end() {
    return times[times.length - 1];
  }

  public double knotPosition(int knot, int joint) {
    return positions[knot * joints + joint];
  }

  public double knotSpeed(int knot, int joint) {
    return speeds[knot * joints + joint];
  }

  public double acceleration(int interval, int joint) {
    return accelerations[interval * joints + joint];
  }

  /** The acceleration at a time; 0 outside the trajectory. */
  public double accelerationAt(double time, int joint) {
    return time < start() || time >= end() ? 0 : acceleration(knotBefore(time), joint);
  }

  /** Writes the joint positions at a time. */
  public void position(double time, double[] out) {
    int knot = knotBefore(time);
    double since = knot == intervals() ? 0 : Math.max(0, time - times[knot]);
    for (int j = 0, i = knot * joints; j < joints; j++, i++) {
      out[j] =
          since == 0
              ? positions[i]
              : positions[i] + since * (speeds[i] + 0.5 * since * accelerations[i]);
    }
  }

  public JointVector position(double time) {
    double[] q = new double[joints];
    position(time, q);
    return JointVector.of(q);
  }

  /** Writes the joint speeds at a time; 0 from the end on. */
  public void speed(double time, double[] out) {
    int knot = knotBefore(time);
    boolean moves = time >= start() && time < end();
    for (int j = 0; j < joints; j++) {
      out[j] = moves ? knotSpeed(knot, j) + (time - times[knot]) * acceleration(knot, j) : 0;
    }
  }

  public JointVector speed(double time) {
    double[] v = new double[joints];
    speed(time, v);
    return JointVector.of(v);
  }

  public JointVector endPosition() {
    return position(end());
  }

  /** Writes each joint's greatest speed between two times. Speeds are linear between knots. */
  public void peakSpeeds(double from, double to, double[] out) {
    Arrays.fill(out, 0, joints, 0);
    for (int k = knotBefore(from); k < intervals() && times[k] < to; k++) {
      double first = Math.max(from, times[k]) - times[k];
      double last = Math.min(to, times[k + 1]) - times[k];
      for (int j = 0, i = k * joints; j < joints; j++, i++) {
        double atFirst = Math.abs(speeds[i] + first * accelerations[i]);
        double atLast = Math.abs(speeds[i] + last * accelerations[i]);
        double peak = atFirst > atLast ? atFirst : atLast;
        out[j] = peak > out[j] ? peak : out[j];
      }
    }
  }

  public boolean endsAtRest() {
    for (int j = 0; j < joints; j++) {
      if (Math.abs(knotSpeed(intervals(), j)) > REST_SPEED) {
        return false;
      }
    }
    return true;
  }

  /** The part from a time on. */
  public Trajectory from(double time) {
    if (time <= start()) {
      return this;
    }
    int knot = knotBefore(time);
    double[] later = Arrays.copyOfRange(times, knot, times.length);
    later[0] = time;
    return new Trajectory(
        later,
        position(time),
        speed(time),
        Arrays.copyOfRange(accelerations, knot * joints, accelerations.length));
  }

  /** This motion until {@code next} starts, and then {@code next}, which must branch from it. */
  public Trajectory then(Trajectory next) {
    if (next.start() <= start()) {
      return next;
    }
    int kept = knotBefore(Math.nextDown(next.start())) + 1;
    double[] allTimes = Arrays.copyOf(times, kept + next.times.length);
    System.arraycopy(next.times, 0, allTimes, kept, next.times.length);
    double[] all = new double[(allTimes.length - 1) * joints];
    System.arraycopy(accelerations, 0, all, 0, Math.min(kept, intervals()) * joints);
    System.arraycopy(next.accelerations, 0, all, kept * joints, next.accelerations.length);
    return new Trajectory(allTimes, position(start()), speed(start()), all);
  }

  /** The last knot at or before a time, or the first. */
  private int knotBefore(double time) {
    int found = Arrays.binarySearch(times, time);
    return found >= 0 ? found : Math.max(0, -found - 2);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Trajectory that
        && Arrays.equals(times, that.times)
        && Arrays.equals(positions, that.positions)
        && Arrays.equals(speeds, that.speeds)
        && Arrays.equals(accelerations, that.accelerations);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(times) + Arrays.hashCode(positions);
  }
}
