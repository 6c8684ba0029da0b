package org.armistice.mpc.qp;

/** Solves one {@link Qp} workspace again and again, as its contents change. */
public interface QpSolver {
  /** Writes the optimal outputs, a row for each joint, and tells whether it found them. */
  boolean solve(double[][] y);

  /** Moves the warm start so many steps on in time. A whole horizon forgets it. */
  void shift(int steps);
}
