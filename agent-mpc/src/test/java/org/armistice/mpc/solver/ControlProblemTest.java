package org.armistice.mpc.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.armistice.cell.InvalidCellException;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Trajectory;
import org.armistice.mpc.qp.Rows;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ControlProblemTest {
  private static final double STEP = 1e-5;

  /**
   * Postures are drawn at random, so they cut into the table, the solids, the neighbour and the arm
   * itself. Distances have kinks, and near one no difference means anything: a row is judged where
   * its forward and backward differences agree.
   */
  @ParameterizedTest
  @CsvSource({"ellipsoids, false, false", "capsules, true, false", "ellipsoids, true, true"})
  void gradientsMatchFiniteDifferences(String avoidance, boolean loaded, boolean repelled)
      throws InvalidCellException {
    Scene scene = new Scene("mpc.avoidance=" + avoidance);
    JointVector home = scene.robot.home();
    double[] sweep = new double[15 * 7];
    Trajectory neighbour =
        Trajectory.uniform(
            0,
            0.1,
            scene.cell.robots().get(1).home().with(0, -0.6),
            JointVector.filled(7, 0).with(0, 0.8),
            sweep);
    ControlProblem problem = new ControlProblem(scene.cell, scene.robot);
    problem.prepare(scene.request(home, home, neighbour, loaded, repelled));
    SplittableRandom random = new SplittableRandom(1);
    Map<String, Integer> judged = new TreeMap<>();
    for (int draw = 0; draw < 6; draw++) {
      double[][] y = new double[6][];
      Arrays.setAll(y, j -> random.doubles(60, j == 1 ? -2.5 : -3, j == 1 ? 0 : 3).toArray());
      for (int j = 0; j < y.length; j++) {
        Map<List<Integer>, double[]> below = rows(problem, y, j, -STEP);
        Map<List<Integer>, double[]> above = rows(problem, y, j, STEP);
        rows(problem, y, j, 0)
            .forEach(
                (name, here) -> {
                  double forward = (above.getOrDefault(name, here)[0] - here[0]) / STEP;
                  double backward = (here[0] - below.getOrDefault(name, here)[0]) / STEP;
                  if (Math.abs(forward - backward) < 1e-3 && here[0] > -0.03) {
                    assertThat(here[1])
                        .as("row %s", name)
                        .isCloseTo(
                            0.5 * (forward + backward),
                            within(isIterative(name.get(1), loaded) ? 2e-2 : 1e-5));
                    judged.merge(kind(name.get(1), loaded), 1, Integer::sum);
                  }
                });
      }
    }
    assertThat(judged).containsKeys("table", "itself", "solid", "funnel", "robot");
    assertThat(judged.containsKey("repulsion")).isEqualTo(repelled);
    assertThat(judged.values()).allMatch(count -> count >= 12);
  }

  /** Each row's slack and derivative, by sample and key, with one joint moved at every sample. */
  private static Map<List<Integer>, double[]> rows(
      ControlProblem problem, double[][] y, int joint, double change) {
    double[][] moved = y.clone();
    moved[joint] = Arrays.stream(y[joint]).map(value -> value + change).toArray();
    problem.evaluate(moved);
    Rows rows = problem.qp().rows;
    Map<List<Integer>, double[]> found = new HashMap<>();
    for (int row = 0; row < rows.size(); row++) {
      found.put(
          List.of(rows.sample(row), rows.key(row)),
          new double[] {rows.slack(row, moved), rows.gradient(row, joint)});
    }
    return found;
  }

  /** Distances to boxes and cylinders come from an iteration that stops at a micrometre. */
  private static boolean isIterative(int key, boolean loaded) {
    return kind(key, loaded).equals("solid") || (loaded && kind(key, true).equals("itself"));
  }

  private static String kind(int key, boolean loaded) {
    if (key >= 1 << 20) {
      return key > Integer.MAX_VALUE - Funnel.WALLS
          ? "funnel"
          : key >= 1 << 30 ? "repulsion" : "robot";
    }
    int parts = loaded ? 15 : 14;
    return key < parts ? "table" : key / parts <= parts ? "itself" : "solid";
  }
}
