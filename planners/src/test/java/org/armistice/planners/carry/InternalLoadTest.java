package org.armistice.planners.carry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.armistice.cell.Robot;
import org.armistice.kinematics.Vec3;
import org.junit.jupiter.api.Test;

class InternalLoadTest {
  private final List<Robot> robots = PandaPair.CELL.robots();

  @Test
  void aSoftRodIsStretchedByHookesLaw() {
    InternalLoad.Rod soft = new InternalLoad.Rod(1e4, 0.02);
    double length = 0.956 - 2 * 0.3069;
    double expected = soft.modulus() * Math.PI * 0.01 * 0.01 / length * 0.004;

    assertThat(settle(soft, 0.002).tensions().get(0)).isCloseTo(expected, within(0.02 * expected));
    assertThat(settle(soft, -0.002).tensions().get(0))
        .isCloseTo(-expected, within(0.02 * expected));
  }

  /**
   * An arm that is pinned at home pulls with F δ = q̃ᵀ K_P q̃. Steel leaves it only a little freer.
   */
  @Test
  void aStiffRodTakesWhatTheControllersPull() {
    InternalLoad.Sample sample = settle(InternalLoad.Rod.STEEL, 0.002);
    Robot first = robots.get(0);
    double[] q = reference(first, -0.002);

    double work = 0;
    for (int j = 0; j < q.length; j++) {
      work += (j < 4 ? 600 : 250) * Math.pow(q[j] - first.home().get(j), 2);
    }

    assertThat(sample.tensions().get(0)).isBetween(0.5 * work / 0.002, work / 0.002);
  }

  /** The load once each arm's reference has been drawn back from the middle by a distance. */
  private InternalLoad.Sample settle(InternalLoad.Rod rod, double apart) {
    double[] both =
        DoubleStream.concat(
                Arrays.stream(reference(robots.get(0), -apart)),
                Arrays.stream(reference(robots.get(1), apart)))
            .toArray();
    InternalLoad model = new InternalLoad(robots, rod);
    for (int step = 0; step < 200; step++) {
      model.step(both, 0.01);
    }
    return model.step(both, 0.01);
  }

  private static double[] reference(Robot robot, double shift) {
    double[] q = robot.home().toArray();
    new Grasp(robot).reach(q, PandaPair.BAR.moved(Vec3.X.times(shift), Vec3.ZERO));
    return q;
  }
}
