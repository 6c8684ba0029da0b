package org.armistice.coordinator;

import java.util.List;
import java.util.Optional;
import org.armistice.cell.Job;
import org.armistice.cell.Task;
import org.armistice.collision.Solid;

/** Something that has happened to the work in a cell. */
public sealed interface News {
  /** How far a task or a job has got. */
  enum Stage {
    QUEUED,
    RUNNING,
    BLOCKED,
    DONE,
    CANCELLED
  }

  /**
   * A task as it stands.
   *
   * @param number its place in the robot's list, from 1
   */
  record OfTask(String robot, int number, Task task, Stage stage, List<String> waitsFor)
      implements News {}

  /** A job as it stands. */
  record OfJob(long number, Job job, Stage stage, Optional<String> robot, List<String> waitsFor)
      implements News {}

  /** An object or an obstacle has been added or removed. */
  record OfSolid(Solid solid, boolean obstacle, boolean added) implements News {}
}
