package org.armistice.mpc.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.armistice.cell.InvalidCellException;
import org.armistice.collision.Distance;
import org.armistice.collision.Posture;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Trajectory;
import org.armistice.mpc.qp.QpSolver;
import org.junit.jupiter.api.Test;

class DistributedSolverTest {
  private final Scene scene = new Scene("mpc.horizon=6");
  private final JointVector from = scene.robot.home().with(0, 2.0);
  private final JointVector standing = scene.cell.robots().get(1).home().with(0, 0);

  /** The straight way of the first joint leads through the neighbour's hand. */
  private final Request request =
      scene.request(from, from.with(0, 3.4), Trajectory.rest(0, standing), false, false);

  DistributedSolverTest() throws InvalidCellException {}

  @Test
  void headsForTheAimWithinTheLimitsAndStopsClearOfANeighbour() {
    DistributedSolver solver = new DistributedSolver(scene.cell, scene.robot);
    assertThat(solver.solve(request)).isTrue();
    double[] inputs = new double[6 * 6];
    Arrays.setAll(inputs, i -> solver.input(i / 6, i % 6));
    Trajectory motion = Trajectory.uniform(0, 0.1, from, JointVector.filled(6, 0), inputs);
    assertThat(motion.endsAtRest()).isTrue();
    assertThat(Arrays.stream(inputs).map(Math::abs).max().orElseThrow()).isLessThanOrEqualTo(6);
    assertThat(motion.endPosition().get(0)).isGreaterThan(2.1);
    assertThat(
            IntStream.rangeClosed(0, 60)
                .mapToDouble(k -> gap(motion.position(0.01 * k)))
                .min()
                .orElseThrow())
        .isGreaterThan(scene.cell.clearance());
    assertThat(gap(from.with(0, 2.5))).isNegative();
  }

  private double gap(JointVector q) {
    Posture own = request.body().at(q);
    Posture other = scene.other.at(standing);
    double least = Double.POSITIVE_INFINITY;
    for (int a = 0; a < own.body().parts(); a++) {
      for (int b = 0; b < other.body().parts(); b++) {
        least = Math.min(least, new Distance().betweenCapsules(own, a, other, b));
      }
    }
    return least;
  }

  @Test
  void fallsBackOnOjAlgoAndFindsTheSameMotion() {
    QpSolver failing =
        new QpSolver() {
          @Override
          public boolean solve(double[][] y) {
            Arrays.stream(y).forEach(outputs -> Arrays.fill(outputs, Double.NaN));
            return false;
          }

          @Override
          public void shift(int steps) {}
        };
    DistributedSolver usual = new DistributedSolver(scene.cell, scene.robot);
    DistributedSolver fallenBack = new DistributedSolver(scene.cell, scene.robot, qp -> failing);
    assertThat(usual.solve(request)).isTrue();
    assertThat(fallenBack.solve(request)).isTrue();
    for (int j = 0; j < 6; j++) {
      assertThat(fallenBack.solution()[j]).containsExactly(usual.solution()[j], within(1e-3));
    }
  }

  @Test
  void allocatesNothingOnceWarm() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    DistributedSolver solver = new DistributedSolver(scene.cell, scene.robot);
    long least = Long.MAX_VALUE;
    for (int solve = 0; solve < 10; solve++) {
      // Each request brings a new body, with and without a load by turns.
      Request next =
          scene.request(
              from, from.with(0, 3.4), Trajectory.rest(0, standing), solve % 2 == 0, false);
      long before = threads.getCurrentThreadAllocatedBytes();
      solver.solve(next);
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    assertThat(least).isZero();
  }
}
