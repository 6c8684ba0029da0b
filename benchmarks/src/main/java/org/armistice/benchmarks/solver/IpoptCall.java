package org.armistice.benchmarks.solver;

import com.sun.jna.Pointer;
import java.lang.ref.Reference;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * One solve by IPOPT. Its time leaves out the set-up and every callback, so IPOPT gets all
 * functions and derivatives for nothing.
 */
final class IpoptCall {
  private static final Ipopt IPOPT = Ipopt.load();

  private final Nlp nlp;
  private final IpoptSettings settings;
  private final SparseMatrix jacobian;
  private final SparseMatrix hessian;
  private final Stopwatch watch = new Stopwatch();
  private double micros;

  IpoptCall(Nlp nlp, IpoptSettings settings) {
    this.nlp = nlp;
    this.settings = settings;
    jacobian = new SparseMatrix(nlp.constraints.size(), nlp.variables.size());
    nlp.addJacobian(jacobian);
    jacobian.freeze();
    hessian = new SparseMatrix(nlp.variables.size(), nlp.variables.size());
    addHessian(1, new double[nlp.constraints.size()]);
    hessian.freeze();
  }

  double micros() {
    return micros;
  }

  /**
   * Moves the NLP to its solution, and tells whether IPOPT converged.
   *
   * @param multipliers the warm start, which is replaced by the solution's
   */
  boolean solve(double[] x, Map<Name, Double> multipliers) {
    Ipopt.Objective objective =
        (n, at, newX, out, user) -> free(() -> out.setDouble(0, at(at).objective()));
    Ipopt.Objective gradient =
        (n, at, newX, out, user) -> free(() -> out.write(0, at(at).gradient(), 0, n));
    Ipopt.Constraints values =
        (n, at, newX, m, out, user) -> free(() -> out.write(0, at(at).values(), 0, m));
    Ipopt.Jacobian first =
        (n, at, newX, m, entries, rows, columns, out, user) ->
            free(() -> jacobian.write(() -> at(at).addJacobian(jacobian), rows, columns, out));
    Ipopt.Hessian second =
        (n, at, newX, factor, m, lambda, newLambda, entries, rows, columns, out, user) ->
            free(
                () ->
                    hessian.write(
                        () -> {
                          at(at);
                          addHessian(factor, lambda.getDoubleArray(0, m));
                        },
                        rows,
                        columns,
                        out));
    Pointer problem =
        IPOPT.CreateIpoptProblem(
            x.length,
            map(nlp.variables, Nlp.Range::lower),
            map(nlp.variables, Nlp.Range::upper),
            nlp.constraints.size(),
            map(nlp.constraints, Nlp.Range::lower),
            map(nlp.constraints, Nlp.Range::upper),
            jacobian.entries(),
            hessian.entries(),
            0,
            objective,
            values,
            gradient,
            first,
            second);
    settings.applyTo(IPOPT, problem);
    double[] lambda = map(nlp.constraints, range -> multipliers.getOrDefault(range.name(), 0.0));
    double[] lower =
        map(nlp.variables, range -> Math.max(0, -multipliers.getOrDefault(range.name(), 0.0)));
    double[] upper =
        map(nlp.variables, range -> Math.max(0, multipliers.getOrDefault(range.name(), 0.0)));

    int status;
    try {
      watch.resume();
      status =
          IPOPT.IpoptSolve(
              problem, x, new double[lambda.length], new double[1], lambda, lower, upper, null);
      micros = watch.stop();
    } finally {
      IPOPT.FreeIpoptProblem(problem);
      Reference.reachabilityFence(List.of(objective, gradient, values, first, second));
    }
    nlp.moveTo(x);
    multipliers.clear();
    boolean converged = status == 0 || status == 1;
    for (int i = 0; i < x.length && converged; i++) {
      multipliers.put(nlp.variables.get(i).name(), upper[i] - lower[i]);
    }
    for (int i = 0; i < lambda.length && converged; i++) {
      multipliers.put(nlp.constraints.get(i).name(), lambda[i]);
    }
    return converged;
  }

  private void addHessian(double factor, double[] multipliers) {
    nlp.addCostHessian(factor, hessian);
    if (settings.exactHessian()) {
      nlp.addCurvature(multipliers, hessian);
    }
  }

  private Nlp at(Pointer x) {
    nlp.moveTo(x.getDoubleArray(0, nlp.variables.size()));
    return nlp;
  }

  /** Runs a callback off the clock. */
  private int free(Runnable callback) {
    watch.stop();
    callback.run();
    watch.resume();
    return 1;
  }

  private static double[] map(List<Nlp.Range> ranges, ToDoubleFunction<Nlp.Range> figure) {
    return ranges.stream().mapToDouble(figure).toArray();
  }
}
