package org.armistice.coordinator;

import java.util.List;
import java.util.Optional;
import org.armistice.cell.Task;
import org.armistice.collision.Load;
import org.armistice.collision.Solid;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Trajectory;
import org.armistice.transport.Directive;

/**
 * The cell at one instant, for display. Immutable.
 *
 * @param time seconds since the cell became ready to move
 * @param ready whether it has
 * @param done whether every task is done and every robot at rest
 * @param finished whether a run that is not serving is over: done, stopped, or blocked for good
 * @param objects those at rest
 * @param obstacles the fixed ones that stand now
 * @param jobsQueued how many jobs have no robot yet
 */
public record CellView(
    double time,
    long round,
    boolean ready,
    boolean done,
    boolean finished,
    int deadlocks,
    List<RobotView> robots,
    List<Solid> objects,
    List<Solid> obstacles,
    int jobsQueued) {

  /** What a robot is doing. */
  public enum Activity {
    /** Its agent is not linked or not ready. */
    OFFLINE,
    /** It has left its plan. */
    STOPPED,
    PAUSED,
    MOVING,
    /** It grips, or serves a {@code wait}. */
    GRIPPING,
    YIELDING,
    BLOCKED,
    IDLE
  }

  /**
   * One robot.
   *
   * @param motion what it is committed to, in the time of {@link CellView#time} plus {@code
   *     timeOffset}
   * @param waitsFor the robots that it gives way to, or the things that block it
   * @param lead how far ahead its switch times lie
   */
  public record RobotView(
      String name,
      boolean linked,
      Activity activity,
      JointVector joints,
      Optional<Load> load,
      Trajectory motion,
      double timeOffset,
      int tasksDone,
      int tasksLeft,
      Optional<Task> task,
      Directive.Kind directive,
      int gamma,
      List<String> waitsFor,
      double solveMillis,
      double cost,
      double lead) {}
}
