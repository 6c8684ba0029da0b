package org.armistice.benchmarks.solver;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.armistice.mpc.qp.Qp;
import org.armistice.mpc.solver.ControlProblem;
import org.armistice.mpc.solver.Program;

/**
 * IPOPT on a program that is prepared anew each round, warm-started in primal and dual variables.
 *
 * <p>It gets the constraints that our broad phase keeps at the guess and at our solution. If its
 * answer violates another, it gets that too and starts again, and only the last attempt is timed.
 */
final class IpoptPeer {

  private static final int MOST_ATTEMPTS = 4;

  private final Program program;
  private final IpoptSettings settings;
  private final Transcription form;
  private Map<Name, Double> multipliers = Map.of();
  private double lastStart;

  /** The program must give rows as far as {@link Margins#FAR}. */
  IpoptPeer(Program program, IpoptSettings settings) {
    this.program = program;
    this.settings = settings;
    form = new Transcription(program.qp().horizon, settings.condensed());
  }

  Answer solve(double[][] ourSolution) {
    Qp qp = program.qp();
    int steps =
        (int)
            Math.min(
                qp.horizon.steps(), Math.rint((program.start() - lastStart) / qp.horizon.step()));
    lastStart = program.start();
    Map<Name, Double> warm = Name.shifted(multipliers, qp.horizon, steps);
    double[][] start =
        program.evaluate(qp.unconstrained) < program.evaluate(program.guess())
            ? qp.unconstrained
            : program.guess();
    Map<Name, Constraint> chosen = new LinkedHashMap<>();
    choose(start, chosen);
    choose(ourSolution, chosen);
    for (int attempt = 1; ; attempt++) {
      Nlp nlp = new Nlp(program, form, new Margins(program, chosen.values()));
      IpoptCall call = new IpoptCall(nlp, settings);
      multipliers = new HashMap<>(warm);
      boolean converged = call.solve(nlp.point(start), multipliers);
      double[][] motion = nlp.motion();
      boolean missed = choose(motion, chosen);
      if (!missed || !converged || attempt == MOST_ATTEMPTS) {
        return new Answer(
            call.micros(), program.evaluate(motion), program.violation(), converged && !missed);
      }
    }
  }

  /** Adds the constraints that are near at a motion, and tells whether a new one is violated. */
  private boolean choose(double[][] motion, Map<Name, Constraint> chosen) {
    program.evaluate(motion);
    List<Constraint> rows = Constraint.rows(program.qp());
    boolean missed = false;
    for (int row = 0; row < rows.size(); row++) {
      double slack = program.qp().rows.slack(row, motion);
      if (slack < ControlProblem.NEAR
          && chosen.putIfAbsent(rows.get(row).name(), rows.get(row)) == null) {
        missed |= slack < 0;
      }
    }
    return missed;
  }
}
