package org.armistice.coordinator;

import java.util.Collection;
import org.armistice.cell.SafetySettings;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Decides until when robots may go on moving.
 *
 * <p>Under {@code safety.sudden_stops} the all-clear reaches one reaction time beyond the last
 * moment at which every robot was known to be on its plan. So whatever stops a robot, or the news
 * of it, all others brake in time. Without that setting the all-clear has no end, and is only
 * withdrawn when a robot reports that it has left its plan.
 */
final class AllClear {
  private static final Logger LOG = LoggerFactory.getLogger(AllClear.class);

  private final SafetySettings safety;
  private double until = Double.NEGATIVE_INFINITY;
  private double stoppingUntil = Double.NEGATIVE_INFINITY;

  AllClear(SafetySettings safety) {
    this.safety = safety;
  }

  /** Whether the cell is being brought to rest, so that no plan may be admitted. */
  boolean isStopping(double time) {
    return time < stoppingUntil;
  }

  /** A robot may have stopped anywhere on its path. Everyone brakes, unless it was not moving. */
  void lose(Member member, Collection<Member> members, double time) {
    if (member.astray) {
      return;
    }
    member.astray = true;
    if (member.plans.firstMotionFrom(member.onPlanAt) < Double.POSITIVE_INFINITY
        && !isStopping(time)) {
      LOG.atWarn()
          .addKeyValue("robot", member.name())
          .addKeyValue("event", "stop")
          .log("{} may have left its plan: all robots brake", member.name());
      until = safety.suddenStops() ? until : time;
      // No plan that was admitted before the stop may begin after it, however late its verdict is.
      double lastSwitch =
          members.stream()
              .filter(each -> !each.inherited)
              .mapToDouble(each -> each.plans.lastSwitch())
              .max()
              .orElse(time);
      double longestLead =
          members.stream().mapToDouble(each -> each.lead.seconds()).max().orElse(0);
      stoppingUntil =
          Math.max(Math.max(time, until) + longestLead, lastSwitch) + safety.brakingTime();
    }
  }

  /**
   * Extends the all-clear as far as the evidence allows. The evidence is in the robots' own plan
   * times, and the gate has added their clock errors.
   */
  void update(Collection<Member> members, double time) {
    double earliestDoubt = time;
    for (Member member : members) {
      if (safety.suddenStops() && !member.astray && !member.inherited) {
        double doubt = member.plans.firstMotionFrom(member.onPlanAt);
        if (doubt + safety.reactionTime() <= time) {
          lose(member, members, time);
        }
        earliestDoubt = Math.min(earliestDoubt, doubt);
      }
    }
    if (!isStopping(time)) {
      until =
          safety.suddenStops()
              ? Math.max(until, earliestDoubt + safety.reactionTime())
              : Double.POSITIVE_INFINITY;
    }
  }

  /** The all-clear for one robot. One that is astray, or not yet accounted for, gets none. */
  double until(Member member) {
    return safety.suddenStops() && (member.astray || member.inherited)
        ? Double.NEGATIVE_INFINITY
        : until;
  }
}
