package org.armistice.mpc.solver;

/** Answers one robot's requests, round after round. */
public interface Solver {
  /**
   * Improves on the committed plan.
   *
   * @return false if it found nothing better
   */
  boolean solve(Request request);

  /** The solution's input for a joint in an interval. */
  double input(int interval, int joint);

  /** The solution's cost, without the penalties. */
  double cost();
}
