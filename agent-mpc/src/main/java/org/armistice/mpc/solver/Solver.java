package org.armistice.mpc.solver;

/** Answers one robot's requests, round after round. */
public interface Solver {
  /**
   * Improves on the committed plan.
   *
   * @return false if it found nothing better
   */
  boolean solve(Request request);

  /** Whether other robots' plans count on the solution, so that it must be taken as it is. */
  default boolean isJoint() {
    return false;
  }

  /** The solution's input for a joint in an interval. */
  double input(int interval, int joint);

  /** The solution's cost, without the penalties. */
  double cost();
}
