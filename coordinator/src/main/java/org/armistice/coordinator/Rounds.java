package org.armistice.coordinator;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.HdrHistogram.Histogram;
import org.armistice.cell.Cell;
import org.armistice.transport.Message;
import org.armistice.transport.Outbox;
import org.armistice.transport.Plan;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The cycle of a run: tell each agent what it needs, collect the proposals, and judge them. */
final class Rounds implements GroupRounds.Chair {
  private static final Logger LOG = LoggerFactory.getLogger(Rounds.class);

  /** The share of a round for which proposals are collected, so as to judge them in order. */
  private static final double COLLECTING = 0.3;

  /** Until this share of a round, a robot that lost to a rival may try again. */
  private static final double RETRYING = 0.5;

  final Histogram gateNanos = new Histogram(2);

  private final Run run;
  private final double period;
  private final Outbox outbox;
  private final Runnable journal;
  private final LongSupplier stopwatchNanos;
  private final Predictions predictions;
  private final GroupRounds group;
  private final Set<Member> awaited = new HashSet<>();
  private final Set<Member> retried = new HashSet<>();
  private final Map<Member, Plan> collected = new LinkedHashMap<>();
  private final Map<Member, String> lastRejection = new HashMap<>();
  private long number;
  private long firstOfRound;
  private double began;
  private double next;
  private long nanosThisRound;

  /** {@code journal} stores the run, and is called before any admission is sent. */
  Rounds(
      Cell cell,
      Run run,
      Outbox outbox,
      Runnable journal,
      LongSupplier stopwatchNanos,
      double time) {
    this.run = run;
    this.outbox = outbox;
    this.journal = journal;
    this.stopwatchNanos = stopwatchNanos;
    period = cell.mpc().roundPeriod();
    predictions = new Predictions(cell);
    group = new GroupRounds(cell, run, outbox, predictions, this);
    next = time;
  }

  double nextTick() {
    return Math.min(group.nextTick(), due());
  }

  private double due() {
    return awaited.isEmpty() ? next : Math.min(next, began + COLLECTING * period);
  }

  /** Does what is due, and tells whether a round has begun. */
  boolean tick(double time) {
    group.tick(time);
    if (time + 1e-9 < due()) {
      return false;
    }
    awaited.clear();
    judge(time);
    if (time + 1e-9 < next) {
      return false;
    }
    begin(time);
    return true;
  }

  private void begin(double time) {
    if (!run.hasStarted()
        && run.members.values().stream().allMatch(member -> member.isReady(time))) {
      run.startedAt = time;
      run.members.values().forEach(member -> member.lead.expectRush());
      journal.run();
      LOG.atInfo().addKeyValue("event", "ready").log("all {} robots are ready", run.members.size());
    }
    double grid = run.hasStarted() ? run.startedAt : 0;
    began = grid + Math.floor((time - grid) / period + 1e-6) * period;
    next = began + period;
    run.tidy(time);
    run.allClear.update(run.members.values(), time);
    if (run.hasStarted()) {
      if (run.rounds++ > 0) {
        gateNanos.recordValue(nanosThisRound);
      }
      nanosThisRound = 0;
      run.members.values().forEach(member -> member.statistics.account(member, period, time));
      run.rightOfWay.decide(run.members.values(), time);
    }
    group.begin(began, time);
    retried.clear();
    firstOfRound = number + 1;
    run.members.values().stream()
        .filter(member -> member.linked && member.status().isPresent())
        .forEach(member -> ask(member, time));
  }

  @Override
  public void ask(Member member, double time) {
    boolean mayPlan =
        run.hasStarted()
            && !run.allClear.isStopping(time)
            && !member.astray
            && !member.plans.committed().isEmpty();
    boolean carries = group.has(member);
    double switchTime =
        !mayPlan ? Double.NaN : carries ? group.switchTime() : began + member.lead.seconds();
    Message.Status last = member.status().orElseThrow();
    if (mayPlan && !carries && member.lead.rounds() == 1 && member.isReady(time)) {
      awaited.add(member);
    }
    member.greeted = true;
    outbox.send(
        member.name(),
        new Message.Round(
            run.id,
            run.epoch,
            ++number,
            time,
            last.sequence(),
            member.heardAt(),
            run.startedAt,
            switchTime,
            member.plans.committed().number(),
            run.allClear.until(member),
            member.directive,
            !mayPlan
                ? List.of()
                : carries
                    ? group.tell(member, number)
                    : predictions.around(member, switchTime, time),
            run.ledger.mayRestNear(member).stream()
                .filter(object -> run.gate.isFree(object, member))
                .toList(),
            run.work.ordersFor(member)));
  }

  /** Takes an agent's answer. Judging waits for the other prompt agents, and for no slow one. */
  void answered(Member member, Message.Status status, double time) {
    if (group.has(member)) {
      group.answered(member, status, time);
      return;
    }
    if (status.round() >= firstOfRound) {
      awaited.remove(member);
    }
    status
        .proposal()
        .filter(plan -> !member.plans.isGivenUp(plan.number()))
        .ifPresent(plan -> collected.put(member, plan));
    if (awaited.isEmpty()) {
      judge(time);
    }
  }

  private void judge(double time) {
    if (collected.isEmpty()) {
      return;
    }
    List<Member> proposers = collected.keySet().stream().sorted(run.rightOfWay.order()).toList();
    Map<Member, Plan> plans = new HashMap<>(collected);
    collected.clear();
    Map<Member, Gate.Ruling> rulings = new LinkedHashMap<>();
    for (Member member : proposers) {
      rulings.put(
          member,
          run.allClear.isStopping(time) || member.astray
              ? new Gate.Ruling.Rejected("the cell is stopping", false)
              : timed(
                  () -> run.gate.judge(member, Objects.requireNonNull(plans.get(member)), time)));
    }
    if (rulings.containsValue(new Gate.Ruling.Admitted())) {
      journal.run();
    }
    rulings.forEach(
        (member, ruling) ->
            announce(member, Objects.requireNonNull(plans.get(member)), ruling, time));
  }

  @Override
  public Gate.Ruling timed(Supplier<Gate.Ruling> judgement) {
    long before = stopwatchNanos.getAsLong();
    Gate.Ruling ruling = judgement.get();
    nanosThisRound += stopwatchNanos.getAsLong() - before;
    return ruling;
  }

  @Override
  public void journal() {
    journal.run();
  }

  @Override
  public void announce(Member member, Plan plan, Gate.Ruling ruling, double time) {
    member.statistics.proposals++;
    if (ruling instanceof Gate.Ruling.Rejected rejected) {
      member.statistics.rejected++;
      boolean first = lastRejection.put(member, rejected.reason()) == null;
      (first ? LOG.atInfo() : LOG.atDebug())
          .addKeyValue("robot", member.name())
          .addKeyValue("round", run.rounds)
          .addKeyValue("event", "rejected")
          .log("a plan of {} is rejected: {}", member.name(), rejected.reason());
      outbox.send(
          member.name(),
          new Message.Verdict(
              run.epoch, plan.number(), Message.Verdict.Outcome.REJECTED, rejected.reason()));
      if (rejected.rival()
          && !group.has(member)
          && member.lead.rounds() == 1
          && time < began + RETRYING * period
          && retried.add(member)) {
        ask(member, time);
      }
      return;
    }
    boolean late = ruling instanceof Gate.Ruling.Late;
    member.statistics.late += late ? 1 : 0;
    lastRejection.remove(member);
    outbox.send(
        member.name(),
        new Message.Verdict(
            run.epoch,
            plan.number(),
            late ? Message.Verdict.Outcome.LATE : Message.Verdict.Outcome.ADMITTED,
            ""));
  }
}
