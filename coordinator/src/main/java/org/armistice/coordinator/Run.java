package org.armistice.coordinator;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.armistice.cell.Bodies;
import org.armistice.cell.Cell;
import org.armistice.cell.Robot;
import org.armistice.collision.Contact;
import org.armistice.transport.Message;
import org.armistice.transport.Plan;
import org.armistice.transport.RestingObject;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The coordinator's knowledge of one run of the cell: its robots, objects, gate and time base. */
final class Run {
  private static final Logger LOG = LoggerFactory.getLogger(Run.class);

  /** A longer gap in the monotonic clock means that the host has been restarted. */
  private static final double LONGEST_OUTAGE = 86_400;

  final long id;
  final Map<String, Member> members = new LinkedHashMap<>();
  final ObjectLedger ledger;
  final Gate gate;
  final RightOfWay rightOfWay;
  final AllClear allClear;
  final Work work;
  long epoch;
  long rounds;

  /** When the cell became ready to move; NaN until then. */
  double startedAt = Double.NaN;

  private final Cell cell;
  private double origin;

  /** By this time every plan of the predecessor's has run out. */
  private double inheritedEnd = Double.POSITIVE_INFINITY;

  Run(Cell cell, long id, double now) {
    this.cell = cell;
    this.id = id;
    origin = now;
    Bodies bodies = new Bodies(cell);
    double largestLoad = cell.objects().stream().mapToDouble(Stock::span).max().orElse(0);
    for (Robot robot : cell.robots()) {
      Member member = new Member(robot, bodies, cell.mpc().roundPeriod(), largestLoad);
      members.put(robot.name(), member);
    }
    Member.introduce(members.values(), cell);
    ledger = new ObjectLedger(members.values(), cell.objects());
    gate = new Gate(cell, ledger);
    work = new Work(cell, members, ledger, gate);
    rightOfWay = new RightOfWay(cell, bodies);
    allClear = new AllClear(cell.safety());
  }

  /** The cell time. */
  double time(double now) {
    return now - origin;
  }

  /** The host's time. */
  double clock(double time) {
    return time + origin;
  }

  boolean hasStarted() {
    return !Double.isNaN(startedAt);
  }

  /**
   * Carries on from a predecessor. Until a robot reports afresh, it counts as being anywhere on the
   * journal's plans, so safety does not depend on the old time base. That is kept, where the clock
   * allows, only so that the run's times add up.
   */
  void inherit(Coordinator.Memory memory, double now) {
    double outage = now - memory.origin() - memory.savedAt();
    origin = outage >= 0 && outage < LONGEST_OUTAGE ? memory.origin() : now - memory.savedAt();
    epoch = memory.epoch();
    rounds = memory.rounds();
    startedAt = memory.startedAt();
    memory.resting().forEach(object -> ledger.enter(new ObjectLedger.Entry(object, false)));
    memory.held().forEach(object -> ledger.enter(new ObjectLedger.Entry(object, true)));
    gate.useFloors(memory.floors());
    double longest = 0;
    boolean allOnPlan = !cell.safety().suddenStops();
    for (Coordinator.RobotMemory stored : memory.robots()) {
      Member member = Objects.requireNonNull(members.get(stored.name()));
      stored.plans().forEach(plan -> member.plans.add(member.plans.sweep(plan)));
      member.inherited = true;
      member.astray = stored.astray() || !allOnPlan;
      member.paused = stored.paused();
      member.statistics.resume(stored.counts());

      longest = Math.max(longest, member.plans.end() - memory.savedAt());
    }
    inheritedEnd = time(now) + longest;
  }

  Coordinator.Memory memory(double now) {
    List<Coordinator.RobotMemory> robots = new ArrayList<>();
    for (Member member : members.values()) {
      List<Plan> plans = member.plans.all().stream().map(LivePlans.Live::plan).toList();
      robots.add(
          new Coordinator.RobotMemory(
              member.name(), plans, member.astray, member.paused, member.statistics.counts()));
    }
    return new Coordinator.Memory(
        cell.fingerprint(),
        id,
        epoch,
        origin,
        time(now),
        startedAt,
        rounds,
        robots,
        objects(false),
        objects(true),
        gate.floors());
  }

  List<RestingObject> objects(boolean held) {
    return ledger.entries().stream()
        .filter(entry -> entry.held() == held)
        .map(ObjectLedger.Entry::object)
        .toList();
  }

  /** Drops what can no longer matter. */
  void tidy(double time) {
    for (Member member : members.values()) {
      member.plans.forget(
          (cell.safety().suddenStops() || member.astray ? Math.min(time, member.onPlanAt) : time)
              - cell.safety().followingTime()
              - clockErrorOf(member));
      if (time > inheritedEnd && member.inherited && !member.astray) {
        member.plans.runOut();
      }
    }
    inheritedEnd = time > inheritedEnd ? Double.POSITIVE_INFINITY : inheritedEnd;
    gate.liftFloors(members);
    gate.passing.watch(members.values(), startedAt, time);
  }

  private static double clockErrorOf(Member member) {
    return member.plans.all().stream()
        .mapToDouble(live -> live.plan().clockError())
        .max()
        .orElse(0);
  }

  /** Learns from an agent's newest status of this epoch. */
  void absorb(Member member, Message.Status status, double time) {
    member.deadlines.check(member, status.progress(), startedAt);
    Optional<Plan> measured =
        status
            .measured()
            .filter(
                plan ->
                    plan.number() > member.plans.committed().number()
                        && plan.trajectory().intervals() == 0)
            .filter(plan -> plan.trajectory().joints() == member.robot.arm().joints());
    if (measured.isPresent()) {
      if (!member.inherited && !member.plans.endsAt(measured.get(), time)) {
        // The news that it stopped short may have been lost, or overtaken by this.
        allClear.lose(member, members.values(), time);
      }
      member.plans.restart(measured.get());
      member.inherited = false;
      member.astray = false;
      member.onPlanAt = measured.get().start();
      for (Contact contact : gate.latchFloors(member, time)) {
        LOG.atWarn()
            .addKeyValue("robot", member.name())
            .addKeyValue("event", "too-close")
            .log("{}; they may only part", contact.describe());
      }
    }
    if (member.inherited) {
      member.astray |= status.offPlan();
      return;
    }
    member.plans.reported(status.committed(), status.givenUp());
    if (status.committed() == member.plans.committed().number()) {
      if (status.offPlan()) {
        allClear.lose(member, members.values(), time);
      } else if (member.plans.firstMotionFrom(status.onPlanAt()) == Double.POSITIVE_INFINITY) {
        member.astray = false;
      }
      member.keptToPlansUntil(status.onPlanAt());
    }
  }
}
