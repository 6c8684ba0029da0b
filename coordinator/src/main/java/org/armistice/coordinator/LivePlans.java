package org.armistice.coordinator;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.armistice.cell.Bodies;
import org.armistice.collision.Body;
import org.armistice.collision.Load;
import org.armistice.collision.Sweep;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Trajectory;
import org.armistice.transport.Grip;
import org.armistice.transport.Plan;
import org.armistice.transport.PlanChain;

/**
 * Every plan that one robot may be running.
 *
 * <p>A plan becomes live when it is admitted. Only the robot's own word retires it: that another
 * plan is committed, and that this one is given up for good. So several can be live at once, in
 * whatever order messages arrive.
 */
final class LivePlans {
  /** Radians. */
  private static final double SAME_PLACE = 1e-4;

  /** Seconds. */
  private static final double LONG_AGO = 1e6;

  private final Bodies bodies;
  private final String robot;
  private final TreeMap<Long, Live> live = new TreeMap<>();
  private PlanChain committed = PlanChain.EMPTY;
  private long givenUp = Plan.MEASURED;
  private long heldBack = Plan.MEASURED;

  /**
   * A plan with the space that it sweeps. A plan that ends in a pick has a second sweep, at rest
   * with the object as its load.
   */
  record Live(Plan plan, List<Sweep> sweeps) {}

  LivePlans(Bodies bodies, String robot) {
    this.bodies = bodies;
    this.robot = robot;
  }

  Live sweep(Plan plan) {
    Body body = bodies.of(robot, plan.progress().load());
    List<Sweep> sweeps =
        new ArrayList<>(List.of(new Sweep(body, motionOf(plan), plan.clockError())));
    if (plan.grip().isPresent() && plan.grip().get().kind() == Grip.Kind.PICK) {
      JointVector end = plan.trajectory().endPosition();
      body.chain().update(end.toArray());
      Load load = Load.gripped(plan.grip().get().object().solid(), body.chain().worldFromTool());
      sweeps.add(
          new Sweep(
              bodies.of(robot, Optional.of(load)),
              Trajectory.rest(plan.end(), end),
              plan.clockError()));
    }
    return new Live(plan, sweeps);
  }

  /**
   * A measured plan bears the agent's guess of the time. The robot stands there before that too.
   */
  private static Trajectory motionOf(Plan plan) {
    return plan.parent() == Plan.MEASURED
        ? Trajectory.rest(plan.start() - LONG_AGO, plan.trajectory().endPosition())
        : plan.trajectory();
  }

  void add(Live plan) {
    live.put(plan.plan().number(), plan);
  }

  /** Takes back a plan whose admission has not been sent. */
  void remove(long number) {
    live.remove(number);
  }

  /** Disregards the robot's word that it runs this plan, for as long as that may be withdrawn. */
  void holdBack(long number) {
    heldBack = number;
  }

  /** The committed plans, as far as the robot has reported them. */
  PlanChain committed() {
    return committed;
  }

  Collection<Live> all() {
    return live.values();
  }

  boolean isEmpty() {
    return live.isEmpty();
  }

  boolean isGivenUp(long number) {
    return number <= givenUp;
  }

  /** The newest admitted plan that the robot has not yet said it runs. */
  Optional<Plan> awaited() {
    return Optional.ofNullable(live.lastEntry())
        .map(entry -> entry.getValue().plan())
        .filter(plan -> plan.number() > committed.number());
  }

  /** Whether a measured robot stands where one of its plans was to leave it by now. */
  boolean endsAt(Plan measured, double time) {
    JointVector here = measured.trajectory().endPosition();
    return live.isEmpty()
        || live.values().stream()
            .map(Live::plan)
            .anyMatch(
                plan ->
                    until(plan) == Double.POSITIVE_INFINITY
                        && plan.end() - plan.clockError() <= Math.max(time, measured.start())
                        && plan.trajectory().endPosition().distanceTo(here) < SAME_PLACE);
  }

  /** The robot stands here. That ends all its other plans. */
  void restart(Plan measured) {
    live.clear();
    add(sweep(measured));
    committed = PlanChain.EMPTY.then(measured);
  }

  /** Takes the robot's word on what it runs. Old news changes nothing. */
  void reported(long number, long givenUpTo) {
    if (committed.isEmpty()
        || number == heldBack
        || number < committed.number()
        || !live.containsKey(number)) {
      return;
    }
    Deque<Plan> newer = new ArrayDeque<>();
    for (Live step = live.get(number);
        step != null && step.plan().number() > committed.number();
        step = live.get(step.plan().parent())) {
      newer.push(step.plan());
    }
    for (Plan plan : newer) {
      committed = committed.then(plan);
    }
    givenUp = Math.max(givenUp, givenUpTo);
    retire();
  }

  /** Drops the committed plans that were replaced before a time. */
  void forget(double before) {
    committed = committed.since(before);
    retire();
  }

  private void retire() {
    if (!committed.isEmpty()) {
      live.values().removeIf(each -> isGivenUp(each.plan().number()) && !isCommitted(each.plan()));
    }
  }

  private boolean isCommitted(Plan plan) {
    return committed.plans().stream().anyMatch(other -> other.number() == plan.number());
  }

  /** When a committed successor takes over from a plan; never, if there is none. */
  double until(Plan plan) {
    for (Plan next : committed.plans()) {
      if (next.parent() == plan.number()) {
        return next.start();
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /** The first time from {@code time} on at which the robot may be moving. */
  double firstMotionFrom(double time) {
    double first = Double.POSITIVE_INFINITY;
    for (Live each : live.values()) {
      Plan plan = each.plan();
      if (plan.end() > plan.start() && Math.min(plan.end(), until(plan)) > time) {
        first = Math.min(first, Math.max(time, plan.start()));
      }
    }
    return first;
  }

  /** The earliest start of a plan that the robot may have taken up without saying so yet. */
  double firstAwaitedSwitch() {
    return live.tailMap(committed.number(), false).values().stream()
        .mapToDouble(each -> each.plan().start())
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** The last time at which the robot may take up one of its plans. */
  double lastSwitch() {
    return live.values().stream()
        .mapToDouble(each -> each.plan().start() + each.plan().clockError())
        .max()
        .orElse(Double.NEGATIVE_INFINITY);
  }

  /** When the robot is at rest, whichever plan it runs. */
  double end() {
    double end = Double.NEGATIVE_INFINITY;
    for (Live each : live.values()) {
      end =
          Math.max(end, Math.min(each.plan().end(), until(each.plan())) + each.plan().clockError());
    }
    return end;
  }

  /** Replaces each plan by a rest at its end. That is only right once all have run out. */
  void runOut() {
    List<Live> ended = new ArrayList<>();
    for (Live each : live.values()) {
      Plan plan = each.plan();
      Trajectory rest = Trajectory.rest(plan.end(), plan.trajectory().endPosition());
      ended.add(
          sweep(new Plan(plan.number(), plan.parent(), rest, plan.progress(), plan.grip(), 0)));
    }
    ended.forEach(this::add);
  }
}
