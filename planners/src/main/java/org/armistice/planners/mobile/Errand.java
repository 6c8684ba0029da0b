package org.armistice.planners.mobile;

import java.util.Optional;
import java.util.OptionalDouble;
import org.armistice.agent.Situation;
import org.armistice.cell.Task;
import org.armistice.kinematics.DiffDrive;
import org.armistice.kinematics.JointVector;

/**
 * What a robot's tasks ask of it at present.
 *
 * @param task the index of its present task
 * @param target the task that names its goal: the present one, or when all are done the last
 * @param due the cell time by which it must arrive so that it meets its later deadlines too;
 *     infinite if the present task has none
 * @param passing whether it goes on to another goal afterwards
 */
record Errand(int task, Posting.Role role, Optional<Task> target, double due, boolean passing) {
  private static final int LOOK_AHEAD = 64;

  /** A later drive is expected to take this many times its straight line at top speed. */
  private static final double DETOURS = 1.5;

  /** Within this of a pose, the robot is there. */
  private static final double THERE = 0.002;

  static Errand of(Situation situation, DiffDrive drive) {
    int task = situation.progress().tasksDone();
    if (situation.task(0).isEmpty()) {
      Optional<Task> last =
          situation.tasks().stream()
              .filter(done -> placeOf(done).isPresent())
              .reduce((earlier, later) -> later);
      return new Errand(
          task,
          last.isPresent() ? Posting.Role.FINISHED : Posting.Role.WAITING,
          last,
          Double.POSITIVE_INFINITY,
          false);
    } else if (situation.holding()) {
      return new Errand(
          task, Posting.Role.HOLDING, Optional.empty(), Double.POSITIVE_INFINITY, true);
    }
    Point goal = situation.task(0).flatMap(Errand::placeOf).orElse(Point.of(situation.position()));
    Point at = goal;
    double due = Double.POSITIVE_INFINITY;
    double later = 0;
    boolean passing = false;
    for (int ahead = 0; ahead < LOOK_AHEAD && situation.task(ahead).isPresent(); ahead++) {
      Task next = situation.task(ahead).get();
      Point place = placeOf(next).orElse(at);
      later +=
          next instanceof Task.Wait wait
              ? wait.seconds()
              : ahead == 0
                  ? 0
                  : DETOURS * place.distanceTo(at) / drive.speed()
                      + drive.speed() / drive.acceleration()
                      + Math.PI / drive.turnRate();
      due =
          next instanceof Task.Drive leg
              ? Math.min(due, situation.startedAt() + leg.by() - later)
              : due;
      passing |= !place.equals(goal);
      at = place;
    }
    boolean timed =
        situation.task(0).get() instanceof Task.Drive present && Double.isFinite(present.by());
    return new Errand(
        task,
        Posting.Role.TRAVELLING,
        situation.task(0),
        timed ? due : Double.POSITIVE_INFINITY,
        passing);
  }

  Optional<Point> goal() {
    return target.flatMap(Errand::placeOf);
  }

  /** The heading that the goal asks for, if it is a whole pose. */
  OptionalDouble heading() {
    return target.orElse(null) instanceof Task.MoveJoints move
        ? OptionalDouble.of(move.joints().get(2))
        : OptionalDouble.empty();
  }

  boolean isMetAt(JointVector q) {
    Task asked = target.orElse(null);
    return asked instanceof Task.Drive drive
        ? drive.isReachedAt(q)
        : !(asked instanceof Task.MoveJoints move) || q.distanceTo(move.joints()) <= THERE;
  }

  private static Optional<Point> placeOf(Task task) {
    if (task instanceof Task.Drive drive) {
      return Optional.of(new Point(drive.x(), drive.y()));
    }
    return task instanceof Task.MoveJoints move
        ? Optional.of(Point.of(move.joints()))
        : Optional.empty();
  }
}
