package org.armistice.coordinator;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.armistice.cell.Cell;
import org.armistice.collision.MovingObstacle;
import org.armistice.collision.PassingCheck;
import org.armistice.collision.Spacing;
import org.armistice.collision.SweepCheck;
import org.armistice.transport.Plan;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * What the gate demands of a plan towards moving obstacles.
 *
 * <p>They are outside the invariant, since no place need be safe for ever. A plan must keep the
 * clearance for as long as it moves or grips, so no robot ever moves into one. Its rest must be
 * clear for {@link #LOOK_AHEAD} more, unless the committed plan is met no later.
 */
final class PassingRules {
  private static final double LOOK_AHEAD = 1;
  private static final Logger LOG = LoggerFactory.getLogger(PassingRules.class);

  /** Times of conflicts are known to about this. */
  private static final double SAME_TIME = 0.001;

  private final Cell cell;
  private final PassingCheck check;
  private final Set<Member> warned = new HashSet<>();
  private List<MovingObstacle> obstacles = List.of();

  PassingRules(Cell cell) {
    this.cell = cell;
    check = new PassingCheck(new Spacing(cell.clearance(), cell.safety().trackingTolerance()));
  }

  /** Sets the obstacles going once the run has started, and warns of robots that are in a path. */
  void watch(Collection<Member> members, double startedAt, double time) {
    if (cell.moving().isEmpty() || Double.isNaN(startedAt)) {
      return;
    } else if (obstacles.isEmpty()) {
      obstacles = MovingObstacle.startingAt(startedAt, cell.moving());
    }
    for (Member member : members) {
      Optional<SweepCheck.Conflict> threat = ofCommitted(member, time, time + LOOK_AHEAD / 2);
      if (threat.isEmpty()) {
        warned.remove(member);
      } else if (warned.add(member)) {
        LOG.atWarn()
            .addKeyValue("robot", member.name())
            .addKeyValue("event", "in-path")
            .log(
                "{} is in the path of {}, and has not got out of it",
                member.name(),
                threat.get().contact().second());
      }
    }
  }

  /** What forbids a plan, if anything. */
  Optional<SweepCheck.Conflict> conflict(Member member, LivePlans.Live live) {
    if (obstacles.isEmpty()) {
      return Optional.empty();
    }
    Plan plan = live.plan();
    boolean moves = plan.trajectory().intervals() > 0;
    double busyUntil =
        plan.end() + plan.clockError() + (plan.grip().isPresent() ? cell.gripTime() : 0);
    return first(live, plan.start() - plan.clockError(), busyUntil + LOOK_AHEAD)
        .filter(
            conflict ->
                (moves && conflict.time() < busyUntil)
                    || ofCommitted(member, plan.start(), conflict.time() + SAME_TIME).isEmpty());
  }

  private Optional<SweepCheck.Conflict> ofCommitted(Member member, double from, double until) {
    return member.plans.all().stream()
        .filter(live -> live.plan().number() == member.plans.committed().number())
        .findFirst()
        .flatMap(live -> first(live, from, until));
  }

  private Optional<SweepCheck.Conflict> first(LivePlans.Live live, double from, double until) {
    return live.sweeps().stream()
        .flatMap(sweep -> check.firstConflict(sweep, obstacles, from, until).stream())
        .min(Comparator.comparingDouble(SweepCheck.Conflict::time));
  }
}
