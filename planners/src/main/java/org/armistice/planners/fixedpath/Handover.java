package org.armistice.planners.fixedpath;

import java.util.AbstractList;
import java.util.Optional;
import org.armistice.agent.Planner;
import org.armistice.agent.Situation;
import org.armistice.cell.Bodies;
import org.armistice.cell.Cell;
import org.armistice.cell.PlannerKind;
import org.armistice.cell.Robot;
import org.armistice.cell.Task;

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

  /** The collision checks that the present curve, and timing the robot by it, have cost. */
  public long checks() {
    return taught.map(FixedPathPlanner::checks).orElse(0L);
  }

  private boolean isTaught(Situation situation) {
    if (robot.planner() != PlannerKind.FIXED_PATH) {
      return situation.progress().passed() > 0
          && situation.task(0).orElse(null) instanceof Task.Follow;
    }
    int task = CourseDraft.leading(situation.tasks(), situation.progress().tasksDone());
    return task < 0 || CourseDraft.isTaught(situation.tasks().get(task));
  }

  /**
   * To a free planner a path ahead is a move to its first point, and one behind a move to its last.
   */
  private static Situation withPathsAsMoves(Situation situation) {
    return situation.withTasks(
        new AbstractList<>() {
          @Override
          public Task get(int index) {
            Task task = situation.tasks().get(index);
            boolean done = index < situation.progress().tasksDone();
            return task instanceof Task.Follow follow
                ? new Task.MoveJoints(done ? follow.last() : follow.points().get(0), follow.speed())
                : task;
          }

          @Override
          public int size() {
            return situation.tasks().size();
          }
        });
  }
}
