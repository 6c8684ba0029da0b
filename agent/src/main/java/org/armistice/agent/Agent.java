package org.armistice.agent;

import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.armistice.cell.Cell;
import org.armistice.cell.Robot;
import org.armistice.cell.Task;
import org.armistice.kinematics.Trajectory;
import org.armistice.transport.Grip;
import org.armistice.transport.Intent;
import org.armistice.transport.Journal;
import org.armistice.transport.Message;
import org.armistice.transport.Node;
import org.armistice.transport.Outbox;
import org.armistice.transport.Plan;
import org.armistice.transport.PlanChain;
import org.armistice.transport.Progress;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One robot's daemon: it proposes a plan each round, commits what the gate admits, and reports only
 * what its driver has acknowledged.
 *
 * <p>There is one way back from every break in that routine, be it a restart, a new coordinator or
 * a robot that left its plan: wait until the robot stands, and commit a measured plan that says
 * where it is and what it has done. Nothing before that plan matters afterwards, not even the old
 * time base.
 */
public final class Agent implements Node {
  private static final Logger LOG = LoggerFactory.getLogger(Agent.class);
  private static final double HEARTBEAT = 0.25;

  /** An agent is ready once its clock is this good, or once it has tried for this long. */
  private static final double GOOD_CLOCK = 0.01;

  private static final double SYNC_PATIENCE = 3;

  /** A plan's clock error must cover the drift until the plan has run out. */
  private static final double DRIFT_HORIZON = 12;

  private final Cell cell;
  private final Robot robot;
  private final Outbox outbox;
  private final TaskRules rules;
  private final Pilot pilot;
  private final TaskBook book;
  private @Nullable DriverLink driver;
  private CoordinatorLink coordinator = new CoordinatorLink(0, 0);
  private Proposals proposals = new Proposals(0);
  private boolean rebased;
  private Intent intent;
  private int rejections;
  private double pendingRoundSentAt = Double.NaN;
  private double latency = Double.NaN;
  private int late;
  private double nextTick = Double.POSITIVE_INFINITY;

  /**
   * What an agent keeps across a restart.
   *
   * @param run the run that the rest belongs to
   * @param epoch the highest that it has obeyed
   */
  public record Memory(
      String cell, long run, long epoch, Progress progress, List<Task> addedTasks) {}

  /** An agent for one robot of the cell. The stopwatch is only for the report. */
  public Agent(
      Cell cell,
      String robotName,
      Planner planner,
      Outbox outbox,
      Journal<Memory> journal,
      LongSupplier stopwatchNanos) {
    this.cell = cell;
    this.outbox = outbox;
    robot = cell.robot(robotName).orElseThrow();
    rules = new TaskRules(robot.arm(), cell.gripTime());
    pilot = new Pilot(cell, planner, rules, stopwatchNanos);
    book = new TaskBook(cell.fingerprint(), robot, journal);
    intent =
        new Intent(
            -1, Intent.Stance.BLOCKED, List.of(robot.home()), robot.home(), 0, 0, false, List.of());
  }

  @Override
  public void linked(String peer, double now) {
    if (peer.equals(PLANT)) {
      outbox.send(PLANT, new Message.Attach());
    } else {
      nextTick = now;
    }
  }

  @Override
  public void unlinked(String peer, double now) {
    if (peer.equals(PLANT)) {
      driver = null;
    }
  }

  @Override
  public void receive(String peer, Message message, double now) {
    if (message instanceof Message.Attached attached) {
      attach(attached, now);
    }
    DriverLink link = driver;
    if (link == null) {
      return;
    }
    if (message instanceof Message.Round round) {
      onRound(link, round, now);
    } else if (message instanceof Message.Verdict verdict && verdict.epoch() == book.epoch()) {
      onVerdict(link, verdict, now);
    } else if (message instanceof Message.Acknowledgement answer) {
      link.answered(answer).ifPresent(plan -> onAnswer(link, plan, answer, now));
    } else if (message instanceof Message.Telemetry telemetry) {
      onTelemetry(link, telemetry, now);
    }
  }

  @Override
  public void tick(double now) {
    if (now >= nextTick) {
      nextTick = now + HEARTBEAT;
      if (driver != null) {
        driver.poll(Double.NaN, Double.NaN, now);
        report(driver, now);
      }
    }
  }

  @Override
  public double nextTick() {
    return nextTick;
  }

  private void attach(Message.Attached attached, double now) {
    DriverLink link = new DriverLink(outbox, attached);
    driver = link;
    book.open(attached.run());
    proposals = new Proposals(link.firstNumber());
    coordinator = new CoordinatorLink(link.firstNumber(), now);
    rebased = false;
    nextTick = now;
  }

  private void onRound(DriverLink link, Message.Round round, double now) {
    if (round.run() != link.run() || round.epoch() < book.epoch()) {
      return;
    }
    if (round.epoch() > book.epoch()) {
      book.obey(round.epoch());
      proposals.giveUpAll();
      coordinator = coordinator.successor(now);
      rebased = false;
    }
    if (!coordinator.heard(round, now)) {
      return;
    }
    book.add(round.firstAddedTask(), round.addedTasks());
    nextTick = now + HEARTBEAT;
    if (isSynchronised(link)) {
      double offset = bestOffset(link);
      link.poll(
          round.clearUntil() + offset - clockError(link, offset, now),
          round.startedAt() + offset,
          now);
    } else {
      link.poll(Double.NaN, Double.NaN, now);
    }
    if (isReady(link, now)
        && link.pending().isEmpty()
        && round.switchTime() > link.chain().newest().start() + TaskRules.INSTANT
        && round.switchTime() > coordinator.cellTime(now)) {
      propose(link, round, now);
    } else {
      report(link, Optional.of(round), Optional.empty(), Double.NaN, Double.NaN, now);
    }
  }

  private void propose(DriverLink link, Message.Round round, double now) {
    Plan committed = TaskBook.notBefore(link.chain().newest(), round.startedAt());
    double offset =
        link.isSettled() && round.switchTime() >= committed.end()
            ? bestOffset(link)
            : link.offset();
    double clockError = clockError(link, offset, now) + ClockOffset.DRIFT * DRIFT_HORIZON;
    Pilot.Result result = pilot.steer(round, committed, book.tasks(), clockError, rejections);
    intent = result.intent();
    Optional<Plan> plan =
        result
            .motion()
            .map(
                motion ->
                    new Plan(
                        proposals.nextNumber(),
                        committed.number(),
                        motion,
                        result.progress(),
                        result.grip(),
                        clockError));
    plan.ifPresent(proposal -> proposals.add(new Proposals.Open(proposal, offset, round.sentAt())));
    report(link, Optional.of(round), plan, result.solveMillis(), result.cost(), now);
  }

  private void onVerdict(DriverLink link, Message.Verdict verdict, double now) {
    Optional<Proposals.Open> taken = proposals.take(verdict.plan());
    if (verdict.outcome() == Message.Verdict.Outcome.REJECTED) {
      rejections++;
    } else if (verdict.outcome() == Message.Verdict.Outcome.ADMITTED && taken.isPresent()) {
      rejections = 0;
      Plan plan = taken.get().plan();
      if (link.pending().isEmpty() && plan.parent() == link.chain().number()) {
        pendingRoundSentAt = taken.get().roundSentAt();
        link.commit(plan, taken.get().offset());
      }
    }
  }

  private void onAnswer(DriverLink link, Plan plan, Message.Acknowledgement answer, double now) {
    if (plan.parent() == Plan.MEASURED) {
      rebased = answer.accepted() && coordinator.measuredFor(plan.number());
    } else if (coordinator.clock().isKnown()) {
      latency = coordinator.cellTime(now) - pendingRoundSentAt;
    }
    if (answer.accepted()) {
      proposals.giveUpAll();
    } else {
      late += link.isOnPlan() && plan.parent() != Plan.MEASURED ? 1 : 0;
      LOG.debug("{}: the driver refused a plan: {}", robot.name(), answer.reason());
    }
    report(link, now);
  }

  private void onTelemetry(DriverLink link, Message.Telemetry telemetry, double now) {
    boolean wasOnPlan = link.isOnPlan();
    link.measured(telemetry, now);
    if (!link.chain().isEmpty()) {
      Plan running =
          TaskBook.notBefore(
              link.chain().at(link.planTime()), rebased ? coordinator.startedAt() : 0);
      book.confirm(rules.progressAt(running, book.tasks(), link.planTime()));
    }
    if (wasOnPlan && !link.isOnPlan()) {
      LOG.atWarn()
          .addKeyValue("robot", robot.name())
          .addKeyValue("event", "off-plan")
          .log("{} has left its plan", robot.name());
      proposals.giveUpAll();
    }
    boolean canMove = telemetry.mode() != Message.Telemetry.Mode.HALTED;
    if ((!rebased || !link.isOnPlan()) && link.isSettled() && canMove && isSynchronised(link)) {
      rebase(link, telemetry, now);
    } else if (wasOnPlan != link.isOnPlan()
        || (cell.safety().suddenStops() && coordinator.isFresh(now))) {
      report(link, now);
    }
  }

  /** Commits a plan that says where the robot stands. A wait keeps the time that it has served. */
  private void rebase(DriverLink link, Message.Telemetry telemetry, double now) {
    double time = coordinator.cellTime(now);
    Progress done = book.progress();
    double served =
        link.chain().isEmpty() || done.since() == 0
            ? 0
            : Math.max(0, link.planTime() - done.since());
    Progress progress =
        new Progress(done.tasksDone(), time - served, done.load(), done.loadMoves(), done.placed());
    Optional<Grip> grip =
        rules.gripAt(telemetry.position(), book.tasks(), progress, coordinator.objects());
    Plan plan =
        new Plan(
            proposals.nextNumber(),
            Plan.MEASURED,
            Trajectory.rest(time, telemetry.position()),
            progress,
            grip,
            0);
    proposals.giveUpAll();
    coordinator.measuring(plan.number());
    link.commit(plan, bestOffset(link));
  }

  private boolean isSynchronised(DriverLink link) {
    return coordinator.clock().isKnown() && link.clock().isKnown();
  }

  private boolean isReady(DriverLink link, double now) {
    return rebased
        && link.isOnPlan()
        && isSynchronised(link)
        && (clockError(link, bestOffset(link), now) < GOOD_CLOCK
            || coordinator.age(now) > SYNC_PATIENCE);
  }

  /** The best estimate of the driver's clock less the cell's. */
  private double bestOffset(DriverLink link) {
    return link.clock().estimate() - coordinator.clock().estimate();
  }

  private double clockError(DriverLink link, double offset, double now) {
    return Math.abs(offset - bestOffset(link))
        + link.clock().error(now)
        + coordinator.clock().error(now);
  }

  private void report(DriverLink link, double now) {
    report(link, Optional.empty(), Optional.empty(), Double.NaN, Double.NaN, now);
  }

  private void report(
      DriverLink link,
      Optional<Message.Round> round,
      Optional<Plan> proposal,
      double solveMillis,
      double cost,
      double now) {
    if (coordinator.clock().isKnown()) {
      proposals.giveUpBefore(coordinator.cellTime(now));
    }
    long givenUp =
        link.pending()
            .map(plan -> Math.min(plan.number() - 1, proposals.givenUp()))
            .orElse(proposals.givenUp());
    Optional<Plan> measured =
        Optional.of(link.chain())
            .filter(chain -> rebased && coordinator.lacks(chain.number()))
            .map(PlanChain::newest)
            .filter(plan -> plan.parent() == Plan.MEASURED);
    outbox.send(
        COORDINATOR,
        new Message.Status(
            link.run(),
            book.epoch(),
            coordinator.nextSequence(now),
            round.map(Message.Round::number).orElse(-1L),
            round.map(Message.Round::sentAt).orElse(Double.NaN),
            isReady(link, now),
            link.chain().number(),
            givenUp,
            measured,
            rebased ? link.planTime() : Double.NEGATIVE_INFINITY,
            !link.chain().isEmpty() && link.telemetry().isPresent() && !link.isOnPlan(),
            book.progress(),
            book.tasks().size(),
            intent,
            proposal,
            new Message.Effort(solveMillis, cost, latency, late)));
    latency = Double.NaN;
    late = 0;
  }
}
