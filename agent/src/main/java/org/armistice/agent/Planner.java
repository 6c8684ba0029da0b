package org.armistice.agent;

import java.util.Optional;
import org.armistice.kinematics.Trajectory;
import org.armistice.transport.Intent;

/**
 * Decides how one robot moves. A planner affects progress and never safety: whatever it proposes
 * runs only if the gate admits it.
 */
@FunctionalInterface
public interface Planner {

  /** One round's work, in a bounded number of steps. */
  Advice plan(Situation situation);

  /**
   * A planner's answer.
   *
   * @param trajectory a motion from the state at the switch time to rest, or none to keep the
   *     committed plan
   * @param cost the planner's objective, for display
   */
  record Advice(Optional<Trajectory> trajectory, Intent intent, double cost) {}
}
