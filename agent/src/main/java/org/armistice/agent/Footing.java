package org.armistice.agent;

import java.util.Optional;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Trajectory;
import org.armistice.transport.Grip;
import org.armistice.transport.Message;
import org.armistice.transport.Plan;
import org.armistice.transport.Progress;

/**
 * The one way back from every break in an agent's routine, be it a restart, a new coordinator or a
 * robot that left its plan: wait until the robot stands, and commit a measured plan that says where
 * it is and what it has done. Nothing before that plan matters afterwards, not even the old time
 * base.
 */
final class Footing {
  /** An agent is ready once its clock is this good, or once it has tried for this long. */
  private static final double GOOD_CLOCK = 0.01;

  private static final double SYNC_PATIENCE = 3;

  private final DriverLink driver;
  private final CoordinatorLink coordinator;
  private final Clocks clocks;
  private long measured = Plan.MEASURED;
  private boolean found;

  /** No footing yet, between one attachment to the driver and one epoch of the coordinator. */
  Footing(DriverLink driver, CoordinatorLink coordinator) {
    this.driver = driver;
    this.coordinator = coordinator;
    clocks = new Clocks(driver.clock(), coordinator.clock());
  }

  DriverLink driver() {
    return driver;
  }

  CoordinatorLink coordinator() {
    return coordinator;
  }

  Clocks clocks() {
    return clocks;
  }

  /** Whether the driver's plans go back to a measured one in this epoch's time base. */
  boolean isFound() {
    return found;
  }

  /** Whether the agent could run a plan now. */
  boolean isReady(double now) {
    return found
        && driver.isOnPlan()
        && clocks.areKnown()
        && (clocks.errorOf(clocks.offset(), now) < GOOD_CLOCK
            || coordinator.age(now) > SYNC_PATIENCE);
  }

  /**
   * Whether it is time for a measured plan. A halted robot gets one too, so that the others need
   * not keep off the rest of its path, and another when it is released.
   */
  boolean needsMeasuring(Message.Telemetry telemetry) {
    if (!driver.isSettled() || !clocks.areKnown()) {
      return false;
    }
    return !found
        || (telemetry.mode() == Message.Telemetry.Mode.HALTED
            ? driver.chain().number() != measured
            : !driver.isOnPlan());
  }

  /** Commits a plan that says where the robot stands. A wait keeps the time that it has served. */
  void measure(long number, JointVector position, TaskBook book, TaskRules rules, double now) {
    double time = coordinator.cellTime(now);
    Progress done = book.progress();
    double served =
        driver.chain().isEmpty() || done.since() == 0
            ? 0
            : Math.max(0, driver.planTime() - done.since());
    Progress progress =
        new Progress(
            done.tasksDone(),
            time - served,
            done.load(),
            done.loadMoves(),
            done.placed(),
            done.passed());
    Optional<Grip> grip = rules.gripAt(position, book.tasks(), progress, coordinator.objects());
    measured = number;
    driver.commit(
        new Plan(number, Plan.MEASURED, Trajectory.rest(time, position), progress, grip, 0),
        clocks.offset());
  }

  /** Takes the driver's answer to a measured plan, which may be of an earlier epoch. */
  void answered(Message.Acknowledgement answer) {
    found = answer.accepted() && answer.plan() == measured;
  }

  /** The measured plan, for as long as the coordinator lacks it. */
  Optional<Plan> news() {
    return found && driver.chain().number() == measured && coordinator.lacks(measured)
        ? Optional.of(driver.chain().newest())
        : Optional.empty();
  }
}
