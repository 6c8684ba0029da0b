package org.armistice.agent;

import java.util.Optional;
import org.armistice.transport.Message;
import org.armistice.transport.Node;
import org.armistice.transport.Outbox;
import org.armistice.transport.Plan;
import org.armistice.transport.PlanChain;

/**
 * An agent's view of its robot: what the driver has acknowledged and measured, and nothing else.
 */
final class DriverLink {
  private final Outbox outbox;
  private final long run;
  private final long lease;
  private final ClockOffset clock = new ClockOffset();
  private PlanChain chain;
  private double offset;
  private Optional<Message.Commit> pending = Optional.empty();
  private Optional<Message.Telemetry> telemetry = Optional.empty();

  DriverLink(Outbox outbox, Message.Attached attached) {
    this.outbox = outbox;
    run = attached.run();
    lease = attached.lease();
    chain = new PlanChain(attached.plans());
  }

  long run() {
    return run;
  }

  /** A number above every plan and status number of this robot's earlier attachments. */
  long firstNumber() {
    return lease << 32;
  }

  /** The driver's clock less the agent's. */
  ClockOffset clock() {
    return clock;
  }

  PlanChain chain() {
    return chain;
  }

  /** The driver's clock less the cell's, as the committed plans use it. */
  double offset() {
    return offset;
  }

  /** The plan that has been handed over and not yet answered. */
  Optional<Plan> pending() {
    return pending.map(Message.Commit::plan);
  }

  Optional<Message.Telemetry> telemetry() {
    return telemetry;
  }

  /** How far along its plans the robot is known to have got. */
  double planTime() {
    return telemetry.map(Message.Telemetry::planTime).orElse(Double.NEGATIVE_INFINITY);
  }

  boolean isOnPlan() {
    return telemetry.isPresent() && telemetry.get().mode() == Message.Telemetry.Mode.TRACKING;
  }

  /** Whether the robot stands, and will until it gets a new plan. */
  boolean isSettled() {
    if (pending.isPresent() || telemetry.isEmpty()) {
      return false;
    }
    return isOnPlan()
        ? planTime() >= chain.newest().end()
        : telemetry.get().mode() != Message.Telemetry.Mode.BRAKING;
  }

  void poll(double clearUntil, double cellStart, double now) {
    outbox.send(Node.PLANT, new Message.Poll(lease, now, clearUntil, cellStart));
  }

  void commit(Plan plan, double newOffset) {
    pending = Optional.of(new Message.Commit(lease, plan, newOffset));
    outbox.send(Node.PLANT, pending.get());
  }

  /** Asks the driver to drop a plan that it holds or is about to. */
  void withdraw(long plan) {
    outbox.send(Node.PLANT, new Message.Withdraw(lease, plan));
  }

  void withdrawn(long plan) {
    chain = chain.without(plan);
  }

  void measured(Message.Telemetry state, double now) {
    clock.heard(state.driverClock(), now);
    if (!Double.isNaN(state.echo())) {
      clock.echoed(state.echo(), state.driverClock(), now);
    }
    telemetry = Optional.of(state);
    chain = chain.since(state.planTime());
  }

  /** Takes the driver's answer, and returns the plan that it is about. */
  Optional<Plan> answered(Message.Acknowledgement answer) {
    Optional<Message.Commit> commit = pending.filter(sent -> sent.plan().number() == answer.plan());
    if (commit.isEmpty()) {
      return Optional.empty();
    }
    pending = Optional.empty();
    Plan plan = commit.get().plan();
    if (answer.accepted()) {
      chain = chain.then(plan);
      offset = commit.get().offset();
      telemetry = telemetry.map(old -> onTaking(plan, old));
    }
    return Optional.of(plan);
  }

  /**
   * The last measurement in the new plan's terms. Its clock offset may have set the plan time back.
   */
  private static Message.Telemetry onTaking(Plan plan, Message.Telemetry old) {
    boolean measured = plan.parent() == Plan.MEASURED;
    return new Message.Telemetry(
        Double.NaN,
        old.driverClock(),
        measured && old.mode() != Message.Telemetry.Mode.HALTED
            ? Message.Telemetry.Mode.TRACKING
            : old.mode(),
        plan.number(),
        measured ? plan.start() : Math.min(plan.start(), old.planTime()),
        old.position());
  }
}
