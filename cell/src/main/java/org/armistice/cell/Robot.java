package org.armistice.cell;

import java.util.List;
import java.util.Optional;
import org.armistice.collision.Load;
import org.armistice.kinematics.Arm;
import org.armistice.kinematics.JointVector;

/**
 * One robot of a cell.
 *
 * @param home where it starts in simulation, and where {@code move: home} leads
 * @param load what it holds from the start, together with other robots
 * @param driver its real controller, or empty if it is simulated
 */
public record Robot(
    String name,
    Arm arm,
    JointVector home,
    List<Task> tasks,
    PlannerKind planner,
    Optional<Load> load,
    Optional<DriverSettings> driver) {
  public Robot {
    tasks = List.copyOf(tasks);
  }

  /** A simulated robot. */
  public Robot(
      String name,
      Arm arm,
      JointVector home,
      List<Task> tasks,
      PlannerKind planner,
      Optional<Load> load) {
    this(name, arm, home, tasks, planner, load, Optional.empty());
  }

  /** A robot that starts with an empty tool. */
  public Robot(String name, Arm arm, JointVector home, List<Task> tasks, PlannerKind planner) {
    this(name, arm, home, tasks, planner, Optional.empty());
  }

  /** A robot with the default planner. */
  public Robot(String name, Arm arm, JointVector home, List<Task> tasks) {
    this(name, arm, home, tasks, PlannerKind.MPC);
  }

  public Robot withTasks(List<Task> others) {
    return new Robot(name, arm, home, others, planner, load, driver);
  }

  Robot withDriver(Optional<DriverSettings> other) {
    return new Robot(name, arm, home, tasks, planner, load, other);
  }
}
