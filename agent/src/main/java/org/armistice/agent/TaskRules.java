package org.armistice.agent;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.armistice.cell.Task;
import org.armistice.collision.Load;
import org.armistice.kinematics.Arm;
import org.armistice.kinematics.Chain;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.ToolTarget;
import org.armistice.kinematics.Trajectory;
import org.armistice.transport.Grip;
import org.armistice.transport.Plan;
import org.armistice.transport.Progress;
import org.armistice.transport.RestingObject;

/**
 * When a task counts as done.
 *
 * <p>Progress is a pure function of a plan and a time: a task is done once the plan has rested at
 * its target for long enough. So whoever holds the plan knows the progress, after any crash.
 */
final class TaskRules {
  /** Times this close are the same. */
  static final double INSTANT = 1e-9;

  private static final double TOOL_TOLERANCE = 0.002;
  private static final double TILT_TOLERANCE = Math.toRadians(1);
  private static final double JOINT_TOLERANCE = 0.005;

  private final Chain chain;
  private final double gripTime;

  TaskRules(Arm arm, double gripTime) {
    chain = new Chain(arm);
    this.gripTime = gripTime;
  }

  /** The progress that a robot has made at a time, if it stays on this plan. */
  Progress progressAt(Plan plan, List<Task> tasks, double time) {
    Progress progress = alongPath(plan.progress(), tasks, plan.trajectory(), plan.start(), time);
    while (progress.tasksDone() < tasks.size()
        && time + INSTANT >= plan.end()
        && plan.trajectory().endsAtRest()) {
      Task task = tasks.get(progress.tasksDone());
      boolean grips = task instanceof Task.Pick || task instanceof Task.Place;
      double doneAt =
          task instanceof Task.Wait wait
              ? began(wait, progress, time) + wait.seconds()
              : Math.max(plan.end(), progress.since()) + (grips ? gripTime : 0);
      boolean there =
          grips
              ? carriesGrip(plan, progress)
              : hasReached(task, plan.trajectory().endPosition(), progress);
      if (!there || doneAt > time + INSTANT) {
        break;
      }
      progress =
          after(
              progress,
              doneAt,
              grips ? plan.grip() : Optional.empty(),
              plan.trajectory().endPosition());
      progress = alongPath(progress, tasks, plan.trajectory(), plan.end(), time);
    }
    return progress;
  }

  /** A wait that seems to have been given later than now is of a time base that has been lost. */
  private static double began(Task.Wait wait, Progress progress, double time) {
    return wait.given() > time + 1 ? progress.since() : Math.max(progress.since(), wait.given());
  }

  /** Counts the points that a motion passes, if the present task is a follow. */
  private static Progress alongPath(
      Progress before, List<Task> tasks, Trajectory motion, double from, double until) {
    return before.tasksDone() < tasks.size()
            && tasks.get(before.tasksDone()) instanceof Task.Follow follow
        ? before.withPassed(follow.passed(before.passed(), motion, from, until))
        : before;
  }

  /** Whether the plan's grip is the present task's. */
  static boolean carriesGrip(Plan plan, Progress progress) {
    return plan.grip().isPresent() && plan.progress().tasksDone() == progress.tasksDone();
  }

  private boolean hasReached(Task task, JointVector q, Progress progress) {
    if (task instanceof Task.MoveLoad move) {
      return progress
          .load()
          .filter(load -> isAt(toolAt(q).times(load.toolFromLoad()), move.worldFromObject()))
          .isPresent();
    } else if (task instanceof Task.MoveJoints move) {
      return q.distanceTo(move.joints()) <= JOINT_TOLERANCE;
    } else if (task instanceof Task.Follow follow) {
      return progress.passed() == follow.points().size()
          && q.distanceTo(follow.last()) <= JOINT_TOLERANCE;
    } else if (task instanceof Task.Drive drive) {
      return drive.isReachedAt(q);
    }
    return !(task instanceof Task.MoveTool move) || isAt(toolAt(q), move.target());
  }

  private Progress after(Progress before, double time, Optional<Grip> grip, JointVector q) {
    int done = before.tasksDone() + 1;
    if (grip.isEmpty()) {
      return new Progress(done, time, before.load(), before.loadMoves(), before.placed());
    }
    RestingObject object = grip.get().object();
    List<RestingObject> placed = new ArrayList<>(before.placed());
    placed.removeIf(earlier -> earlier.name().equals(object.name()));
    if (grip.get().kind() == Grip.Kind.PICK) {
      return new Progress(
          done, time, Optional.of(Load.gripped(object.solid(), toolAt(q))), object.moves(), placed);
    }
    placed.add(object);
    return new Progress(done, time, Optional.empty(), 0, placed);
  }

  /** The grip that a stay at {@code q} would be, intended or not. */
  Optional<Grip> gripAt(
      JointVector q, List<Task> tasks, Progress progress, List<RestingObject> objects) {
    if (progress.tasksDone() >= tasks.size()) {
      return Optional.empty();
    }
    Task task = tasks.get(progress.tasksDone());
    if (task instanceof Task.Pick pick && progress.load().isEmpty()) {
      for (RestingObject object : objects) {
        if (object.name().equals(pick.object()) && isAt(toolAt(q), object.solid().grip())) {
          return Optional.of(new Grip(Grip.Kind.PICK, object));
        }
      }
    } else if (task instanceof Task.Place place && progress.load().isPresent()) {
      Load load = progress.load().get();
      Pose tool = toolAt(q);
      if (isAt(tool, load.placing(place.xyz(), place.yaw()))) {
        RestingObject placed =
            new RestingObject(load.released(tool, place.xyz()), progress.loadMoves() + 1);
        return Optional.of(new Grip(Grip.Kind.PLACE, placed));
      }
    }
    return Optional.empty();
  }

  /** Whether a motion dawdles at the grip point and then leaves, which might grip by accident. */
  boolean lingers(
      Trajectory motion, List<Task> tasks, Progress progress, List<RestingObject> objects) {
    double enteredAt = Double.POSITIVE_INFINITY;
    boolean dawdled = false;
    for (int knot = 0; knot <= motion.intervals(); knot++) {
      double time = motion.time(knot);
      if (gripAt(motion.position(time), tasks, progress, objects).isPresent()) {
        enteredAt = Math.min(enteredAt, time);
        dawdled |= time - enteredAt >= gripTime / 4;
      } else if (dawdled) {
        return true;
      } else {
        enteredAt = Double.POSITIVE_INFINITY;
      }
    }
    return false;
  }

  private Pose toolAt(JointVector q) {
    chain.update(q.toArray());
    return chain.worldFromTool();
  }

  /** Half the tolerances, since each robot of a group sees the object a little differently. */
  private static boolean isAt(Pose object, Pose target) {
    return object.origin().distanceTo(target.origin()) <= TOOL_TOLERANCE / 2
        && object.turnTo(target).norm() <= Math.toRadians(0.5);
  }

  private static boolean isAt(Pose tool, ToolTarget target) {
    return target.isMetBy(tool, TOOL_TOLERANCE, TILT_TOLERANCE);
  }
}
