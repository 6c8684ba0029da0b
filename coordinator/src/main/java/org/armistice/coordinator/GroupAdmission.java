package org.armistice.coordinator;

import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.armistice.transport.Message;
import org.armistice.transport.Outbox;
import org.armistice.transport.Plan;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Sees to it that all robots of a group switch to their admitted plans, or none.
 *
 * <p>Admissions are repeated until each robot says that its driver holds the plan. If one has not
 * by half the time to the switch, or has refused, all are withdrawn, and that is repeated too.
 * Until the outcome is known both of a robot's plans stay live, so the gate's invariant never
 * depends on it.
 */
final class GroupAdmission {
  private static final Logger LOG = LoggerFactory.getLogger(GroupAdmission.class);
  private static final double SHORTEST_REPEAT = 0.005;
  private static final int MOST_REPEATS = 32;

  private final Run run;
  private final Outbox outbox;
  private final Map<Member, Plan> plans;
  private final double switchTime;
  private final double deadline;
  private final double repeat;
  private final Set<Member> switched = new HashSet<>();
  private boolean withdrawn;
  private boolean agreed;
  private double next;

  /**
   * For plans that are live and journalled, and whose admissions are being sent for the first time.
   */
  GroupAdmission(Run run, Outbox outbox, Map<Member, Plan> plans, double switchTime, double time) {
    this.run = run;
    this.outbox = outbox;
    this.plans = plans;
    this.switchTime = switchTime;
    deadline = 0.5 * (time + switchTime);
    repeat = Math.max(SHORTEST_REPEAT, (switchTime - time) / MOST_REPEATS);
    plans.forEach((member, plan) -> member.plans.holdBack(plan.number()));
    next = time + repeat;
  }

  /** Whether it is known of every robot which plan it runs. */
  boolean isSettled() {
    return plans.keySet().stream().allMatch(member -> member.plans.awaited().isEmpty());
  }

  double nextTick() {
    return agreed || next >= switchTime ? Double.POSITIVE_INFINITY : next;
  }

  void tick(double time) {
    if (time + 1e-9 < nextTick()) {
      return;
    }
    next = time + repeat;
    // A withdrawal that is itself late, or that cannot reach a holder, would only split the group.
    boolean inTime = time < 0.5 * (deadline + switchTime);
    if (time >= deadline
        && inTime
        && plans.keySet().stream().allMatch(m -> m.linked || !holds(m))) {
      withdraw();
    }
    plans.forEach(
        (member, plan) -> {
          if (withdrawn ? member.plans.awaited().isPresent() : !holds(member)) {
            Message.Verdict.Outcome outcome =
                withdrawn ? Message.Verdict.Outcome.WITHDRAWN : Message.Verdict.Outcome.ADMITTED;
            outbox.send(member.name(), new Message.Verdict(run.epoch, plan.number(), outcome, ""));
          }
        });
  }

  /** Learns from the status that a member has just sent. */
  void heard(Member member, double time) {
    Plan plan = plans.get(member);
    if (plan == null || agreed) {
      return;
    }
    Message.Status status = member.status().orElseThrow();
    if (!withdrawn && plans.keySet().stream().allMatch(this::holds)) {
      agreed = true;
      plans.keySet().forEach(each -> believe(each, time));
    } else if (holds(member) && status.onPlanAt() >= switchTime) {
      believe(member, time);
      if (switched.add(member) && withdrawn) {
        LOG.atWarn()
            .addKeyValue("robot", member.name())
            .addKeyValue("event", "split")
            .log("{} has switched to a plan that was withdrawn: its group stops", member.name());
      }
    } else if (holds(member) && status.offPlan()) {
      run.allClear.lose(member, run.members.values(), time);
    } else if (holds(member)) {
      member.onPlanAt = Math.max(member.onPlanAt, status.onPlanAt());
    } else if (member.plans.awaited().isEmpty() && !withdrawn) {
      withdraw();
      next = time;
    }
  }

  private boolean holds(Member member) {
    long number = Objects.requireNonNull(plans.get(member)).number();
    return member.status().filter(status -> status.committed() == number).isPresent();
  }

  private void believe(Member member, double time) {
    member.plans.holdBack(Plan.MEASURED);
    run.absorb(member, member.status().orElseThrow(), time);
  }

  private void withdraw() {
    if (!withdrawn) {
      LOG.atInfo()
          .addKeyValue("event", "withdrawn")
          .log("not every robot of the group has taken its plan, so all are withdrawn");
    }
    withdrawn = true;
  }
}
