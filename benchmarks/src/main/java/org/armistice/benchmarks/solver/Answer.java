package org.armistice.benchmarks.solver;

/**
 * What a solver made of one problem.
 *
 * @param micros the processor time that counts against it
 * @param cost the objective, with the soft constraints' penalties
 * @param violation metres into a margin for a whole problem; the excess over a bound for a QP
 * @param solved whether the solver says that it succeeded
 */
record Answer(double micros, double cost, double violation, boolean solved) {}
