package org.armistice.planners.fixedpath;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.armistice.cell.PlannerKind;
import org.armistice.cell.Robot;
import org.armistice.cell.Task;
import org.armistice.collision.Load;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Polyline;
import org.armistice.mpc.route.FreeSpace;

/** Reads a robot's course off its tasks, from where its committed plan ends. */
final class CourseDraft {
  /** The most radians of path that a course holds behind its start, and ahead of it. */
  private static final double LONGEST = 100;

  /** A robot that is this near to a line, in radians, is on it. */
  private static final double ON_LINE = 0.006;

  private static final double SAME = 1e-6;
  private static final double PROBE_STEP = 0.02;

  private final Robot robot;
  private final List<Task> tasks;
  private final int mostPoints;
  private final List<JointVector> points = new ArrayList<>();
  private final List<Course.Piece> pieces = new ArrayList<>();
  private final FreeSpace space;
  private Course.Ending ending = Course.Ending.STAYS;
  private List<String> blockedBy = List.of();
  private boolean open = true;
  private double length;
  private int start;

  /** A draft for a robot with these tasks, which ends where {@code space} is no longer free. */
  CourseDraft(Robot robot, List<Task> tasks, FreeSpace space, int mostPoints) {
    this.robot = robot;
    this.tasks = tasks;
    this.space = space;
    this.mostPoints = mostPoints;
  }

  /** Whether a task is done along a fixed path, by a robot that has no freer planner for it. */
  static boolean isTaught(Task task) {
    return task instanceof Task.Follow || task instanceof Task.MoveJoints;
  }

  /** The task that sets the robot's course: the next that is no wait, or else the last, or −1. */
  static int leading(List<Task> tasks, int tasksDone) {
    for (int next = tasksDone; next < tasks.size(); next++) {
      if (!(tasks.get(next) instanceof Task.Wait)) {
        return next;
      }
    }
    return before(tasks, tasksDone);
  }

  private static int before(List<Task> tasks, int task) {
    int index = Math.min(task, tasks.size()) - 1;
    while (index >= 0 && tasks.get(index) instanceof Task.Wait) {
      index--;
    }
    return index;
  }

  /** The course of a robot at {@code here} that has passed so many points of its present task. */
  Course from(JointVector here, int tasksDone, int passed, Optional<Load> load) {
    int task = leading(tasks, tasksDone);
    List<JointVector> path = pathOf(task);
    if (task < tasksDone || tasks.get(task) instanceof Task.MoveJoints) {
      enter(here, path, path.size() - 1, task);
    } else if (passed > 0) {
      enter(here, path, Math.min(passed, path.size() - 1), task);
    } else {
      List<JointVector> earlier = pathOf(before(tasks, task));
      boolean backedUp =
          earlier.get(earlier.size() - 1).distanceTo(path.get(0)) <= ON_LINE
              && legOf(here, earlier, earlier.size() - 1) > 0;
      List<JointVector> approach = backedUp ? earlier : path.subList(0, 1);
      enter(here, approach, approach.size() - 1, task);
      add(path, task);
    }
    while (open && ++task < tasks.size()) {
      addTask(task);
    }
    return new Course(points, pieces, start, ending, load, blockedBy);
  }

  /** A move's line begins at the target before it, where that is known. */
  private List<JointVector> pathOf(int task) {
    if (task >= 0 && tasks.get(task) instanceof Task.Follow follow) {
      return follow.points();
    }
    return List.of(targetOf(before(tasks, Math.max(0, task))), targetOf(task));
  }

  private JointVector targetOf(int task) {
    if (task >= 0 && tasks.get(task) instanceof Task.Follow follow) {
      return follow.last();
    }
    return task >= 0 && tasks.get(task) instanceof Task.MoveJoints move
        ? move.joints()
        : robot.home();
  }

  /** The latest leg up to point {@code next} that holds a posture, by its second point, or 0. */
  private static int legOf(JointVector q, List<JointVector> path, int next) {
    int leg = next;
    while (leg > 0 && Polyline.distance(q, path.get(leg - 1), path.get(leg)) > ON_LINE) {
      leg--;
    }
    return leg;
  }

  /** Begins the course on a path whose points before {@code next} have been passed. */
  private void enter(JointVector here, List<JointVector> path, int next, int task) {
    int leg = legOf(here, path, next);
    points.add(here);
    for (int i = leg - 1; i >= 0 && points.size() < mostPoints / 3 && length < LONGEST; i--) {
      if (!extendsTo(points.get(0), path.get(i))) {
        break;
      } else if (points.get(0).distanceTo(path.get(i)) > SAME) {
        points.add(0, path.get(i));
      }
    }
    start = points.size() - 1;
    length = 0;
    add(path.subList(leg > 0 ? leg : next, path.size()), task);
  }

  private void addTask(int task) {
    Task next = tasks.get(task);
    boolean joins =
        next instanceof Task.Follow follow
            && follow.points().get(0).distanceTo(points.get(points.size() - 1)) <= ON_LINE;
    if (robot.planner() != PlannerKind.FIXED_PATH
        ? !joins
        : !isTaught(next) && !(next instanceof Task.Wait)) {
      close(Course.Ending.LEAVES);
    } else if (next instanceof Task.MoveJoints move) {
      add(List.of(move.joints()), task);
    } else if (next instanceof Task.Follow follow) {
      add(follow.points().subList(0, 1), task);
      add(follow.points(), task);
    }
  }

  /** Adds a piece. One that is blocked is left out, unless the robot has no other way to go. */
  private void add(List<JointVector> path, int task) {
    if (!open) {
      return;
    }
    int before = points.size();
    for (int i = 0; i < path.size() && open; i++) {
      JointVector last = points.get(points.size() - 1);
      if (points.size() >= mostPoints || length > LONGEST) {
        close(Course.Ending.CONTINUES);
      } else if (!extendsTo(last, path.get(i))) {
        boolean present = before == start + 1 && task <= firstTask(task);
        blockedBy = present ? space.culprits() : List.of();
        close(present ? Course.Ending.BLOCKED : Course.Ending.STAYS);
        if (!present) {
          points.subList(before, points.size()).clear();
          return;
        }
      } else if (last.distanceTo(path.get(i)) > SAME) {
        points.add(path.get(i));
      }
    }
    pieces.add(new Course.Piece(task, points.size() - 1, task < 0 ? 1 : tasks.get(task).speed()));
  }

  private int firstTask(int otherwise) {
    return pieces.isEmpty() ? otherwise : pieces.get(0).task();
  }

  private boolean extendsTo(JointVector from, JointVector to) {
    length += from.distanceTo(to);
    return Polyline.sampled(List.of(from, to), PROBE_STEP).stream()
        .skip(1)
        .allMatch(q -> space.holds(q, 0));
  }

  private void close(Course.Ending how) {
    ending = how;
    open = false;
  }
}
