package org.armistice.cell;

import java.util.List;
import org.armistice.kinematics.Arm;
import org.armistice.kinematics.JointVector;

/**
 * One robot of a cell.
 *
 * @param home where it starts in simulation, and where {@code move: home} leads
 */
public record Robot(String name, Arm arm, JointVector home, List<Task> tasks, PlannerKind planner) {
  public Robot {
    tasks = List.copyOf(tasks);
  }

  /** A robot with the default planner. */
  public Robot(String name, Arm arm, JointVector home, List<Task> tasks) {
    this(name, arm, home, tasks, PlannerKind.MPC);
  }

  public Robot withTasks(List<Task> others) {
    return new Robot(name, arm, home, others, planner);
  }
}
