package org.armistice.drivers.ros2;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.function.DoubleSupplier;
import org.armistice.cell.DriverSettings;
import org.armistice.cell.Robot;
import org.armistice.cell.SafetySettings;
import org.armistice.drivers.Controller;
import org.armistice.drivers.Course;
import org.armistice.drivers.Reading;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.RobotModel;
import org.armistice.kinematics.Trajectory;

/**
 * A {@code joint_trajectory_controller} of ros2_control, over its topic.
 *
 * <p>Each trajectory replaces the last, so it holds all that the arm is to do if no other comes:
 * the rest of the old plan, the new one, and the braking at the end of the all-clear. The topic
 * gives no answer, so only the joint states show whether the arm follows.
 */
public final class Ros2Controller implements Controller {
  private static final int MOST_WAITING = 1024;
  private static final double REFRESH = 0.1;

  /** The arm brakes if it has had no trajectory for this long. */
  private static final double PATIENCE = 1;

  private static final double SEARCH_STEP = 0.001;
  private static final double SPEED_SPAN = 0.02;
  private static final double FINGER_TIME = 0.05;
  private static final double FINGER_REFRESH = 0.5;

  private final DriverSettings.Ros2 settings;
  private final double brakingTime;
  private final List<String> joints;
  private final Topics.Publisher arm;
  private final Optional<Topics.Publisher> gripper;
  private final BlockingQueue<Reading> waiting = new ArrayBlockingQueue<>(MOST_WAITING);
  private final Deque<Reading> recent = new ArrayDeque<>();
  private volatile String silence;
  private volatile Optional<String> mismatch;
  private Optional<Course> sent = Optional.empty();
  private double sentAt;
  private double sentBrakeAt;
  private double revisedAt;
  private Optional<JointVector> stand = Optional.empty();
  private boolean holding;
  private double grippedAt = Double.NEGATIVE_INFINITY;

  /** {@code plantClock} stamps each measurement as it arrives, on any thread. */
  public Ros2Controller(
      Robot robot, SafetySettings safety, Topics topics, DoubleSupplier plantClock)
      throws IOException {
    settings = (DriverSettings.Ros2) robot.driver().orElseThrow();
    brakingTime = safety.brakingTime();
    RobotModel model = robot.arm().model();
    joints = model.joints().stream().map(joint -> settings.prefix() + joint.name()).toList();
    silence = "no joint states come on " + settings.states() + " in domain " + settings.domain();
    mismatch =
        settings
            .description()
            .map(
                topic ->
                    "no URDF comes on " + topic + ". Name its topic as the driver's description");
    arm = topics.publisher(settings.domain(), settings.trajectory());
    gripper =
        settings.gripper().isPresent()
            ? Optional.of(
                topics.publisher(settings.domain(), settings.gripper().get().trajectory()))
            : Optional.empty();
    topics.subscribeToStates(
        settings.domain(), settings.states(), state -> hear(state, plantClock.getAsDouble()));
    if (settings.description().isPresent()) {
      String topic = settings.description().get();
      topics.subscribeToText(
          settings.domain(),
          topic,
          urdf -> mismatch = Description.mismatch(model, joints, topic, urdf));
    }
  }

  /** Other robots and grippers may share the topic. A full queue shows as a gap. */
  private void hear(Topics.JointState state, double now) {
    double[] q =
        joints.stream()
            .mapToDouble(name -> state.positions().getOrDefault(name, Double.NaN))
            .toArray();
    boolean usable = Double.isFinite(Arrays.stream(q).sum()) && state.stamp() > 0;
    silence =
        usable && waiting.offer(new Reading(state.stamp(), now, JointVector.of(q)))
            ? "its joint states on " + settings.states() + " have ceased"
            : "no stamped message on "
                + settings.states()
                + " has all of "
                + joints
                + ". Check the driver's prefix";
  }

  @Override
  public List<Reading> poll(double now) {
    List<Reading> readings = new ArrayList<>();
    waiting.drainTo(readings);
    for (Reading reading : readings) {
      recent.addLast(reading);
      while (recent.size() > MOST_WAITING
          || (recent.size() > 2
              && Math.abs(reading.clock() - recent.getFirst().clock()) > SPEED_SPAN)) {
        recent.removeFirst();
      }
    }
    return readings;
  }

  @Override
  public String silence() {
    return silence;
  }

  @Override
  public Optional<String> prepare(Reading standing, double now) {
    Optional<String> obstacle = trouble();
    if (obstacle.isEmpty() && (stand.isEmpty() || standing.clock() > sentAt + REFRESH)) {
      // Always the same position, or an arm that sags a little would sink.
      stand = stand.or(() -> Optional.of(standing.position()));
      sentAt = standing.clock();
      publish(
          Trajectory.rest(0, stand.orElseThrow()),
          new Waypoints.Timing(sentAt, 0, 1),
          Double.POSITIVE_INFINITY);
    }
    sent = Optional.empty();
    return obstacle;
  }

  @Override
  public Optional<String> trouble() {
    if (!arm.hasSubscriber()) {
      return Optional.of("no controller listens on " + settings.trajectory());
    } else if (gripper.isPresent() && !gripper.get().hasSubscriber()) {
      return Optional.of(
          "no controller listens on " + settings.gripper().orElseThrow().trajectory());
    } else if (sent.isPresent() && recent.getLast().clock() > sentBrakeAt) {
      return Optional.of("its all-clear has ended, or its trajectory came too late");
    }
    return mismatch;
  }

  @Override
  public double notice() {
    return settings.latency();
  }

  @Override
  public void follow(Course course, double clock) {
    boolean revised = sent.filter(old -> old.revision() == course.revision()).isEmpty();
    boolean moves = course.movesUntil() > clock;
    boolean cleared =
        sent.filter(old -> Math.abs(old.brakeAt() - course.brakeAt()) > SEARCH_STEP).isPresent();
    if (revised || cleared || (moves && clock > sentAt + REFRESH)) {
      revisedAt = revised ? clock : revisedAt;
      sent = Optional.of(course);
      sentAt = clock;
      sentBrakeAt =
          publish(
              course.motion(),
              new Waypoints.Timing(clock, clock + course.shift(), 1),
              course.brakingBy(clock + PATIENCE).brakeAt());
    }
  }

  /** Returns when the arm will brake. */
  private double publish(Trajectory motion, Waypoints.Timing timing, double brakeAt) {
    Waypoints points = Waypoints.of(motion, timing, brakeAt, brakingTime);
    arm.publish(points.message(joints));
    return points.brakeAt();
  }

  /** A trajectory is taken to have arrived if states still come once its latency has passed. */
  @Override
  public Receipt receipt(long revision) {
    boolean arrived =
        sent.filter(course -> course.revision() == revision).isPresent()
            && recent.getLast().clock() >= revisedAt + settings.latency();
    return arrived ? Receipt.TAKEN : Receipt.OPEN;
  }

  /**
   * An arm that was slowed or stopped must not rush to catch up. So it brakes from the point of the
   * path that it has reached, and from the speed that it has.
   */
  @Override
  public void brake(double clock) {
    if (stand.isPresent() && sent.isPresent() && clock + settings.latency() < sentBrakeAt) {
      Course course = sent.get();
      Reading first = recent.getFirst();
      Reading last = recent.getLast();
      double due = last.clock() + course.shift() - settings.lag();
      double reached = nearest(course.motion(), last.position(), due);
      double covered = reached - nearest(course.motion(), first.position(), reached);
      double rate =
          last.clock() > first.clock() ? Math.min(1, covered / (last.clock() - first.clock())) : 0;
      // A rate of 0 has no inverse.
      Waypoints.Timing timing =
          new Waypoints.Timing(last.clock(), reached + rate * settings.lag(), Math.max(rate, 1e-6));
      publish(course.motion(), timing, Math.max(clock, last.clock()) + settings.latency());
    }
    stand = Optional.empty();
  }

  /** The latest time, up to {@code until}, at which a motion comes nearest to a position. */
  private static double nearest(Trajectory motion, JointVector position, double until) {
    double best = until;
    double least = Double.POSITIVE_INFINITY;
    for (int step = 0; step * SEARCH_STEP < PATIENCE; step++) {
      double distance = motion.position(until - step * SEARCH_STEP).distanceTo(position);
      if (distance < least) {
        least = distance;
        best = until - step * SEARCH_STEP;
      }
    }
    return best;
  }

  /** The command is repeated, since a controller's subscription may lose messages. */
  @Override
  public void grip(boolean hold) {
    double clock = recent.getLast().clock();
    if (gripper.isPresent() && (hold != holding || Math.abs(clock - grippedAt) > FINGER_REFRESH)) {
      holding = hold;
      grippedAt = clock;
      DriverSettings.Finger finger = settings.gripper().orElseThrow();
      Topics.Point point =
          new Topics.Point(
              FINGER_TIME,
              JointVector.of(hold ? finger.closed() : finger.open()),
              JointVector.of(0));
      gripper.get().publish(new Topics.JointTrajectory(0, List.of(finger.joint()), List.of(point)));
    }
  }

  @Override
  public void close(boolean stands) {}
}
