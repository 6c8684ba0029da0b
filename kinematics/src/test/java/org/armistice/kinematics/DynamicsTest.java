package org.armistice.kinematics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;

class DynamicsTest {
  @ParameterizedTest
  @CsvFileSource(resources = "mujoco-torques.csv")
  void torquesAgreeWithMuJoCo(ArgumentsAccessor row) {
    Arm arm = SampleArms.builtIn(row.getString(0), Pose.IDENTITY);
    int n = arm.joints();
    double[][] parts = new double[4][];
    Arrays.setAll(
        parts, k -> IntStream.range(0, n).mapToDouble(j -> row.getDouble(1 + k * n + j)).toArray());
    double[] torques = new double[n];

    new Dynamics(arm).torques(parts[0], parts[1], parts[2], torques);

    assertThat(torques).containsExactly(parts[3], within(1e-6));
  }

  @Test
  void forwardDynamicsUndoInverseDynamics() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 20; trial++) {
      Arm arm = SampleArms.installed(SampleArms.crooked(random), SampleArms.pose(random));
      Dynamics dynamics = new Dynamics(arm, bodies(random), trial % 2);
      double[] q = draw(random);
      double[] speeds = draw(random);
      double[] wanted = draw(random);
      double[] torques = new double[6];
      double[] got = new double[6];

      dynamics.torques(q, speeds, wanted, torques);
      dynamics.accelerations(q, speeds, torques, got);

      assertThat(got).containsExactly(wanted, within(1e-9));
    }
  }

  @Test
  void holdingTorquesAreTheSlopeOfThePotentialEnergyOnAnyMounting() {
    SplittableRandom random = new SplittableRandom(2);
    Arm arm = SampleArms.installed(SampleArms.crooked(random), SampleArms.pose(random));
    List<Inertia> bodies = bodies(random);
    JointVector q = JointVector.of(draw(random));
    double[] torques = new double[6];

    new Dynamics(arm, bodies, 0).torques(q.toArray(), new double[6], new double[6], torques);

    for (int j = 0; j < 6; j++) {
      double rise =
          energy(arm, bodies, q.with(j, q.get(j) + 1e-6))
              - energy(arm, bodies, q.with(j, q.get(j) - 1e-6));
      assertThat(torques[j]).isCloseTo(rise / 2e-6, within(1e-6));
    }
  }

  private static double energy(Arm arm, List<Inertia> bodies, JointVector q) {
    Chain chain = new Chain(arm);
    chain.update(q.toArray());
    double energy = 0;
    for (int k = 1; k <= bodies.size(); k++) {
      Inertia body = bodies.get(k - 1);
      Pose frame = Pose.at(chain.frames(), k * Pose.SIZE).times(chain.chainFromModel(k));
      energy += body.mass() * Dynamics.GRAVITY * frame.apply(body.centre()).z();
    }
    return energy;
  }

  private static List<Inertia> bodies(SplittableRandom random) {
    Inertia brick = new Inertia(2, Vec3.ZERO, new Vec3(0.2, 0.3, 0.4), Vec3.ZERO);
    return Stream.generate(() -> brick.seenFrom(SampleArms.pose(random))).limit(6).toList();
  }

  private static double[] draw(SplittableRandom random) {
    return random.doubles(6, -2, 2).toArray();
  }
}
