package org.armistice.drivers;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.armistice.cell.RigidBodySettings;
import org.armistice.cell.Robot;
import org.armistice.cell.SafetySettings;
import org.armistice.collision.Load;
import org.armistice.kinematics.JointVector;
import org.armistice.transport.Message;
import org.armistice.transport.Plan;
import org.armistice.transport.PlanChain;

/**
 * A simulated arm with masses, which a computed-torque controller holds to its plans.
 *
 * <p>An arm that gets farther from its plan than the tracking tolerance stops dead, as in a
 * protective stop. Brakes hold it then, and at the start, until it has a plan to follow.
 */
final class RigidBodyDriver implements Driver {
  private static final double STEP = ComputedTorque.PERIOD;

  private final PlanFollower follower;
  private final RigidArm arm;
  private final ComputedTorque controller;
  private final TrackingWatch watch;
  private final double noise;
  private final RandomGenerator random;

  /** The time of the arm's state, or NaN while the brakes hold it. */
  private double time = Double.NaN;

  private boolean halted;

  RigidBodyDriver(
      Robot robot, SafetySettings safety, RigidBodySettings settings, SplittableRandom random) {
    this.random = random;
    follower = new PlanFollower(robot.home(), safety);
    arm = new RigidArm(robot, settings, random);
    controller = new ComputedTorque(robot.arm(), settings);
    watch = new TrackingWatch(robot, safety.trackingTolerance());
    noise = settings.sensorNoise();
  }

  @Override
  public void advance(double now) {
    while (time + STEP <= now) {
      arm.move(STEP);
      time += STEP;
      control();
    }
    follower.advance(now);
    if (!halted && !watch.isPaused(now)) {
      follower.release();
    }
  }

  private void control() {
    follower.advance(time);
    Optional<Load> load = follower.chain().at(follower.planTime(time)).progress().load();
    JointVector wanted = follower.position(time);
    JointVector actual = arm.positionIn(0);
    if (!watch.accepts(wanted, actual, load, time)) {
      stopDead(time);
      return;
    }
    double[] measured = actual.toArray();
    for (int j = 0; j < measured.length && noise > 0; j++) {
      measured[j] += noise * random.nextGaussian();
    }
    arm.hold(load);
    arm.apply(
        controller.torques(
            measured, wanted, follower.position(time + STEP), follower.position(time + 2 * STEP)));
  }

  private void stopDead(double now) {
    follower.halt(now);
    lock(now);
  }

  private void lock(double now) {
    arm.move(sinceState(now));
    arm.lock();
    controller.reset();
    time = Double.NaN;
  }

  private double sinceState(double now) {
    return Double.isNaN(time) ? 0 : now - time;
  }

  @Override
  public void offer(Plan plan, double offset, double now, Consumer<Optional<String>> answer) {
    Optional<String> refusal =
        follower.refusal(plan, offset, now, position(now), TrackingWatch.SAME_PLACE);
    if (refusal.isEmpty()) {
      follower.take(plan, offset);
      if (plan.parent() == Plan.MEASURED) {
        lock(now);
      } else if (Double.isNaN(time)) {
        time = now;
      }
    }
    answer.accept(refusal);
  }

  @Override
  public void withdraw(long plan, double now, Runnable done) {
    follower.withdraw(plan, now, done);
  }

  @Override
  public double nextChange(double now) {
    return now + Plant.TRACE_STEP;
  }

  @Override
  public PlanChain chain() {
    return follower.chain();
  }

  @Override
  public double planTime(double now) {
    return follower.planTime(now);
  }

  @Override
  public JointVector position(double now) {
    return arm.positionIn(sinceState(now));
  }

  @Override
  public Message.Telemetry.Mode mode(double now) {
    return follower.mode(now);
  }

  @Override
  public boolean isAtRest(double now) {
    return follower.isAtRest(now);
  }

  @Override
  public void clearUntil(double until, double now) {
    follower.clearUntil(until, now);
  }

  @Override
  public void halt(double now) {
    halted = true;
    stopDead(now);
  }

  @Override
  public void release() {
    halted = false;
  }

  @Override
  public void close(double now) {
    watch.report();
  }
}
