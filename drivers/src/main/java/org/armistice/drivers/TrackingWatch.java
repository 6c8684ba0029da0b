package org.armistice.drivers;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.armistice.cell.Robot;
import org.armistice.collision.Load;
import org.armistice.kinematics.Capsule;
import org.armistice.kinematics.Chain;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Link;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.Vec3;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Holds an arm to the tracking tolerance that the gate assumes.
 *
 * <p>The error is the farthest that a capsule's end or a corner of the load is from where the plan
 * puts it. No other point of either is farther, but for turns of a capsule within itself.
 */
final class TrackingWatch {
  /** A measured plan must state the robot's joints this closely. */
  static final double SAME_PLACE = 1e-3;

  private static final Logger LOG = LoggerFactory.getLogger(TrackingWatch.class);
  private static final double FIRST_PAUSE = 0.5;
  private static final double LONGEST_PAUSE = 30;

  /** An arm that has kept to its plans for this long after a pause is trusted again. */
  private static final double PROBATION = 10;

  private final String robot;
  private final double tolerance;
  private final Chain planned;
  private final Chain actual;
  private final List<Point> points = new ArrayList<>();
  private double worst;
  private double pause;
  private double pausedUntil = Double.NEGATIVE_INFINITY;

  /** A point in the frame that starts at an offset of {@link Chain#frames}. */
  private record Point(int offset, Vec3 local) {}

  TrackingWatch(Robot robot, double tolerance) {
    this.robot = robot.name();
    this.tolerance = tolerance;
    planned = new Chain(robot.arm());
    actual = new Chain(robot.arm());
    for (Link link : robot.arm().model().links()) {
      Pose chainFromModel = planned.chainFromModel(link.frame());
      for (Capsule capsule : link.capsules()) {
        points.add(new Point(link.frame() * Pose.SIZE, chainFromModel.apply(capsule.from())));
        points.add(new Point(link.frame() * Pose.SIZE, chainFromModel.apply(capsule.to())));
      }
    }
  }

  /** Whether the arm is near enough to its plan. If not, it is to pause. */
  boolean accepts(JointVector wanted, JointVector measured, Optional<Load> load, double now) {
    double error = error(wanted, measured, load);
    worst = Math.max(worst, error);
    if (error <= tolerance) {
      return true;
    }
    // Each attempt of an arm that cannot follow stops the whole cell, so they become rarer.
    pause = now < pausedUntil + PROBATION ? Math.min(2 * pause, LONGEST_PAUSE) : FIRST_PAUSE;
    pausedUntil = now + pause;
    LOG.atWarn()
        .addKeyValue("robot", robot)
        .addKeyValue("event", "tracking")
        .log(
            "{} is {} mm from its plan, and safety.tracking_tolerance is {} mm; it pauses for {} s",
            robot,
            millimetres(error),
            millimetres(tolerance),
            pause);
    return false;
  }

  boolean isPaused(double now) {
    return now < pausedUntil;
  }

  /** The greatest error so far, in metres. */
  double worst() {
    return worst;
  }

  /** Logs the figure from which a tolerance is chosen. */
  void report() {
    LOG.atInfo()
        .addKeyValue("robot", robot)
        .addKeyValue("event", "tracked")
        .log("{} was at most {} mm from its plans", robot, millimetres(worst));
  }

  static String millimetres(double metres) {
    return String.format(Locale.ROOT, "%.2f", 1000 * metres);
  }

  private double error(JointVector wanted, JointVector measured, Optional<Load> load) {
    planned.update(wanted.toArray());
    actual.update(measured.toArray());
    double error = 0;
    for (Point point : points) {
      error = Math.max(error, shift(point.offset(), point.local()));
    }
    for (int corner = 0; corner < 8 && load.isPresent(); corner++) {
      Vec3 half = load.get().shape().halfExtents();
      Vec3 inLoad =
          new Vec3(
              (corner & 1) == 0 ? half.x() : -half.x(),
              (corner & 2) == 0 ? half.y() : -half.y(),
              (corner & 4) == 0 ? half.z() : -half.z());
      error = Math.max(error, shift(planned.toolOffset(), load.get().toolFromLoad().apply(inLoad)));
    }
    return error;
  }

  private double shift(int offset, Vec3 local) {
    return Pose.at(planned.frames(), offset)
        .apply(local)
        .distanceTo(Pose.at(actual.frames(), offset).apply(local));
  }
}
