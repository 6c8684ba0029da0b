package org.armistice.agent;

import java.util.Optional;
import java.util.function.LongSupplier;
import org.armistice.cell.Cell;
import org.armistice.cell.Robot;
import org.armistice.transport.Agenda;
import org.armistice.transport.Journal;
import org.armistice.transport.Message;
import org.armistice.transport.Node;
import org.armistice.transport.Outbox;
import org.armistice.transport.Plan;
import org.armistice.transport.Progress;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One robot's daemon: it proposes a plan each round, commits what the gate admits, and reports only
 * what its driver has acknowledged.
 */
public final class Agent implements Node {
  private static final Logger LOG = LoggerFactory.getLogger(Agent.class);
  private static final double HEARTBEAT = 0.25;

  /** A plan's clock error covers the drift for this long, or until a longer plan has run out. */
  private static final double DRIFT_HORIZON = 12;

  private final Cell cell;
  private final Robot robot;
  private final Outbox outbox;
  private final TaskRules rules;
  private final Pilot pilot;
  private final TaskBook book;
  private final Reports reports;

  /** None while the driver is not attached. */
  private @Nullable Footing footing;

  private Proposals proposals = new Proposals(0);
  private int rejections;
  private double pendingRoundSentAt = Double.NaN;
  private double nextTick = Double.POSITIVE_INFINITY;

  /**
   * What an agent keeps across a restart.
   *
   * @param run the run that the rest belongs to
   * @param epoch the highest that it has obeyed
   */
  public record Memory(String cell, long run, long epoch, Progress progress, Agenda agenda) {}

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
    reports = new Reports(robot, book, outbox);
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
      footing = null;
    }
  }

  @Override
  public void receive(String peer, Message message, double now) {
    if (message instanceof Message.Attached attached) {
      attach(attached, now);
    }
    Footing current = footing;
    if (current == null) {
      return;
    }
    if (message instanceof Message.Round round) {
      onRound(current, round, now);
    } else if (message instanceof Message.Verdict verdict && verdict.epoch() == book.epoch()) {
      onVerdict(current, verdict, now);
    } else if (message instanceof Message.Withdrawn withdrawn) {
      current.driver().withdrawn(withdrawn.plan());
      report(current, now);
    } else if (message instanceof Message.Acknowledgement answer) {
      current.driver().answered(answer).ifPresent(plan -> onAnswer(current, plan, answer, now));
    } else if (message instanceof Message.Telemetry telemetry) {
      onTelemetry(current, telemetry, now);
    }
  }

  @Override
  public void tick(double now) {
    if (now >= nextTick) {
      nextTick = now + HEARTBEAT;
      if (footing != null) {
        footing.driver().poll(Double.NaN, Double.NaN, now);
        report(footing, now);
      }
    }
  }

  @Override
  public double nextTick() {
    return nextTick;
  }

  private void attach(Message.Attached attached, double now) {
    DriverLink driver = new DriverLink(outbox, attached);
    book.open(attached.run());
    proposals = new Proposals(driver.firstNumber());
    footing = new Footing(driver, new CoordinatorLink(driver.firstNumber(), now));
    nextTick = now;
  }

  private void onRound(Footing before, Message.Round round, double now) {
    DriverLink driver = before.driver();
    if (round.run() != driver.run() || round.epoch() < book.epoch()) {
      return;
    }
    Footing current = before;
    if (round.epoch() > book.epoch()) {
      book.obey(round.epoch());
      proposals.giveUpAll();
      current = new Footing(driver, before.coordinator().successor(now));
      footing = current;
    }
    if (!current.coordinator().heard(round, now)) {
      return;
    }
    book.follow(round.orders());
    nextTick = now + HEARTBEAT;
    Clocks clocks = current.clocks();
    if (clocks.areKnown()) {
      driver.poll(
          clocks.notAfter(round.clearUntil(), now), round.startedAt() + clocks.offset(), now);
    } else {
      driver.poll(Double.NaN, Double.NaN, now);
    }
    boolean mayPlan =
        current.isReady(now)
            && driver.pending().isEmpty()
            && round.switchTime() > driver.chain().newest().start() + TaskRules.INSTANT
            && round.switchTime() > current.coordinator().cellTime(now);
    Optional<Plan> proposal = mayPlan ? propose(driver, clocks, round, now) : Optional.empty();
    reports.send(current, proposals, Optional.of(round), proposal, now);
  }

  private Optional<Plan> propose(
      DriverLink driver, Clocks clocks, Message.Round round, double now) {
    Plan committed = TaskBook.notBefore(driver.chain().newest(), round.startedAt());
    double offset =
        driver.isSettled() && round.switchTime() >= committed.end()
            ? clocks.offset()
            : driver.offset();
    double clockError = clocks.errorOf(offset, now) + ClockOffset.DRIFT * DRIFT_HORIZON;
    Pilot.Result result = pilot.steer(round, committed, book.tasks(), clockError, rejections);
    reports.planned(result);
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
                        clockError
                            + ClockOffset.DRIFT
                                * Math.max(0, motion.end() - round.sentAt() - DRIFT_HORIZON)));
    plan.ifPresent(proposal -> proposals.add(new Proposals.Open(proposal, offset, round.sentAt())));
    return plan;
  }

  private void onVerdict(Footing current, Message.Verdict verdict, double now) {
    DriverLink driver = current.driver();
    Optional<Proposals.Open> taken = proposals.take(verdict.plan());
    if (verdict.outcome() == Message.Verdict.Outcome.REJECTED) {
      rejections++;
    } else if (verdict.outcome() == Message.Verdict.Outcome.ADMITTED && taken.isPresent()) {
      rejections = 0;
      Plan plan = taken.get().plan();
      if (driver.pending().isEmpty() && plan.parent() == driver.chain().number()) {
        pendingRoundSentAt = taken.get().roundSentAt();
        driver.commit(plan, taken.get().offset());
      }
    } else if (verdict.outcome() != Message.Verdict.Outcome.LATE) {
      // A group's admissions and withdrawals are repeated until a status answers them.
      if (verdict.outcome() == Message.Verdict.Outcome.WITHDRAWN) {
        proposals.giveUpTo(verdict.plan());
        driver.withdraw(verdict.plan());
      }
      report(current, now);
    }
  }

  private void onAnswer(Footing current, Plan plan, Message.Acknowledgement answer, double now) {
    if (plan.parent() == Plan.MEASURED) {
      current.answered(answer);
    } else if (current.isFound()) {
      reports.handedOverAfter(current.coordinator().cellTime(now) - pendingRoundSentAt);
      if (!answer.accepted() && current.driver().isOnPlan()) {
        reports.missed();
      }
    }
    if (answer.accepted()) {
      proposals.giveUpAll();
    } else {
      LOG.debug("{}: the driver refused a plan: {}", robot.name(), answer.reason());
    }
    report(current, now);
  }

  private void onTelemetry(Footing current, Message.Telemetry telemetry, double now) {
    DriverLink driver = current.driver();
    boolean wasOnPlan = driver.isOnPlan();
    driver.measured(telemetry, now);
    if (!driver.chain().isEmpty()) {
      Plan running =
          TaskBook.notBefore(
              driver.chain().at(driver.planTime()),
              current.isFound() ? current.coordinator().startedAt() : 0);
      book.confirm(rules.progressAt(running, book.tasks(), driver.planTime()));
    }
    if (wasOnPlan && !driver.isOnPlan()) {
      LOG.atWarn()
          .addKeyValue("robot", robot.name())
          .addKeyValue("event", "off-plan")
          .log("{} has left its plan", robot.name());
      proposals.giveUpAll();
    }
    if (current.needsMeasuring(telemetry)) {
      proposals.giveUpAll();
      current.measure(proposals.nextNumber(), telemetry.position(), book, rules, now);
    } else if (wasOnPlan != driver.isOnPlan()
        || (cell.safety().suddenStops() && current.coordinator().isFresh(now))) {
      report(current, now);
    }
  }

  private void report(Footing current, double now) {
    reports.send(current, proposals, Optional.empty(), Optional.empty(), now);
  }
}
