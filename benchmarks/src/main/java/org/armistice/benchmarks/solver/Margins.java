package org.armistice.benchmarks.solver;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.armistice.mpc.qp.Rows;
import org.armistice.mpc.solver.Program;

/** A fixed choice of a program's nonlinear constraints, which is what a general solver needs. */
final class Margins {
  /** The program must give rows up to this slack, in metres. Beyond it a slack counts as this. */
  static final double FAR = 0.12;

  private static final double DIFFERENCE = 1e-6;

  final List<Constraint> chosen;
  final double[] slacks;
  final double[][] gradients;

  private final Program program;
  private final Map<Name, Integer> indexOf = new HashMap<>();

  Margins(Program program, Collection<Constraint> chosen) {
    this.program = program;
    this.chosen = List.copyOf(chosen);
    slacks = new double[chosen.size()];
    gradients = new double[chosen.size()][program.qp().joints];
    chosen.forEach(constraint -> indexOf.put(constraint.name(), indexOf.size()));
  }

  /** Sets the slacks and their gradients, over the joints at each one's sample. */
  void evaluate(double[][] y) {
    program.evaluate(y);
    Arrays.fill(slacks, FAR);
    Arrays.stream(gradients).forEach(gradient -> Arrays.fill(gradient, 0));
    Rows rows = program.qp().rows;
    List<Name> names = Name.of(rows);
    for (int row = 0; row < rows.size(); row++) {
      Integer index = indexOf.get(names.get(row));
      if (index != null && rows.slack(row, y) < FAR) {
        slacks[index] = rows.slack(row, y);
        for (int j = 0; j < y.length; j++) {
          gradients[index][j] = rows.gradient(row, j);
        }
      }
    }
  }

  /** Whether a joint moves a constraint. */
  boolean dependsOn(int index, int joint) {
    return chosen.get(index).gradient().get(joint) != 0;
  }

  /** Each slack's second derivatives, as differences of its analytic gradient. */
  double[][][] curvatures(double[][] y) {
    double[][][] curvatures = new double[slacks.length][y.length][y.length];
    evaluate(y);
    double[][] here = RecordedQp.copyOf(gradients);
    for (int j = 0; j < y.length; j++) {
      double[][] moved = y.clone();
      moved[j] = Arrays.stream(y[j]).map(value -> value + DIFFERENCE).toArray();
      evaluate(moved);
      for (int i = 0; i < slacks.length; i++) {
        for (int k = 0; k < y.length; k++) {
          double change = gradients[i][k] - here[i][k];
          // A gradient that jumps has crossed a kink, where there is no second derivative.
          curvatures[i][j][k] = Math.abs(change) < 1e3 * DIFFERENCE ? change / DIFFERENCE : 0;
        }
      }
    }
    evaluate(y);
    return curvatures;
  }
}
