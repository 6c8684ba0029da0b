package org.armistice.benchmarks.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.armistice.cell.Cell;
import org.armistice.mpc.qp.Rows;
import org.armistice.mpc.solver.ControlProblem;
import org.armistice.mpc.solver.Request;
import org.junit.jupiter.api.Test;

class CentralProblemTest {
  private static final double STEP = 1e-6;

  /** A shift of one joint at every sample must change the slacks as the rows predict. */
  @Test
  void rowsPredictTheSlacksForTheJointsOfBothRobots() throws IOException {
    Cell cell = Episode.cell("two-panda", 0, "safety.gate=false", "simulation.time_limit=3");
    CentralMpc central = new CentralMpc(cell);
    central.run((time, positions) -> {});
    CentralProblem problem = new CentralProblem(cell, ControlProblem.NEAR);
    int coupled = 0;
    for (Map<String, Request> round : central.rounds) {
      problem.prepare(round);
      double[][] y = RecordedQp.copyOf(problem.qp().unconstrained);
      Rows rows = problem.qp().rows;
      for (int j = 0; j < y.length; j++) {
        double[][] moved = y.clone();
        moved[j] = Arrays.stream(y[j]).map(value -> value + STEP).toArray();
        problem.evaluate(moved);
        Map<Name, Double> actual = new HashMap<>();
        Name.of(rows).forEach(name -> actual.put(name, rows.slack(actual.size(), moved)));
        problem.evaluate(y);
        List<Name> names = Name.of(rows);
        for (int row = 0; row < rows.size(); row++) {
          Double slack = actual.get(names.get(row));
          if (slack != null
              && slack > -0.05
              && rows.gradient(row, 0) != 0
              && rows.gradient(row, 7) != 0) {
            assertThat(rows.slack(row, moved)).isCloseTo(slack, within(1e-2 * STEP));
            coupled++;
          }
        }
      }
    }
    assertThat(coupled).isGreaterThan(100);
  }
}
