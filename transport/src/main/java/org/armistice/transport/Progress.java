package org.armistice.transport;

import java.util.List;
import java.util.Optional;
import org.armistice.collision.Load;

/**
 * How far a robot has got with its tasks.
 *
 * @param since the cell time at which the last task was done
 * @param loadMoves how often the load had been placed before this robot gripped it
 * @param placed where this robot last left each object that it has placed
 * @param passed how many points of the present task's path it has passed, if that is a follow
 */
public record Progress(
    int tasksDone,
    double since,
    Optional<Load> load,
    int loadMoves,
    List<RestingObject> placed,
    int passed) {

  public static final Progress START = new Progress(0, 0, Optional.empty(), 0, List.of());

  public Progress {
    placed = List.copyOf(placed);
  }

  /** The progress at the beginning of a task. */
  public Progress(
      int tasksDone, double since, Optional<Load> load, int loadMoves, List<RestingObject> placed) {
    this(tasksDone, since, load, loadMoves, placed, 0);
  }

  public Progress withPassed(int points) {
    return new Progress(tasksDone, since, load, loadMoves, placed, points);
  }
}
