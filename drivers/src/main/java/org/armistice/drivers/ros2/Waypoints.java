package org.armistice.drivers.ros2;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Trajectory;

/**
 * A course as the points of a {@code JointTrajectory}, which ends at rest.
 *
 * <p>The controller joins positions and speeds by cubics, so a point at each knot gives a plan
 * exactly. Braking is a quartic, and is sampled.
 *
 * @param timing how the controller's time becomes the motion's, up to the braking
 */
record Waypoints(Trajectory motion, Timing timing, double brakeAt, double brakingTime) {
  private static final int BRAKING_POINTS = 20;
  private static final int MOST_KNOTS = Topics.MOST_POINTS - BRAKING_POINTS - 4;
  private static final double LEAST_STEP = 1e-4;

  /** The first point lies this far in the past, so that the controller starts inside a segment. */
  private static final double LEAD_IN = 0.1;

  /** The last lies this far ahead, since a trajectory that has ended on arrival is refused. */
  private static final double HOLD = 0.5;

  /** At {@code clock} the motion is at {@code time}, and it goes on at {@code rate}. */
  record Timing(double clock, double time, double rate) {
    double timeAt(double when) {
      return time + rate * (when - clock);
    }

    double clockAt(double motionTime) {
      return clock + (motionTime - time) / rate;
    }
  }

  /** A course with too many knots for one message brakes sooner. */
  static Waypoints of(Trajectory whole, Timing timing, double brakeAt, double brakingTime) {
    Trajectory motion = whole.from(timing.timeAt(timing.clock() - LEAD_IN));
    double latest =
        motion.intervals() > MOST_KNOTS
            ? timing.clockAt(motion.time(MOST_KNOTS))
            : Double.POSITIVE_INFINITY;
    return new Waypoints(motion, timing, Math.min(brakeAt, latest), brakingTime);
  }

  Topics.JointTrajectory message(List<String> joints) {
    double stamp = timing.clock() - LEAD_IN;
    List<Double> times = new ArrayList<>(List.of(stamp));
    for (int k = 0; k <= motion.intervals() && timing.clockAt(motion.time(k)) < brakeAt; k++) {
      times.add(timing.clockAt(motion.time(k)));
    }
    for (int k = 0; k <= BRAKING_POINTS && Double.isFinite(brakeAt); k++) {
      times.add(brakeAt + brakingTime * k / BRAKING_POINTS);
    }
    times.add(Math.max(timing.clock(), times.get(times.size() - 1)) + HOLD);
    List<Topics.Point> points = new ArrayList<>();
    double last = Double.NEGATIVE_INFINITY;
    for (double time : times) {
      if (time >= last + LEAST_STEP) {
        points.add(pointAt(time, stamp));
        last = time;
      }
    }
    return new Topics.JointTrajectory(stamp, joints, points);
  }

  private Topics.Point pointAt(double clock, double stamp) {
    double braked = Math.min(Math.max(0, clock - brakeAt), brakingTime);
    double time =
        timing.timeAt(Math.min(clock, brakeAt) + braked - braked * braked / (2 * brakingTime));
    double[] speed = new double[motion.joints()];
    // Rounding must not put the first point before the start of a motion that is under way.
    motion.speed(Math.max(time, motion.start()), speed);
    Arrays.setAll(speed, j -> speed[j] * timing.rate() * (1 - braked / brakingTime));
    return new Topics.Point(clock - stamp, motion.position(time), JointVector.of(speed));
  }
}
