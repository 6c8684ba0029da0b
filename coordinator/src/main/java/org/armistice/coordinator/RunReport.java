package org.armistice.coordinator;

import java.util.List;
import java.util.Map;

/**
 * How a run went.
 *
 * @param makespan seconds from the start until the last task was done, or until now if it is not
 * @param gateMs the gate's time in each round, on the wall clock
 * @param robots in the cell's order
 */
public record RunReport(
    String cell,
    boolean done,
    double makespan,
    long rounds,
    int deadlocks,
    long jobsDone,
    int jobsLeft,
    Timing gateMs,
    Map<String, RobotReport> robots) {

  /** Milliseconds on the wall clock. */
  public record Timing(double mean, double p99, double max) {}

  /**
   * Where a robot's time went, in seconds.
   *
   * @param moving what its moves would take with nothing in the way
   * @param tail time lost just before a target
   * @param gripping grips and {@code wait} tasks
   * @param detours time lost while moving round things
   * @param waiting time lost giving way, stalled or blocked
   */
  public record TimeAccount(
      double moving, double tail, double gripping, double detours, double waiting) {}

  /**
   * One robot's part.
   *
   * @param overdue whether it finished a {@code drive} after its deadline
   */
  public record RobotReport(
      int tasksDone,
      int tasksLeft,
      int proposals,
      int rejected,
      int late,
      List<String> blockedBy,
      boolean overdue,
      Timing solveMs,
      TimeAccount time) {}
}
