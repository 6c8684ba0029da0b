package org.armistice.coordinator;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongSupplier;
import org.armistice.cell.Cell;
import org.armistice.collision.Spacing;
import org.armistice.transport.Intent;
import org.armistice.transport.Journal;
import org.armistice.transport.Message;
import org.armistice.transport.Node;
import org.armistice.transport.Outbox;
import org.armistice.transport.Plan;
import org.armistice.transport.RestingObject;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The cell's daemon: it runs the rounds, holds the gate and gives right of way.
 *
 * <p>It learns from the agents which run of the cell is under way. Its journal counts only if it is
 * of that cell and that run, and its epoch is above any that the journal or an agent has seen.
 */
public final class Coordinator implements Node {
  private static final Logger LOG = LoggerFactory.getLogger(Coordinator.class);

  /** A cell whose remaining tasks have all been blocked for this long will not finish by itself. */
  private static final double BLOCKED_FOR_GOOD = 20;

  private static final int REMEMBERED_RUNS = 16;

  private final Cell cell;
  private final Outbox outbox;
  private final Journal<Memory> journal;
  private final Journal<Work.Memory> workJournal;
  private final LongSupplier stopwatchNanos;
  private final Set<String> linked = new HashSet<>();
  private final Deque<Long> endedRuns = new ArrayDeque<>();
  private final Map<String, Boolean> earlyPauses = new HashMap<>();
  private Run run;
  private Rounds rounds;
  private boolean joined;
  private boolean superseded;
  private double now;
  private double blockedSince = Double.POSITIVE_INFINITY;
  private Optional<Map<String, List<String>>> blockersAtStop = Optional.empty();

  /**
   * What a coordinator leaves to its successor.
   *
   * @param cell the cell's fingerprint
   * @param origin cell time 0 on the host's monotonic clock
   * @param held where the objects that robots hold last rested
   */
  public record Memory(
      String cell,
      long run,
      long epoch,
      double origin,
      double savedAt,
      double startedAt,
      long rounds,
      List<RobotMemory> robots,
      List<RestingObject> resting,
      List<RestingObject> held,
      List<Spacing.Floor> floors) {}

  /** One robot's part of the journal: every plan that it may be running. */
  public record RobotMemory(
      String name, List<Plan> plans, boolean astray, boolean paused, Counts counts) {}

  /** A robot's counts for the report, as of the last admission. */
  public record Counts(int proposals, int rejected, int late) {}

  /** One whose work is not stored. */
  public Coordinator(Cell cell, Outbox outbox, Journal<Memory> journal, LongSupplier nanos) {
    this(cell, outbox, journal, Journal.inMemory(), nanos);
  }

  /** A coordinator that waits for its agents. The stopwatch is only for the report. */
  public Coordinator(
      Cell cell,
      Outbox outbox,
      Journal<Memory> journal,
      Journal<Work.Memory> workJournal,
      LongSupplier stopwatchNanos) {
    this.cell = cell;
    this.outbox = outbox;
    this.journal = journal;
    this.workJournal = workJournal;
    this.stopwatchNanos = stopwatchNanos;
    run = new Run(cell, 0, 0);
    rounds = new Rounds(cell, run, outbox, this::save, stopwatchNanos, Double.POSITIVE_INFINITY);
  }

  @Override
  public void linked(String robot, double time) {
    now = time;
    linked.add(robot);
    member(robot).linked = true;
    member(robot).lead.reset();
  }

  @Override
  public void unlinked(String robot, double time) {
    now = time;
    linked.remove(robot);
    member(robot).linked = false;
    LOG.atWarn()
        .addKeyValue("robot", robot)
        .addKeyValue("event", "unlinked")
        .log("{} is silent; the others treat it as an obstacle", robot);
  }

  @Override
  public void receive(String robot, Message message, double time) {
    now = time;
    if (superseded
        || !(message instanceof Message.Status status)
        || endedRuns.contains(status.run())) {
      return;
    }
    if (!joined || status.run() != run.id) {
      join(status.run());
    }
    Member member = member(robot);
    if (!member.greeted && status.epoch() >= run.epoch) {
      run.epoch = status.epoch() + 1;
      save();
    } else if (status.epoch() > run.epoch) {
      superseded = true;
      LOG.atError()
          .addKeyValue("event", "superseded")
          .log("{} obeys a newer coordinator; this one admits nothing more", robot);
      return;
    }
    if (isWellFormed(status.intent(), member)) {
      absorb(member, status, run.time(now));
    }
  }

  private static boolean isWellFormed(Intent intent, Member member) {
    int joints = member.robot.arm().joints();
    return intent.onward().size() == joints
        && intent.way().stream().allMatch(q -> q.size() == joints);
  }

  private void absorb(Member member, Message.Status status, double time) {
    List<String> blockedBefore = member.intent().map(Intent::blockedBy).orElse(List.of());
    boolean newest = member.heard(status, time);
    run.ledger.confirm(status.progress());
    if (status.epoch() != run.epoch) {
      return;
    }
    member.statistics.spent(status.effort());
    member.lead.answeredAfter(time - status.roundSentAt());
    member.lead.committedAfter(status.effort().latency());
    if (newest) {
      run.absorb(member, status, time);
      List<String> blockers = status.intent().blockedBy();
      if (!blockers.isEmpty() && !blockers.equals(blockedBefore)) {
        LOG.atWarn()
            .addKeyValue("robot", member.name())
            .addKeyValue("event", "blocked")
            .log("{} is blocked by {}", member.name(), String.join(", ", blockers));
      }
    }
    rounds.answered(member, status, time);
  }

  private void join(long id) {
    if (joined) {
      LOG.warn("the robots have started afresh, and so does the coordinator");
      endedRuns.addFirst(run.id);
      if (endedRuns.size() > REMEMBERED_RUNS) {
        endedRuns.removeLast();
      }
    }
    joined = true;
    run = new Run(cell, id, now);
    run.work.inherit(workJournal, id);
    journal
        .load()
        .filter(memory -> memory.cell().equals(cell.fingerprint()) && memory.run() == id)
        .ifPresent(
            memory -> {
              LOG.atInfo()
                  .addKeyValue("event", "resumed")
                  .log("resuming the run in the journal, after epoch {}", memory.epoch());
              run.inherit(memory, now);
            });
    earlyPauses.forEach((robot, paused) -> member(robot).paused = paused);
    earlyPauses.clear();
    run.epoch++;
    linked.forEach(robot -> member(robot).linked = true);
    rounds = new Rounds(cell, run, outbox, this::save, stopwatchNanos, run.time(now));
    save();
  }

  @Override
  public void tick(double time) {
    now = time;
    if (superseded || !joined) {
      return;
    }
    if (blockersAtStop.isPresent()) {
      run.members.values().forEach(member -> member.paused = true);
    }
    if (rounds.tick(run.time(now))) {
      if (run.hasStarted()) {
        run.work.update(run.time(now));
        storeWork();
      }
      boolean stuck =
          run.hasStarted()
              && run.members.values().stream()
                  .allMatch(
                      member ->
                          member.isMovable(run.time(now))
                              && (member.isDone(run.time(now))
                                  || member.is(Intent.Stance.BLOCKED)));
      blockedSince = stuck ? Math.min(blockedSince, now) : Double.POSITIVE_INFINITY;
    }
  }

  @Override
  public double nextTick() {
    return superseded ? Double.POSITIVE_INFINITY : run.clock(rounds.nextTick());
  }

  /** Brings every robot to rest on an admitted plan, for good. */
  public void stop() {
    blockersAtStop = blockersAtStop.or(() -> Optional.of(Overview.blockers(run)));
  }

  /** Lets a robot come to rest and stay there, or lets it go on. */
  public void pause(String robot, boolean paused) {
    member(robot).paused = paused;
    if (!joined) {
      earlyPauses.put(robot, paused);
    }
    save();
  }

  /** The tasks, jobs, objects and obstacles. After any change to them, call {@link #storeWork}. */
  public Work work() {
    return run.work;
  }

  /** Returns once all changes to the work would survive a crash. */
  public void storeWork() {
    if (joined) {
      run.work.store(workJournal, run.id);
    }
  }

  public Tally tally() {
    return Tally.of(run, rounds.gateNanos);
  }

  /** Whether a run that is not serving is over: done, stopped and at rest, or blocked for good. */
  public boolean isFinished() {
    double time = run.time(now);
    boolean atRest =
        run.members.values().stream()
            .allMatch(member -> member.plans.end() <= time && (member.paused || !member.linked));
    return Overview.isDone(run, time)
        || (blockersAtStop.isPresent() && (atRest || !joined || superseded))
        || now - blockedSince > BLOCKED_FOR_GOOD;
  }

  /** The cell as of the last call that brought the time. */
  public CellView view() {
    return Overview.view(run, isFinished(), run.time(now));
  }

  public RunReport report() {
    return Overview.report(
        cell,
        run,
        Statistics.timing(rounds.gateNanos),
        blockersAtStop.orElse(Map.of()),
        run.time(now));
  }

  private Member member(String robot) {
    return Objects.requireNonNull(run.members.get(robot), robot);
  }

  private void save() {
    if (joined) {
      journal.save(run.memory(now));
    }
  }
}
