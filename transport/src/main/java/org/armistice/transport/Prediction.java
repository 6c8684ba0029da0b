package org.armistice.transport;

import java.util.Optional;
import org.armistice.collision.Load;
import org.armistice.kinematics.Trajectory;

/**
 * What a neighbour is expected to do: Gafur et al., eq. 17–21.
 *
 * @param movable whether it can be asked to give way
 * @param clockError the most that it runs ahead of or behind the trajectory
 * @param note the newest that its planner has posted, which may be some rounds old
 */
public record Prediction(
    String robot,
    Trajectory trajectory,
    Optional<Load> load,
    boolean movable,
    double clockError,
    Optional<Note> note) {
  /** A prediction without a note. */
  public Prediction(
      String robot,
      Trajectory trajectory,
      Optional<Load> load,
      boolean movable,
      double clockError) {
    this(robot, trajectory, load, movable, clockError, Optional.empty());
  }
}
