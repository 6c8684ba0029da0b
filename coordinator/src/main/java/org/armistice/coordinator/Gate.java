package org.armistice.coordinator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.armistice.cell.Cell;
import org.armistice.collision.Contact;
import org.armistice.collision.Scenery;
import org.armistice.collision.Solid;
import org.armistice.collision.Spacing;
import org.armistice.collision.Survey;
import org.armistice.collision.Sweep;
import org.armistice.collision.SweepCheck;
import org.armistice.kinematics.Vec3;
import org.armistice.transport.Grip;
import org.armistice.transport.Plan;
import org.armistice.transport.PlanChain;
import org.armistice.transport.Progress;
import org.armistice.transport.RestingObject;

/**
 * Admits only plans that cannot collide. It knows nothing of any planner.
 *
 * <p>Its invariant: for any two robots, every plan that one may be running keeps the clearance from
 * every plan that the other may be running, at all future times, between samples too.
 */
final class Gate {
  /** A pair that is found too close may come this much closer still, once. */
  private static final double FLOOR_GIVE = 0.001;

  private final Cell cell;
  private final ObjectLedger ledger;
  private final Spacing usual;
  final PassingRules passing;
  private List<Solid> obstacles;
  private Spacing spacing;
  private SweepCheck check;

  /** The gate's answer. */
  sealed interface Ruling {
    record Admitted() implements Ruling {}

    record Late() implements Ruling {}

    /** {@code rival} tells whether another robot's plan was in the way. */
    record Rejected(String reason, boolean rival) implements Ruling {}
  }

  Gate(Cell cell, ObjectLedger ledger) {
    this.cell = cell;
    this.ledger = ledger;
    obstacles = cell.obstacles();
    usual = new Spacing(cell.clearance(), cell.safety().trackingTolerance());
    passing = new PassingRules(cell);
    spacing = usual;
    check = new SweepCheck(usual);
  }

  /** Judges one proposal. An admitted plan is live from here on. */
  Ruling judge(Member member, Plan plan, double time) {
    if (plan.start() <= time) {
      return new Ruling.Late();
    }
    Optional<String> flaw = flaw(member, plan, time);
    if (flaw.isPresent()) {
      return new Ruling.Rejected(flaw.get(), false);
    }
    LivePlans.Live swept = member.plans.sweep(plan);
    if (cell.safety().gate()) {
      Optional<SweepCheck.Conflict> conflict =
          sceneryConflict(check, member, swept).or(() -> passing.conflict(member, swept));
      boolean rival = conflict.isEmpty();
      conflict = conflict.or(() -> robotConflict(check, member, swept));
      if (conflict.isPresent()) {
        String when =
            String.format(
                Locale.ROOT,
                "%.2f s into the plan, ",
                Math.max(0, conflict.get().time() - plan.start()));
        return new Ruling.Rejected(when + conflict.get().contact().describe(), rival);
      }
    }
    member.plans.add(swept);
    member.keptToPlansUntil(member.onPlanAt);
    return new Ruling.Admitted();
  }

  private Optional<String> flaw(Member member, Plan plan, double time) {
    PlanChain committed = member.plans.committed();
    if (committed.isEmpty() || plan.parent() != committed.number()) {
      return Optional.of("it does not branch from the committed plan");
    }
    Optional<String> malformed = PlanRules.malformed(plan, member.robot.arm(), time);
    if (malformed.isPresent() || !cell.safety().gate()) {
      return malformed;
    } else if (TaskLists.gripsForCancelled(member, plan)) {
      return Optional.of("its task has been cancelled");
    }
    for (Member neighbour : member.neighbours) {
      if (neighbour.plans.isEmpty()) {
        return Optional.of(neighbour.name() + " has not said where it is");
      }
    }
    return PlanRules.broken(plan, committed.newest(), member.robot.arm(), cell.gripTime())
        .or(
            () ->
                plan.grip()
                    .filter(grip -> grip.kind() == Grip.Kind.PICK && !isFree(grip.object(), member))
                    .map(grip -> grip.object().name() + " is no longer there"));
  }

  /** Whether an object rests as stated, and no other robot may be carrying it off. */
  boolean isFree(RestingObject object, Member picker) {
    for (Member neighbour : picker.neighbours) {
      for (LivePlans.Live live : neighbour.plans.all()) {
        Progress progress = live.plan().progress();
        if (progress.load().isPresent()
            && progress.loadMoves() >= object.moves()
            && progress.load().get().name().equals(object.name())) {
          return false;
        }
      }
    }
    return ledger.isCurrent(object);
  }

  private Optional<SweepCheck.Conflict> sceneryConflict(
      SweepCheck checker, Member member, LivePlans.Live live) {
    Optional<Vec3> destination =
        live.plan().grip().map(grip -> grip.object().solid().worldFromSolid().origin());
    Scenery scenery = sceneryFor(member, live.plan());
    Optional<SweepCheck.Conflict> conflict = Optional.empty();
    for (Sweep sweep : live.sweeps()) {
      conflict = conflict.or(() -> checker.against(sweep, scenery, destination));
    }
    return conflict;
  }

  private Scenery sceneryFor(Member member, Plan plan) {
    List<RestingObject> objects = ledger.mayRestNear(member);
    ledger.addUnconfirmed(plan.progress(), objects);
    return new Scenery(
        cell.tableHeight(), obstacles, objects.stream().map(RestingObject::solid).toList());
  }

  private Optional<SweepCheck.Conflict> robotConflict(
      SweepCheck checker, Member member, LivePlans.Live live) {
    for (Member other : member.neighbours) {
      double window =
          other.astray || other.inherited
              ? Double.POSITIVE_INFINITY
              : cell.safety().followingTime();
      double from = other.astray && !other.inherited ? other.onPlanAt : Double.NEGATIVE_INFINITY;
      for (LivePlans.Live theirs : other.plans.all()) {
        double until = other.plans.until(theirs.plan());
        for (Sweep own : live.sweeps()) {
          for (Sweep foreign : theirs.sweeps()) {
            Optional<SweepCheck.Conflict> conflict =
                checker.between(
                    new SweepCheck.Stretch(own),
                    new SweepCheck.Stretch(foreign, from, until),
                    window);
            if (conflict.isPresent()) {
              return conflict;
            }
          }
        }
      }
    }
    return Optional.empty();
  }

  /**
   * Gives a floor to each pair that a newly measured robot finds too close: that gap less a little,
   * latched and never lowered, so that the robots can part and cannot creep closer.
   */
  List<Contact> latchFloors(Member member, double time) {
    Plan measured = member.plans.committed().newest();
    List<Survey.Standing> standing = new ArrayList<>();
    for (Member each : Stream.concat(member.neighbours.stream(), Stream.of(member)).toList()) {
      if (!each.plans.committed().isEmpty()
          && !each.astray
          && each.plans.end() <= Math.max(time, measured.end())) {
        LivePlans.Live last = each.plans.sweep(each.plans.committed().newest());
        standing.add(
            new Survey.Standing(
                last.sweeps().get(last.sweeps().size() - 1).body(),
                last.plan().trajectory().endPosition()));
      }
    }

    List<Contact> contacts =
        new ArrayList<>(Survey.contacts(standing, sceneryFor(member, measured), usual));
    contacts.removeIf(contact -> !contact.first().startsWith(member.name() + "/"));
    contacts.sort(Comparator.comparingDouble(Contact::gap));
    List<Spacing.Floor> floors = new ArrayList<>(spacing.floors());
    for (Contact contact : contacts) {
      if (floors.stream().noneMatch(floor -> floor.joins(contact.first(), contact.second()))) {
        floors.add(
            new Spacing.Floor(contact.first(), contact.second(), contact.gap() - FLOOR_GIVE));
      }
    }
    useFloors(floors);
    return contacts;
  }

  /** Drops the floors of the robots whose live plans all keep the usual gaps again. */
  void liftFloors(Map<String, Member> members) {
    if (spacing.floors().isEmpty()) {
      return;
    }
    SweepCheck strict =
        new SweepCheck(new Spacing(usual.clearance() + FLOOR_GIVE, usual.tolerance()));
    List<Spacing.Floor> floors = new ArrayList<>(spacing.floors());
    for (Member member : members.values()) {
      Predicate<Spacing.Floor> own = floor -> floor.first().startsWith(member.name() + "/");
      if (floors.stream().anyMatch(own)
          && member.plans.all().stream()
              .allMatch(
                  live ->
                      sceneryConflict(strict, member, live).isEmpty()
                          && robotConflict(strict, member, live).isEmpty())) {
        floors.removeIf(own);
      }
    }
    useFloors(floors);
  }

  List<Solid> obstacles() {
    return obstacles;
  }

  /** Each new one must have passed {@link #contactWith} for every robot. */
  void useObstacles(List<Solid> standing) {
    obstacles = standing;
  }

  /** Where any plan that a robot may yet run would come too close to new scenery. */
  Optional<Contact> contactWith(Scenery scenery, Member member) {
    for (LivePlans.Live live : member.plans.all()) {
      Plan plan = live.plan();
      List<Sweep> sweeps = new ArrayList<>(live.sweeps());
      double passed = member.onPlanAt - plan.clockError();
      if (!member.inherited && passed > plan.start()) {
        sweeps.set(
            0, new Sweep(sweeps.get(0).body(), plan.trajectory().from(passed), plan.clockError()));
      }
      for (Sweep sweep : sweeps) {
        Optional<SweepCheck.Conflict> conflict = check.against(sweep, scenery, Optional.empty());
        if (conflict.isPresent()) {
          return conflict.map(SweepCheck.Conflict::contact);
        }
      }
    }
    return Optional.empty();
  }

  List<Spacing.Floor> floors() {
    return spacing.floors();
  }

  void useFloors(List<Spacing.Floor> floors) {
    spacing = new Spacing(usual.clearance(), usual.tolerance(), floors);
    check = new SweepCheck(spacing);
  }
}
