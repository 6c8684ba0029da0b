package org.armistice.benchmarks.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.armistice.mpc.qp.CondensedCost;
import org.armistice.mpc.qp.DualActiveSet;
import org.armistice.mpc.qp.Horizon;
import org.armistice.mpc.qp.Qp;
import org.armistice.mpc.qp.QpSolver;
import org.armistice.mpc.qp.Rows;
import org.armistice.mpc.solver.ControlProblem;
import org.armistice.mpc.solver.Request;
import org.armistice.mpc.solver.Sqp;

/** A copy of one QP that the SQP posed, which can be loaded into a workspace again. */
final class RecordedQp {
  /** The steps by which the horizon has moved on since the QP before. */
  final int shift;

  /** The motion that the solver had before this QP: the committed plan, or the last QP's answer. */
  final double[][] start;

  private final Horizon horizon;
  private final CondensedCost[] costs;
  private final double[] scales;
  private final double[][] unconstrained;
  private final double[][] lower;
  private final double[][] upper;
  private final Rows rows;
  private final double[] gradient;

  private RecordedQp(Qp qp, int shift, double[][] start) {
    this.shift = shift;
    this.start = copyOf(start);
    horizon = qp.horizon;
    costs = qp.costs.clone();
    scales = qp.scales.clone();
    unconstrained = copyOf(qp.unconstrained);
    lower = copyOf(qp.lower);
    upper = copyOf(qp.upper);
    rows = new Rows(qp.joints, qp.rows.size());
    gradient = new double[qp.joints];
    copy(qp.rows, rows);
  }

  /** Solves an episode's problems again, and returns all their QPs. */
  static List<RecordedQp> of(Episode episode) {
    ControlProblem problem = new ControlProblem(episode.cell(), episode.robot());
    List<RecordedQp> recorded = new ArrayList<>();
    QpSolver solver = new DualActiveSet(problem.qp());
    Sqp sqp =
        new Sqp(
            problem,
            new QpSolver() {
              private int shift;
              private double[][] start = problem.guess();

              @Override
              public boolean solve(double[][] y) {
                recorded.add(new RecordedQp(problem.qp(), shift, start));
                boolean solved = solver.solve(y);
                shift = 0;
                start = copyOf(y);
                return solved;
              }

              @Override
              public void shift(int steps) {
                shift = steps;
                start = problem.guess();
                solver.shift(steps);
              }
            });
    for (Request request : episode.requests()) {
      problem.prepare(request);
      sqp.solve();
    }
    return recorded;
  }

  static double[][] copyOf(double[][] y) {
    return Arrays.stream(y).map(double[]::clone).toArray(double[][]::new);
  }

  private void copy(Rows from, Rows to) {
    to.clear();
    for (int row = 0; row < from.size(); row++) {
      for (int j = 0; j < gradient.length; j++) {
        gradient[j] = from.gradient(row, j);
      }
      to.add(from.sample(row), from.key(row), gradient, from.bound(row), from.softness(row));
    }
  }

  Qp newWorkspace() {
    return new Qp(horizon, costs.length, costs[0]);
  }

  void loadInto(Qp qp) {
    for (int j = 0; j < qp.joints; j++) {
      qp.costs[j] = costs[j];
      qp.scales[j] = scales[j];
      System.arraycopy(unconstrained[j], 0, qp.unconstrained[j], 0, horizon.samples());
      System.arraycopy(lower[j], 0, qp.lower[j], 0, horizon.samples());
      System.arraycopy(upper[j], 0, qp.upper[j], 0, horizon.samples());
    }
    copy(rows, qp.rows);
  }

  /** Scores any solver's outputs for the QP in a workspace. */
  static Answer score(Qp qp, double[][] y, double micros, boolean solved) {
    double cost = qp.rows.penalty(y);
    double violation = 0;
    for (int j = 0; j < qp.joints; j++) {
      cost += qp.scales[j] * qp.costs[j].value(0, qp.unconstrained[j], y[j]);
      for (int s = 0; s < y[j].length; s++) {
        violation =
            Math.max(violation, Math.max(qp.lower[j][s] - y[j][s], y[j][s] - qp.upper[j][s]));
      }
    }
    return new Answer(micros, cost, violation, solved);
  }
}
