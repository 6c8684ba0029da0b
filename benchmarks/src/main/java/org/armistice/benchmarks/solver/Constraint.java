package org.armistice.benchmarks.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.armistice.kinematics.JointVector;
import org.armistice.mpc.qp.Horizon;
import org.armistice.mpc.qp.Qp;
import org.armistice.mpc.qp.Rows;

/**
 * lower ≤ g · (y(s) − y*(s)) ≤ upper, on the outputs' departures from the unconstrained optimum.
 *
 * @param softness 0 for a hard constraint; otherwise falling short by d costs ½ d² / softness
 */
record Constraint(Name name, JointVector gradient, double lower, double upper, double softness) {
  /** The QP's bounds, but for those that the input limits put out of reach. */
  static List<Constraint> bounds(Qp qp) {
    List<Constraint> bounds = new ArrayList<>();
    Horizon horizon = qp.horizon;
    for (int j = 0; j < qp.joints; j++) {
      double[] free = qp.unconstrained[j];
      double[] most = extreme(horizon, qp.upper[j], free);
      double[] least = extreme(horizon, qp.lower[j], free);
      JointVector unit = JointVector.filled(qp.joints, 0).with(j, 1);
      for (int s = 0; s < horizon.samples(); s++) {
        double lower = qp.lower[j][s] - free[s];
        double upper = qp.upper[j][s] - free[s];
        if (Double.isFinite(upper - lower)
            && (s >= horizon.input(0) || most[s] > upper || least[s] < lower)) {
          bounds.add(new Constraint(Name.ofOutput(s, j), unit, lower, upper, 0));
        }
      }
    }
    return bounds;
  }

  /** The departures with every input at its limit. */
  private static double[] extreme(Horizon horizon, double[] limits, double[] free) {
    double[] y = new double[horizon.samples()];
    Arrays.setAll(y, s -> limits[s] - free[s]);
    horizon.integrate(0, 0, y);
    return y;
  }

  /** The QP's soft rows. */
  static List<Constraint> rows(Qp qp) {
    List<Constraint> constraints = new ArrayList<>();
    Rows rows = qp.rows;
    for (Name name : Name.of(rows)) {
      int row = constraints.size();
      double[] gradient = new double[qp.joints];
      Arrays.setAll(gradient, j -> rows.gradient(row, j));
      constraints.add(
          new Constraint(
              name,
              JointVector.of(gradient),
              -rows.slack(row, qp.unconstrained),
              Double.POSITIVE_INFINITY,
              rows.softness(row)));
    }
    return constraints;
  }

  static List<Constraint> all(Qp qp) {
    return Stream.concat(bounds(qp).stream(), rows(qp).stream()).toList();
  }
}
