package org.armistice.coordinator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.armistice.cell.Cell;
import org.armistice.cell.Task;
import org.armistice.collision.Body;
import org.armistice.collision.Posture;
import org.armistice.collision.Scenery;
import org.armistice.collision.Solid;
import org.armistice.collision.Spacing;
import org.armistice.collision.Survey;
import org.armistice.kinematics.Arm;
import org.armistice.kinematics.InverseKinematics;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.ToolTarget;
import org.armistice.kinematics.Vec3;
import org.armistice.transport.Intent;

/** Reckons, for one robot, which jobs it can do and how long things will take it. */
final class Reckoner {
  /** Ways are sampled this often, in seconds. */
  static final double STEP = 0.25;

  /** So many of a robot's tasks are timed one by one, and each later one takes the typical time. */
  private static final int LOOK_AHEAD = 4;

  private static final double TYPICAL_TASK = 2;

  /** Ways are sampled for so many seconds ahead. */
  private static final double HORIZON = 10;

  private final Cell cell;
  private final Member member;
  private final Arm arm;
  private final Body body;
  private final InverseKinematics inverse;

  /** The postures in which the robot would pick and place. */
  record Grips(JointVector pick, JointVector place) {}

  /** The robot will be about at a posture in so many seconds. */
  record Visit(Posture posture, double seconds) {}

  /** The robot's way, and where and in how many seconds it will have no task left. */
  record Outlook(List<Visit> visits, JointVector end, double seconds) {}

  Reckoner(Cell cell, Member member) {
    this.cell = cell;
    this.member = member;
    arm = member.robot.arm();
    body = new Body(member.name(), arm, Optional.empty());
    inverse = new InverseKinematics(arm);
  }

  /**
   * How the robot would do a job, clear of the table, the obstacles and itself.
   *
   * @param thorough whether to try all shapes of the arm, at fifty times the cost
   */
  Optional<Grips> grips(Haul haul, List<Solid> obstacles, boolean thorough) {
    ToolTarget pick = haul.from().grip();
    ToolTarget place = haul.to().grip();
    if (Stream.of(pick, place)
        .anyMatch(grip -> grip.position().distanceTo(member.shoulder) > body.reach())) {
      return Optional.empty();
    }
    Survey survey =
        new Survey(
            body,
            new Scenery(cell.tableHeight(), obstacles, List.of()),
            new Spacing(cell.clearance(), cell.safety().trackingTolerance()),
            Optional.empty());
    Predicate<JointVector> clear = q -> survey.isClear(q.toArray(), 0);
    BiFunction<ToolTarget, JointVector, Optional<JointVector>> solve =
        (point, from) ->
            nearest(point, from)
                .filter(clear)
                .or(
                    () ->
                        thorough
                            ? inverse.solutions(point, from).stream().filter(clear).findFirst()
                            : Optional.empty());
    return solve
        .apply(pick, member.robot.home())
        .flatMap(first -> solve.apply(place, first).map(second -> new Grips(first, second)));
  }

  /** The same job as the robot would do it coming from a posture. */
  Grips from(JointVector start, Haul haul, Grips usual) {
    JointVector pick = nearest(haul.from().grip(), start).orElse(usual.pick());
    return new Grips(pick, nearest(haul.to().grip(), pick).orElse(usual.place()));
  }

  double travel(JointVector from, JointVector to) {
    return arm.moveTime(from, to);
  }

  /** The way of a job that begins where and when an outlook ends. */
  List<Visit> way(Outlook before, Grips grips) {
    List<Visit> visits = new ArrayList<>();
    double coming = travel(before.end(), grips.pick());
    double picked =
        sample(before.end(), grips.pick(), before.seconds(), coming, cell.gripTime(), visits);
    sample(
        grips.pick(),
        grips.place(),
        picked,
        travel(grips.pick(), grips.place()),
        cell.gripTime(),
        visits);
    return visits;
  }

  /** Adds samples of a straight move and the stay after it, and tells when those end. */
  private double sample(
      JointVector from,
      JointVector to,
      double start,
      double moving,
      double staying,
      List<Visit> visits) {
    double end = start + moving + staying;
    for (int step = (int) Math.ceil(start / STEP); step * STEP < Math.min(end, HORIZON); step++) {
      double share = Math.min(1, (step * STEP - start) / Math.max(moving, 1e-9));
      visits.add(
          new Visit(body.at(from.towards(to, share * share * (3 - 2 * share))), step * STEP));
    }
    return end;
  }

  Outlook outlook(ObjectLedger ledger, double time) {
    List<Visit> visits = new ArrayList<>();
    JointVector q = member.position(time);
    double seconds = 0;
    int done = TaskLists.done(member);
    int end = Math.min(member.taskCount(), done + LOOK_AHEAD);
    Optional<Intent> intent = member.intent();
    double above = member.load().map(load -> load.shape().halfExtents().z()).orElse(0.0);
    for (int index = done; index < end; index++) {
      Task task = member.task(index).orElseThrow();
      JointVector target = q;
      if (task instanceof Task.MoveJoints move) {
        target = move.joints();
      } else if (task instanceof Task.MoveTool move) {
        target = nearest(move.target(), q).orElse(q);
      } else if (task instanceof Task.Place place) {
        target = nearest(ToolTarget.down(place.xyz().plus(Vec3.Z.times(above))), q).orElse(q);
      } else if (task instanceof Task.Pick pick && ledger.find(pick.object()).isPresent()) {
        Solid object = ledger.find(pick.object()).orElseThrow().object().solid();
        above = object.shape().halfExtents().z();
        target = nearest(object.grip(), q).orElse(q);
      }
      boolean intended = intent.isPresent() && intent.get().task() == index;
      double moving = intended ? intent.get().arrival() : travel(q, target);
      target = intended ? intent.get().target() : target;
      double stay = stay(task, index == done ? time - TaskLists.progress(member).since() : 0);
      seconds = sample(q, target, seconds, moving, stay, visits);
      q = target;
    }
    return new Outlook(visits, q, seconds + TYPICAL_TASK * (member.taskCount() - end));
  }

  private double stay(Task task, double served) {
    if (task instanceof Task.Wait wait) {
      return Math.max(0, wait.seconds() - Math.max(0, served));
    }
    return task instanceof Task.Pick || task instanceof Task.Place ? cell.gripTime() : 0;
  }

  /**
   * The solution that keeps the arm's shape: the arm is turned about its base to face the point.
   */
  private Optional<JointVector> nearest(ToolTarget point, JointVector from) {
    Pose baseFromWorld = arm.worldFromBase().inverse();
    Vec3 now = baseFromWorld.apply(arm.worldFromTool(from).origin());
    Vec3 wanted = baseFromWorld.apply(point.position());
    double angle =
        from.get(0)
            + Math.atan2(now.cross(wanted).z(), now.x() * wanted.x() + now.y() * wanted.y());
    double turns = angle > arm.upper(0) ? -1 : angle < arm.lower(0) ? 1 : 0;
    return inverse
        .solve(point, from.with(0, angle + 2 * Math.PI * turns))
        .or(() -> inverse.solve(point, from));
  }
}
