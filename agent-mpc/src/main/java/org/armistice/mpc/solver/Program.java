package org.armistice.mpc.solver;

import org.armistice.mpc.qp.Qp;

/**
 * A nonlinear program over motions: a quadratic cost, bounds, and soft constraints on the postures.
 *
 * <p>A candidate is an array of {@link org.armistice.mpc.qp.Horizon} outputs for each joint. Its
 * merit is the cost plus the constraints' penalties.
 */
public interface Program {
  /** The QP about the candidate last evaluated. */
  Qp qp();

  /** The time at which the horizon starts. */
  double start();

  /** The first candidate: the committed plan. Callers only read it. */
  double[][] guess();

  /** Whether the guess ends at rest, so that it is an answer and not only a place to begin. */
  boolean guessRests();

  /** Whether the cost draws the motion to an aim. */
  boolean aims();

  /** A candidate's merit. It leaves the QP linearised about the candidate. */
  double evaluate(double[][] y);

  /** A candidate's cost, without the penalties. */
  double cost(double[][] y);

  /** The most by which the candidate last evaluated cuts into a margin, in metres. */
  double violation();
}
