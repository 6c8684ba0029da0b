package org.armistice.drivers;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.armistice.cell.Robot;
import org.armistice.cell.SafetySettings;
import org.armistice.kinematics.JointVector;
import org.armistice.transport.Message;
import org.armistice.transport.Plan;
import org.armistice.transport.PlanChain;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A real arm. Whatever its controller, it counts as on its plan only as far as its measured joints
 * bear that out.
 *
 * <p>Every break takes one way: brake along the path, wait until the arm is seen to stand and the
 * controller is ready, and go on from a measured plan. An arm that cannot be seen counts as
 * braking, so the others keep off the rest of its path.
 */
public final class ControllerDriver implements Driver {
  private static final Logger LOG = LoggerFactory.getLogger(ControllerDriver.class);
  private static final double POLL_PERIOD = 0.001;
  private static final double SILENCE = 0.5;

  /** How far each joint may be from home at the start. */
  private static final double AT_HOME = 0.02;

  /** The most of {@code grip_time} that a late command may cost the gripper. */
  private static final double GRIP_DELAY = 0.1;

  /** A hindrance is logged once it has lasted this long. */
  private static final double LASTING = 1;

  private final Robot robot;
  private final Controller controller;
  private final double brakingTime;
  private final PlanFollower rules;
  private final Handover handover;
  private final TrackingWatch watch;
  private final ControllerClock clock = new ControllerClock();
  private final Standstill standstill = new Standstill();
  private Reading latest;
  private double seenAt = Double.NEGATIVE_INFINITY;
  private double planTime = Double.NEGATIVE_INFINITY;
  private double brakedBy = Double.NEGATIVE_INFINITY;
  private Message.Telemetry.Mode mode = Message.Telemetry.Mode.BRAKING;
  private boolean checked;
  private boolean halted;
  private boolean closed;
  private String hindrance = "";
  private volatile Optional<String> complaint = Optional.empty();
  private double complainAt = Double.POSITIVE_INFINITY;

  /** The arm must stand at its home, unless an earlier plant's run is {@code resumed}. */
  public ControllerDriver(
      Robot robot, SafetySettings safety, Controller controller, boolean resumed) {
    this.robot = robot;
    this.controller = controller;
    brakingTime = safety.brakingTime();
    rules = new PlanFollower(robot.home(), safety);
    handover = new Handover(rules, robot.driver().orElseThrow().lag(), controller.notice());
    watch = new TrackingWatch(robot, safety.trackingTolerance());
    latest = new Reading(0, 0, robot.home());
    checked = resumed;
  }

  @Override
  public void exchange(double now) {
    if (closed) {
      return;
    }
    List<Reading> readings = controller.poll(now);
    handover.resolve(controller, stands(now), now);
    readings.forEach(reading -> hear(reading, now));
    rules.advance(now);
    if (isOnPlan()) {
      trouble(now).ifPresent(reason -> leavePlan(reason, now));
    }
    if (!isOnPlan()) {
      recover(now);
    } else if (!readings.isEmpty()) {
      steer();
    }
  }

  private void hear(Reading reading, double now) {
    boolean gap = Math.abs(reading.clock() - latest.clock()) > SILENCE;
    if (gap && isOnPlan()) {
      leavePlan("its measurements have a gap, or the controller's clock was set", now);
    }
    if (!isOnPlan() && (gap || reading.heardAt() - seenAt > SILENCE)) {
      clock.forget();
      standstill.forget();
    }
    latest = reading;
    clock.heard(reading);
    standstill.heard(reading);
    seenAt = clock.timeOf(reading);
    if (mode == Message.Telemetry.Mode.BRAKING && !handover.history().isEmpty()) {
      planTime = PlanReader.reached(handover.history(), planTime, reading.position());
    } else if (isOnPlan() && controller.trouble().isEmpty()) {
      verify(reading.position(), now);
    }
  }

  /** Moves the plan time on if a measurement bears it out, and works the gripper by it. */
  private void verify(JointVector position, double now) {
    PlanChain plans = handover.history();
    double time = Math.max(planTime, rules.planTime(seenAt));
    Plan plan = plans.at(time);
    boolean holds = PlanReader.holds(plans, time);
    if (!watch.accepts(plan.trajectory().position(time), position, plan.progress().load(), now)) {
      leavePlan("it has strayed from its plan", now);
    } else if (holds != PlanReader.holds(plans, planTime) && now - seenAt > GRIP_DELAY) {
      leavePlan("its gripper would act too late, so the grip begins anew", now);
    } else {
      planTime = time;
      controller.grip(holds);
    }
  }

  private Optional<String> trouble(double now) {
    if (now - seenAt > SILENCE) {
      return Optional.of(controller.silence());
    } else if (rules.mode(now) != Message.Telemetry.Mode.TRACKING) {
      return Optional.of("its all-clear has ended");
    }
    return controller.trouble();
  }

  private void steer() {
    Course course = handover.course(planTime, clock.steady());
    controller.follow(course, latest.clock());
    if (course.movesUntil() < latest.clock()) {
      clock.settle();
    }
  }

  private void leavePlan(String reason, double now) {
    LOG.atWarn()
        .addKeyValue("robot", robot.name())
        .addKeyValue("event", "brake")
        .log("{} brakes: {}", robot.name(), reason);
    controller.brake(now - clock.steady());
    mode = Message.Telemetry.Mode.BRAKING;
    brakedBy = now + brakingTime;
    standstill.forget();
  }

  private void recover(double now) {
    Optional<String> obstacle;
    if (stands(now)) {
      clock.settle();
      obstacle = awayFromHome().or(() -> controller.prepare(latest, now));
      checked |= obstacle.isEmpty();
      boolean free = obstacle.isEmpty() && !halted && !watch.isPaused(now);
      mode = free ? Message.Telemetry.Mode.STOPPED : Message.Telemetry.Mode.HALTED;
    } else {
      if (mode != Message.Telemetry.Mode.BRAKING) {
        leavePlan("it is no longer seen to stand", now);
      }
      obstacle = Optional.of(now - seenAt > SILENCE ? controller.silence() : "it is still moving");
    }
    complain(obstacle.orElse(""), now);
  }

  private boolean stands(double now) {
    return !isOnPlan() && standstill.stands() && seenAt > brakedBy && now - seenAt <= SILENCE;
  }

  private Optional<String> awayFromHome() {
    for (int j = 0; j < robot.home().size() && !checked; j++) {
      double home = robot.home().get(j);
      if (Math.abs(latest.position().get(j) - home) > AT_HOME) {
        return Optional.of(
            String.format(
                Locale.ROOT,
                "joint %d (%s) is at %.2f, and its home is %.2f. Move the arm home, or correct the cell file",
                j + 1,
                robot.arm().model().joints().get(j).name(),
                latest.position().get(j),
                home));
      }
    }
    return Optional.empty();
  }

  private void complain(String obstacle, double now) {
    if (!obstacle.equals(hindrance)) {
      hindrance = obstacle;
      complaint = Optional.empty();
      complainAt = obstacle.isEmpty() ? Double.POSITIVE_INFINITY : now + LASTING;
    } else if (now >= complainAt) {
      complainAt = Double.POSITIVE_INFINITY;
      complaint = Optional.of(obstacle);
      LOG.atWarn()
          .addKeyValue("robot", robot.name())
          .addKeyValue("event", "hindered")
          .log("{} cannot move: {}", robot.name(), obstacle);
    }
  }

  /** What has kept the arm from moving for a while, if anything has. Any thread may ask. */
  public Optional<String> hindrance() {
    return complaint;
  }

  @Override
  public void offer(Plan plan, double offset, double now, Consumer<Optional<String>> answer) {
    Optional<String> refusal = refusal(plan, offset, now);
    if (refusal.isPresent()) {
      answer.accept(refusal);
    } else if (plan.parent() == Plan.MEASURED) {
      handover.take(plan, offset);
      planTime = plan.start();
      mode = mode == Message.Telemetry.Mode.HALTED ? mode : Message.Telemetry.Mode.TRACKING;
      answer.accept(refusal);
    } else {
      handover.begin(plan, offset, now, answer);
      steer();
    }
  }

  @Override
  public void withdraw(long plan, double now, Runnable done) {
    if (isOnPlan()) {
      handover.withdraw(plan, now, done);
      steer();
    }
  }

  private Optional<String> refusal(Plan plan, double offset, double now) {
    if (handover.isOpen()) {
      return Optional.of("an earlier plan is on its way to the controller");
    } else if (plan.parent() == Plan.MEASURED) {
      boolean rests = isOnPlan() ? rules.isAtRest(now) && standstill.stands() : stands(now);
      return rests && PlanFollower.standsAt(plan, latest.position(), TrackingWatch.SAME_PLACE)
          ? Optional.empty()
          : Optional.of("the robot does not stand there");
    } else if (!isOnPlan()) {
      return Optional.of("the robot has left its plan");
    } else if (plan.grip().isPresent() && !robot.driver().orElseThrow().hasGripper()) {
      complain("it is to grip, and its driver has no gripper", now);
      return Optional.of("the robot has no gripper");
    }
    return rules.refusal(plan, offset, now, latest.position(), TrackingWatch.SAME_PLACE);
  }

  private boolean isOnPlan() {
    return mode == Message.Telemetry.Mode.TRACKING;
  }

  /** The arm moves by itself, and {@link #exchange} hears of it. */
  @Override
  public void advance(double now) {}

  @Override
  public double nextChange(double now) {
    return now + POLL_PERIOD;
  }

  @Override
  public boolean isKnown() {
    return checked && Double.isFinite(seenAt) && !handover.isOpen();
  }

  @Override
  public PlanChain chain() {
    return handover.history().since(planTime);
  }

  @Override
  public double planTime(double now) {
    return Math.min(planTime, handover.certainUntil());
  }

  @Override
  public JointVector position(double now) {
    return latest.position();
  }

  @Override
  public Message.Telemetry.Mode mode(double now) {
    return mode;
  }

  @Override
  public boolean isAtRest(double now) {
    return closed || standstill.stands();
  }

  @Override
  public void clearUntil(double time, double now) {
    rules.clearUntil(time, now);
  }

  @Override
  public void halt(double now) {
    halted = true;
    leavePlan("it was told to halt", now);
  }

  @Override
  public void release() {
    halted = false;
  }

  @Override
  public void close(double now) {
    if (!closed) {
      closed = true;
      controller.brake(now - clock.steady());
      controller.close(standstill.stands() && now - seenAt <= SILENCE);
      watch.report();
    }
  }
}
