package org.armistice.agent;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import org.armistice.cell.Cell;
import org.armistice.cell.Task;
import org.armistice.collision.Load;
import org.armistice.collision.MovingObstacle;
import org.armistice.collision.Scenery;
import org.armistice.collision.Solid;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Trajectory;
import org.armistice.transport.Directive;
import org.armistice.transport.Grip;
import org.armistice.transport.Intent;
import org.armistice.transport.Message;
import org.armistice.transport.Plan;
import org.armistice.transport.Progress;
import org.armistice.transport.RestingObject;

/** Turns a round into a question for the planner, and its answer into a plan. */
final class Pilot {
  private final Cell cell;
  private final Planner planner;
  private final TaskRules rules;
  private final LongSupplier stopwatchNanos;
  private final Set<String> objectsOfFile;

  /**
   * One round's result.
   *
   * @param progress as of the switch time
   */
  record Result(
      Optional<Trajectory> motion,
      Progress progress,
      Optional<Grip> grip,
      Intent intent,
      double solveMillis,
      double cost) {}

  Pilot(Cell cell, Planner planner, TaskRules rules, LongSupplier stopwatchNanos) {
    this.cell = cell;
    this.planner = planner;
    this.rules = rules;
    this.stopwatchNanos = stopwatchNanos;
    objectsOfFile = cell.objects().stream().map(Solid::name).collect(Collectors.toSet());
  }

  Result steer(
      Message.Round round, Plan committed, List<Task> tasks, double clockError, int rejections) {
    double switchTime = round.switchTime();
    Progress progress = withoutGone(rules.progressAt(committed, tasks, switchTime), round);
    List<RestingObject> objects = objectsAtSwitch(round, committed, progress);
    JointVector q = committed.trajectory().position(switchTime);
    boolean atRest = committed.end() <= switchTime + TaskRules.INSTANT;
    boolean waits =
        progress.tasksDone() < tasks.size() && tasks.get(progress.tasksDone()) instanceof Task.Wait;
    boolean atGrip = rules.gripAt(q, tasks, progress, objects).isPresent();
    boolean gripping = TaskRules.carriesGrip(committed, progress) && (atGrip || atRest);
    boolean mayGiveWay = progress.load().filter(Load::shared).isPresent();
    boolean holding = (waits && !mayGiveWay) || gripping || (atGrip && atRest);

    Situation situation =
        new Situation(
            switchTime,
            round.startedAt(),
            switchTime - round.sentAt(),
            committed.trajectory(),
            tasks,
            progress,
            holding,
            new Scenery(
                    cell.tableHeight(),
                    round.orders().obstacles(cell.obstacles()),
                    objects.stream().map(RestingObject::solid).toList(),
                    MovingObstacle.startingAt(round.startedAt(), cell.moving()))
                .from(switchTime),
            round.neighbours(),
            atGrip ? Directive.GO : round.directive(),
            clockError,
            rejections);
    long began = stopwatchNanos.getAsLong();
    Planner.Advice advice = planner.plan(situation);
    double millis = (stopwatchNanos.getAsLong() - began) / 1e6;

    Optional<Trajectory> motion =
        advice.trajectory().filter(m -> !holding && !rules.lingers(m, tasks, progress, objects));
    if (atGrip && atRest && !gripping) {
      // The robot stands at its grip point by chance. The gate must hear of the grip first.
      motion = Optional.of(Trajectory.rest(switchTime, q));
    }
    Optional<Grip> grip =
        motion
            .filter(Trajectory::endsAtRest)
            .flatMap(m -> rules.gripAt(m.endPosition(), tasks, progress, objects));
    return new Result(motion, progress, grip, advice.intent(), millis, advice.cost());
  }

  /**
   * Forgets where the robot left added objects that have gone since, lest the list grow for ever.
   * The last two places may be news to the coordinator still.
   */
  private Progress withoutGone(Progress progress, Message.Round round) {
    List<RestingObject> placed = new ArrayList<>(progress.placed());
    placed
        .subList(0, Math.max(0, placed.size() - 2))
        .removeIf(
            object -> !objectsOfFile.contains(object.name()) && !round.objects().contains(object));
    return new Progress(
        progress.tasksDone(),
        progress.since(),
        progress.load(),
        progress.loadMoves(),
        placed,
        progress.passed());
  }

  /** The coordinator's objects, less the load and plus what the committed plan sets down. */
  private static List<RestingObject> objectsAtSwitch(
      Message.Round round, Plan committed, Progress progress) {
    List<RestingObject> objects = new ArrayList<>(round.objects());
    progress
        .load()
        .ifPresent(load -> objects.removeIf(object -> object.name().equals(load.name())));
    committed
        .grip()
        .filter(grip -> grip.kind() == Grip.Kind.PLACE && progress.load().isEmpty())
        .map(Grip::object)
        .filter(placed -> objects.stream().noneMatch(object -> object.name().equals(placed.name())))
        .ifPresent(objects::add);
    return objects;
  }
}
