package org.armistice.benchmarks.solver;

import java.math.BigDecimal;
import org.armistice.mpc.qp.Qp;
import org.ojalgo.OjAlgoUtils;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.convex.ConvexSolver;

/**
 * The fastest way found to ask ojAlgo: a model solved by ADMM, from the motion before. Each soft
 * row has a slack variable. Building the model is not timed.
 */
final class OjAlgoPeer implements QpPeer {
  static {
    System.setProperty("shut.up.ojAlgo", "true");
    OjAlgoUtils.limitThreadsTo(1);
  }

  @Override
  public Answer solve(RecordedQp recorded, Qp qp) {
    LeastDistance problem = new LeastDistance(qp);
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    model.options.sparse = false;
    model.options.convex().algorithm(ConvexSolver.Algorithm.ADMM);
    Expression objective = model.addExpression().weight(0.5);
    for (double value : problem.point(recorded.start)) {
      addVariable(model, objective, value);
    }
    int bounds = problem.constraints.size() - qp.rows.size();
    for (int i = 0; i < problem.constraints.size(); i++) {
      Constraint constraint = problem.constraints.get(i);
      Expression row = model.addExpression().lower(constraint.lower());
      for (int k = 0; k < problem.variables; k++) {
        if (problem.matrix[i][k] != 0) {
          row.set(k, problem.matrix[i][k]);
        }
      }
      if (i < bounds) {
        row.upper(constraint.upper());
      } else {
        double give = Math.sqrt(constraint.softness());
        double shortfall = Math.max(0, -qp.rows.slack(i - bounds, recorded.start));
        row.set(addVariable(model, objective, shortfall / give), give);
      }
    }
    Stopwatch watch = Stopwatch.started();
    Optimisation.Result result = model.minimise();
    double micros = watch.stop();
    return RecordedQp.score(
        qp, problem.outputs(result.toRawCopy1D()), micros, result.getState().isFeasible());
  }

  private static int addVariable(ExpressionsBasedModel model, Expression objective, double start) {
    int index = model.countVariables();
    model.addVariable().setValue(BigDecimal.valueOf(start));
    objective.set(index, index, 1);
    return index;
  }
}
