package org.armistice.coordinator;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.armistice.cell.Bodies;
import org.armistice.cell.Cell;
import org.armistice.cell.Robot;
import org.armistice.cell.Task;
import org.armistice.collision.Body;
import org.armistice.collision.Load;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Vec3;
import org.armistice.transport.Agenda;
import org.armistice.transport.Directive;
import org.armistice.transport.Intent;
import org.armistice.transport.Message;
import org.armistice.transport.Progress;

/** All that the coordinator knows of one robot and its agent. */
final class Member {
  /** An agent that has been silent for this long, beyond the usual delay, counts as gone. */
  private static final double SILENCE = 3;

  final Robot robot;
  final LivePlans plans;
  final Lead lead;
  final Statistics statistics = new Statistics();
  final Deadlines deadlines = new Deadlines();

  /** The robots that this one could touch. */
  final List<Member> neighbours = new ArrayList<>();

  /** The ball that holds the robot and any load. */
  final Vec3 shoulder;

  double reach;
  private final double bareReach;

  Agenda agenda;

  /** The robots that cannot make room, and that it has got nowhere beside. */
  final List<Member> obstructedBy = new ArrayList<>();

  Directive directive = Directive.GO;
  boolean paused;
  boolean linked;

  /** Whether this coordinator has sent the agent a round. */
  boolean greeted;

  /** The robot is known to have kept to its plans until this time. */
  double onPlanAt = Double.NEGATIVE_INFINITY;

  /** Whether the robot may have stopped anywhere on its plans after {@link #onPlanAt}. */
  boolean astray;

  /** Whether its plans come from a predecessor's journal, so that their times mean nothing. */
  boolean inherited;

  private Optional<Message.Status> status = Optional.empty();
  private double heardAt = Double.NEGATIVE_INFINITY;

  Member(Robot robot, Bodies bodies, double roundPeriod, double largestLoad) {
    this.robot = robot;
    agenda = Agenda.of(robot);
    plans = new LivePlans(bodies, robot.name());
    lead = new Lead(roundPeriod);
    Body body = bodies.of(robot.name(), Optional.empty());
    shoulder = body.shoulder();
    bareReach = body.reach();
    reach = bareReach + largestLoad;
  }

  /** Makes neighbours of all robots that could touch. */
  static void introduce(Collection<Member> members, Cell cell) {
    double keep = cell.clearance() + 2 * cell.safety().trackingTolerance();
    for (Member member : members) {
      member.neighbours.clear();
      for (Member other : members) {
        if (!other.equals(member)
            && member.shoulder.distanceTo(other.shoulder) <= member.reach + other.reach + keep) {
          member.neighbours.add(other);
        }
      }
    }
  }

  /** Lets the reach cover a load of this span, and tells whether it had to grow. */
  boolean allowFor(double loadSpan) {
    boolean grows = bareReach + loadSpan > reach;
    reach = Math.max(reach, bareReach + loadSpan);
    return grows;
  }

  String name() {
    return robot.name();
  }

  /** Keeps a status if it is the newest so far, and tells whether it is. */
  boolean heard(Message.Status news, double time) {
    if (status.isPresent() && news.sequence() <= status.get().sequence()) {
      return false;
    }
    status = Optional.of(news);
    heardAt = time;
    return true;
  }

  /**
   * Takes evidence of how far the robot has got. It says nothing of a plan that is still awaited,
   * even if the robot's clock is past its start: that plan may set the clock back.
   */
  void keptToPlansUntil(double time) {
    onPlanAt = Math.min(Math.max(onPlanAt, time), plans.firstAwaitedSwitch());
  }

  Optional<Message.Status> status() {
    return status;
  }

  double heardAt() {
    return heardAt;
  }

  Progress progress() {
    return status.map(Message.Status::progress).orElse(Progress.START);
  }

  int taskCount() {
    return agenda.size();
  }

  Optional<Task> task(int index) {

    return index < 0 || index >= taskCount()
        ? Optional.empty()
        : Optional.of(agenda.tasks(robot).get(index));
  }

  /** What the robot wants, once its planner has said so. */
  Optional<Intent> intent() {
    return status.map(Message.Status::intent).filter(intent -> intent.task() >= 0);
  }

  boolean is(Intent.Stance stance) {
    return status.isPresent()
        && status.get().intent().task() >= 0
        && status.get().intent().stance() == stance;
  }

  /** Whether the agent is there, and could run a plan. */
  boolean isReady(double time) {
    return linked
        && !astray
        && !plans.committed().isEmpty()
        && status.isPresent()
        && status.get().ready()
        && time - heardAt < SILENCE + lead.seconds();
  }

  /** Whether the robot would follow a directive to make room. */
  boolean isMovable(double time) {
    return isReady(time) && !paused;
  }

  /** Where the robot is expected to be. */
  JointVector position(double time) {
    double reached = astray ? Math.min(time, onPlanAt) : time;
    if (plans.committed().isEmpty()) {
      return plans.awaited().map(plan -> plan.trajectory().endPosition()).orElse(robot.home());
    }
    return plans.committed().at(reached).trajectory().position(reached);
  }

  Optional<Load> load() {
    return plans.committed().isEmpty()
        ? progress().load()
        : plans.committed().newest().progress().load();
  }

  /** Whether all tasks are done and the robot rests where the last one left it. */
  boolean isDone(double time) {
    return progress().tasksDone() >= taskCount()
        && is(Intent.Stance.IDLE)
        && intent().orElseThrow().task() >= taskCount()
        && intent().orElseThrow().arrival() == 0
        && !astray
        && !plans.committed().isEmpty()
        && plans.end() <= time;
  }
}
