package org.armistice.mpc.solver;

import java.util.function.Function;
import org.armistice.cell.Cell;
import org.armistice.cell.Robot;
import org.armistice.mpc.qp.DualActiveSet;
import org.armistice.mpc.qp.Qp;
import org.armistice.mpc.qp.QpSolver;

/** Solves a robot's own problem, with the others' motions as given. */
public final class DistributedSolver implements Solver {
  private final ControlProblem problem;
  private final Sqp sqp;

  public DistributedSolver(Cell cell, Robot robot) {
    this(cell, robot, DualActiveSet::new);
  }

  /** The same, with another solver for the QPs. */
  public DistributedSolver(Cell cell, Robot robot, Function<Qp, QpSolver> qpSolver) {
    problem = new ControlProblem(cell, robot);
    sqp = new Sqp(problem, qpSolver.apply(problem.qp()));
  }

  @Override
  public boolean solve(Request request) {
    problem.prepare(request);
    return sqp.solve();
  }

  @Override
  public double input(int interval, int joint) {
    return solution()[joint][problem.qp().horizon.input(interval)];
  }

  @Override
  public double cost() {
    return problem.cost(solution());
  }

  /** The solution's outputs, a row for each joint. Callers only read it. */
  public double[][] solution() {
    return sqp.solution();
  }
}
