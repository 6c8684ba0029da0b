package org.armistice.drivers;

import java.util.Optional;
import java.util.function.Consumer;
import org.armistice.cell.SafetySettings;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Trajectory;
import org.armistice.transport.Message;
import org.armistice.transport.Plan;
import org.armistice.transport.PlanChain;

/**
 * One robot's side of the driver protocol: which plans it takes, and where they put it.
 *
 * <p>The robot runs along its plans by a plan clock. That is the driver's clock less a fixed
 * offset, until the robot brakes or is halted: then the plan clock slows and stands, so the robot
 * never leaves the path.
 */
final class PlanFollower implements Driver {
  private static final double MEASURED_TOLERANCE = 1e-6;

  private final JointVector home;
  private final double brakingTime;
  private PlanChain chain = PlanChain.EMPTY;
  private double offset;

  /** The plan clock never reads less, so a new offset cannot replay a finished plan. */
  private double earliest = Double.NEGATIVE_INFINITY;

  /** The plan clock never reads more, once the robot has been stopped dead. */
  private double latest = Double.POSITIVE_INFINITY;

  private double clearUntil;
  private double brakesAt = Double.POSITIVE_INFINITY;
  private boolean halted;

  PlanFollower(JointVector home, SafetySettings safety) {
    this.home = home;
    brakingTime = safety.brakingTime();
    clearUntil = safety.suddenStops() ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
  }

  @Override
  public PlanChain chain() {
    return chain;
  }

  @Override
  public void advance(double now) {
    if (now >= brakeDeadline()) {
      brakesAt = clearUntil;
    }
    chain = chain.since(planTime(now));
  }

  /** When the robot will start to brake if it gets no further all-clear. */
  private double brakeDeadline() {
    boolean moves = false;
    for (Plan plan : chain.plans()) {
      moves |=
          plan.trajectory().intervals() > 0
              && Math.min(plan.end(), chain.newest().end()) + offset > clearUntil;
    }
    return moves && isOnPlan() ? clearUntil : Double.POSITIVE_INFINITY;
  }

  @Override
  public double nextChange(double now) {
    return now < brakesAt + brakingTime
        ? Math.min(brakeDeadline(), brakesAt + brakingTime)
        : Double.POSITIVE_INFINITY;
  }

  private boolean isOnPlan() {
    return brakesAt == Double.POSITIVE_INFINITY && latest == Double.POSITIVE_INFINITY;
  }

  @Override
  public double planTime(double now) {
    double braking = Math.min(Math.max(0, now - brakesAt), brakingTime);
    double clock = Math.min(now, brakesAt) + braking - braking * braking / (2 * brakingTime);
    return Math.min(latest, Math.max(earliest, clock - offset));
  }

  @Override
  public JointVector position(double now) {
    double time = planTime(now);
    return chain.isEmpty() ? home : chain.at(time).trajectory().position(time);
  }

  @Override
  public Message.Telemetry.Mode mode(double now) {
    if (halted) {
      return Message.Telemetry.Mode.HALTED;
    } else if (isOnPlan() && !chain.isEmpty()) {
      return Message.Telemetry.Mode.TRACKING;
    }
    boolean braking =
        latest == Double.POSITIVE_INFINITY && now >= brakesAt && now < brakesAt + brakingTime;
    return braking ? Message.Telemetry.Mode.BRAKING : Message.Telemetry.Mode.STOPPED;
  }

  @Override
  public boolean isAtRest(double now) {
    Message.Telemetry.Mode mode = mode(now);
    return mode == Message.Telemetry.Mode.TRACKING
        ? planTime(now) >= chain.newest().end()
        : mode != Message.Telemetry.Mode.BRAKING;
  }

  @Override
  public void clearUntil(double time, double now) {
    clearUntil = Math.max(time, now);
  }

  @Override
  public void halt(double now) {
    latest = planTime(now);
    halted = true;
  }

  @Override
  public void release() {
    halted = false;
  }

  @Override
  public void offer(Plan plan, double newOffset, double now, Consumer<Optional<String>> answer) {
    Optional<String> refusal = refusal(plan, newOffset, now, position(now), MEASURED_TOLERANCE);
    if (refusal.isEmpty()) {
      take(plan, newOffset);
    }
    answer.accept(refusal);
  }

  @Override
  public void withdraw(long plan, double now, Runnable done) {
    PlanChain shorter = chain.without(plan);
    if (shorter.number() != chain.number() && planTime(now) < chain.newest().start()) {
      chain = shorter;
      done.run();
    }
  }

  /** Goes back to the plans before a withdrawn one. */
  void revertTo(PlanChain shorter) {
    chain = shorter;
  }

  /** Commits to a plan that was found in order. */
  void take(Plan plan, double newOffset) {
    if (plan.parent() == Plan.MEASURED) {
      brakesAt = Double.POSITIVE_INFINITY;
      latest = halted ? plan.start() : Double.POSITIVE_INFINITY;
      earliest = plan.start();
    } else if (newOffset != offset) {
      earliest = chain.newest().end();
    }
    chain = chain.then(plan);
    offset = newOffset;
  }

  /** The driver's clock less the cell's. */
  double offset() {
    return offset;
  }

  /** The time after which the robot may only brake. */
  double allClear() {
    return clearUntil;
  }

  /** Whether a plan does nothing but stand near a position. */
  static boolean standsAt(Plan plan, JointVector position, double tolerance) {
    Trajectory motion = plan.trajectory();
    return motion.intervals() == 0
        && motion.joints() == position.size()
        && motion.endPosition().distanceTo(position) < tolerance;
  }

  /** Why a plan cannot be taken. A measured one must be within a tolerance of {@code position}. */
  Optional<String> refusal(
      Plan plan, double newOffset, double now, JointVector position, double tolerance) {
    if (plan.trajectory().joints() != home.size()) {
      return Optional.of("it is for another robot");
    } else if (plan.parent() == Plan.MEASURED) {
      return isAtRest(now) && standsAt(plan, position, tolerance)
          ? Optional.empty()
          : Optional.of("the robot does not stand there");
    } else if (mode(now) != Message.Telemetry.Mode.TRACKING) {
      return Optional.of(halted ? "the robot is halted" : "the robot has left its plan");
    } else if (plan.parent() != chain.number() || plan.start() <= chain.newest().start()) {
      return Optional.of("it does not branch from the committed plan");
    } else if (plan.start() + newOffset < now) {
      return Optional.of("its switch time has passed");
    } else if (newOffset != offset && !(isAtRest(now) && plan.start() >= chain.newest().end())) {
      return Optional.of("it would shift a running plan");
    }
    return clearUntil <= now ? Optional.of("the robot has no all-clear") : Optional.empty();
  }
}
