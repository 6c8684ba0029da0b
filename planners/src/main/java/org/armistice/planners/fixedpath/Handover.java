package org.armistice.planners.fixedpath;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.armistice.agent.Planner;
import org.armistice.agent.Situation;
import org.armistice.cell.Bodies;
import org.armistice.cell.Cell;
import org.armistice.cell.PlannerKind;
import org.armistice.cell.Robot;
import org.armistice.cell.Task;
import org.armistice.kinematics.JointVector;

/**
 * Gives each task to the planner that can do it: taught paths to the fixed-path planner, and the
 * rest to one that is free to choose its way.
 *
 * <p>Any arm does a {@code follow} by timing alone, from the path's first point on. An arm whose
 * own planner is {@code fixed-path} also keeps to straight lines on its way there and in moves to
 * joint angles, and stays on its last path when it is idle.
 */
public final class Handover implements Planner {
  private final Cell cell;
  private final Robot robot;
  private final Bodies bodies;
  private final Planner free;
  private Optional<FixedPathPlanner> taught = Optional.empty();

  public Handover(Cell cell, String robotName, Planner free) {
    this.cell = cell;
    this.free = free;
    robot = cell.robot(robotName).orElseThrow();
    bodies = new Bodies(cell);
  }

  @Override
  public Advice plan(Situation situation) {
    if (!isTaught(situation)) {
      taught = Optional.empty();
      return free.plan(withPathsAsMoves(situation));
    }
    if (taught.isEmpty()) {
      boolean atStart =
          situation.progress().tasksDone() == 0
              && situation.position().distanceTo(robot.home()) < 0.01;
      taught = Optional.of(new FixedPathPlanner(cell, robot, bodies, atStart));
    }
    return taught.get().plan(situation);
  }

  private boolean isTaught(Situation situation) {
    if (robot.planner() != PlannerKind.FIXED_PATH) {
      return situation.progress().passed() > 0;
    }
    int task = CourseDraft.leading(situation.tasks(), situation.progress().tasksDone());
    return task < 0 || CourseDraft.isTaught(situation.tasks().get(task));
  }

  /**
   * To a free planner a path ahead is a move to its first point, and one behind a move to its last.
   */
  private static Situation withPathsAsMoves(Situation situation) {
    List<Task> tasks = new ArrayList<>(situation.tasks());
    for (int i = 0; i < tasks.size(); i++) {
      if (tasks.get(i) instanceof Task.Follow follow) {
        JointVector end =
            i < situation.progress().tasksDone() ? follow.last() : follow.points().get(0);
        tasks.set(i, new Task.MoveJoints(end, follow.speed()));
      }
    }
    return situation.withTasks(tasks);
  }
}
