package org.armistice.coordinator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.armistice.cell.Carry;
import org.armistice.cell.Cell;
import org.armistice.transport.Directive;
import org.armistice.transport.Message;
import org.armistice.transport.Outbox;
import org.armistice.transport.Plan;
import org.armistice.transport.Prediction;

/**
 * The rounds of a carrying group: its members hear the same wishes and one switch time, and their
 * proposals stand or fall together.
 */
final class GroupRounds {
  /** A prompt member that has not answered is asked again after each such share of a round. */
  private static final double ASK_AGAIN = 0.2;

  private static final int MOST_ASKED_AGAIN = 3;
  private static final int REMEMBERED_ROUNDS = 1024;

  private final Run run;
  private final boolean gated;
  private final double period;
  private final Outbox outbox;
  private final Predictions predictions;
  private final Chair chair;
  private final List<Member> members;
  private final Optional<GraspRules> grasps;
  private final TreeMap<Long, Sitting> sittings = new TreeMap<>();
  private Sitting latest = new Sitting(Double.NaN, 0);
  private Optional<GroupAdmission> admission = Optional.empty();
  private double askAgainAt = Double.POSITIVE_INFINITY;
  private int askedAgain;

  /** What a group needs of the cell's rounds. */
  interface Chair {
    void ask(Member member, double time);

    /** Runs the gate on the stopwatch. */
    Gate.Ruling timed(Supplier<Gate.Ruling> judgement);

    void journal();

    void announce(Member member, Plan plan, Gate.Ruling ruling, double time);
  }

  /** One switch time, with what the members are told for it and what they have answered. */
  private static final class Sitting {
    final double switchTime;
    final double lead;
    final Map<Member, List<Prediction>> told = new HashMap<>();
    final Map<Member, Optional<Plan>> answers = new HashMap<>();

    Sitting(double switchTime, double lead) {
      this.switchTime = switchTime;
      this.lead = lead;
    }
  }

  GroupRounds(Cell cell, Run run, Outbox outbox, Predictions predictions, Chair chair) {
    this.run = run;
    this.outbox = outbox;
    this.predictions = predictions;
    this.chair = chair;
    gated = cell.safety().gate();
    period = cell.mpc().roundPeriod();
    members =
        cell.carry().map(Carry::robots).orElse(List.of()).stream()
            .map(name -> Objects.requireNonNull(run.members.get(name)))
            .toList();
    grasps = cell.carry().map(carry -> new GraspRules(carry, members));
  }

  boolean has(Member member) {
    return members.contains(member);
  }

  /** Begins a round. The lead is twice the slowest member's, to leave time for a withdrawal. */
  void begin(double began, double time) {
    double lead = members.stream().mapToDouble(member -> member.lead.seconds()).max().orElse(0);
    boolean open = run.hasStarted() && isSettled() && !members.isEmpty();
    latest = new Sitting(open ? began + 2 * lead : Double.NaN, lead);
    askAgainAt = open && lead <= period ? time + ASK_AGAIN * period : Double.POSITIVE_INFINITY;
    askedAgain = 0;
    for (Member member : open ? members : List.<Member>of()) {
      List<Prediction> told = new ArrayList<>(predictions.around(member, latest.switchTime, time));
      predictions.ofItself(member, latest.switchTime, time).ifPresent(told::add);
      latest.told.put(member, told);
    }
    shareDirectives();
  }

  /** The group gives way as one, and never to itself. */
  private void shareDirectives() {
    List<Directive.Way> ways =
        members.stream()
            .flatMap(member -> member.directive.yieldsTo().stream())
            .filter(way -> members.stream().noneMatch(member -> member.name().equals(way.robot())))
            .distinct()
            .toList();
    for (Member member : members) {
      if (member.directive.kind() != Directive.Kind.PAUSE) {
        member.directive =
            ways.isEmpty() ? Directive.GO : new Directive(Directive.Kind.YIELD, ways);
      }
    }
  }

  private boolean isSettled() {
    return admission.map(GroupAdmission::isSettled).orElse(true);
  }

  /** The switch time of this round, or NaN while an earlier admission is undecided. */
  double switchTime() {
    return latest.switchTime;
  }

  /** What the round of this number tells a member of its neighbours, and of its own wish. */
  List<Prediction> tell(Member member, long round) {
    if (!Double.isNaN(latest.switchTime)) {
      sittings.put(round, latest);
    }
    if (sittings.size() > REMEMBERED_ROUNDS) {
      sittings.pollFirstEntry();
    }
    return latest.told.getOrDefault(member, List.of());
  }

  double nextTick() {
    return Math.min(
        askAgainAt, admission.map(GroupAdmission::nextTick).orElse(Double.POSITIVE_INFINITY));
  }

  void tick(double time) {
    admission.ifPresent(open -> open.tick(time));
    if (time + 1e-9 >= askAgainAt) {
      List<Member> silent =
          members.stream().filter(m -> m.isReady(time) && !latest.answers.containsKey(m)).toList();
      boolean again = !silent.isEmpty() && ++askedAgain < MOST_ASKED_AGAIN;
      askAgainAt = again ? time + ASK_AGAIN * period : Double.POSITIVE_INFINITY;
      silent.forEach(member -> chair.ask(member, time));
    }
  }

  /** Takes a member's status. One that answers without a proposal keeps its plan. */
  void answered(Member member, Message.Status status, double time) {
    admission.ifPresent(open -> open.heard(member, time));
    Sitting sitting = sittings.get(status.round());
    if (sitting != null
        && sitting.answers.putIfAbsent(member, status.proposal()) == null
        && sitting.answers.size() == members.size()) {
      judge(sitting, time);
    }
  }

  private void judge(Sitting sitting, double time) {
    Map<Member, Plan> plans = new LinkedHashMap<>();
    for (Member member : members) {
      Objects.requireNonNull(sitting.answers.get(member))
          .ifPresent(plan -> plans.put(member, plan));
    }
    if (plans.isEmpty()
        || !isSettled()
        || plans.entrySet().stream().anyMatch(GroupRounds::isStale)) {
      return;
    }
    Gate.Ruling ruling =
        sitting.switchTime - time < sitting.lead
            ? new Gate.Ruling.Late()
            : chair.timed(() -> admit(plans, sitting.switchTime, time));
    if (ruling instanceof Gate.Ruling.Admitted) {
      chair.journal();
      admission = Optional.of(new GroupAdmission(run, outbox, plans, sitting.switchTime, time));
    }
    plans.forEach((member, plan) -> chair.announce(member, plan, ruling, time));
  }

  /** On a slow network, an earlier sitting may have overtaken a proposal. */
  private static boolean isStale(Map.Entry<Member, Plan> proposal) {
    LivePlans known = proposal.getKey().plans;
    Plan plan = proposal.getValue();
    return known.isGivenUp(plan.number()) || plan.parent() != known.committed().number();
  }

  /** Makes all the plans live, or none. Each passes the gate like any other, partners included. */
  private Gate.Ruling admit(Map<Member, Plan> plans, double switchTime, double time) {
    if (run.allClear.isStopping(time)
        || !members.stream().allMatch(member -> member.isReady(time))) {
      return new Gate.Ruling.Rejected("not all of the group can move", false);
    }
    Gate.Ruling ruling = new Gate.Ruling.Admitted();
    for (Map.Entry<Member, Plan> entry : plans.entrySet()) {
      if (entry.getValue().start() != switchTime) {
        ruling = new Gate.Ruling.Rejected("it does not start at its group's switch time", false);
      } else if (ruling instanceof Gate.Ruling.Admitted) {
        ruling = run.gate.judge(entry.getKey(), entry.getValue(), time);
      }
    }
    if (ruling instanceof Gate.Ruling.Admitted && gated) {
      List<Plan> committed = members.stream().map(m -> m.plans.committed().newest()).toList();
      List<Plan> next =
          members.stream().map(m -> plans.getOrDefault(m, m.plans.committed().newest())).toList();
      ruling =
          grasps
              .flatMap(rules -> rules.broken(committed, next, switchTime))
              .<Gate.Ruling>map(reason -> new Gate.Ruling.Rejected(reason, false))
              .orElse(ruling);
    }
    if (!(ruling instanceof Gate.Ruling.Admitted)) {
      plans.forEach((member, plan) -> member.plans.remove(plan.number()));
    }
    return ruling;
  }
}
