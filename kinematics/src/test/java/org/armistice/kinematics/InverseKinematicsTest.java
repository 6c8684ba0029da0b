package org.armistice.kinematics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InverseKinematicsTest {
  private static final JointVector UR_HOME = JointVector.of(0, -1.9, 1.6, -1.27, -1.57, 0);
  private static final JointVector PANDA_HOME = JointVector.of(0, 0.2, 0, -1.7, 0, 1.9, 0.8);

  @ParameterizedTest
  @CsvSource({"ur3, 0.3", "ur3e, 0.3", "ur5e, 0.55", "ur10e, 0.8", "panda, 0.5"})
  void reachesTargetsAllRoundWithTheToolDown(String name, double radius) {
    Pose base = Pose.of(new Vec3(1, -2, 0.8), new Vec3(0, 0, 2));
    Arm arm = SampleArms.builtIn(name, base);
    JointVector home = arm.joints() == 7 ? PANDA_HOME : UR_HOME;
    InverseKinematics kinematics = new InverseKinematics(arm);
    for (int i = 0; i < 12; i++) {
      Vec3 target =
          base.apply(Pose.rotation(Vec3.Z, i * Math.PI / 6).apply(new Vec3(radius, 0, 0.1)));

      List<JointVector> solutions = kinematics.solutions(ToolTarget.down(target), home);

      assertThat(solutions)
          .isNotEmpty()
          .isSortedAccordingTo(Comparator.comparingDouble(q -> arm.moveTime(home, q)));
      for (JointVector q : solutions) {
        assertThat(arm.worldFromTool(q).origin().distanceTo(target)).isLessThan(1e-6);
        assertThat(arm.worldFromTool(q).zAxis().z()).isCloseTo(-1, within(1e-9));
        for (int j = 0; j < q.size(); j++) {
          assertThat(q.get(j)).isBetween(arm.lower(j), arm.upper(j));
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"ur5e", "panda"})
  void reachesAnyPoseThatTheArmCanTake(String name) {
    Arm arm = SampleArms.builtIn(name, Pose.IDENTITY);
    JointVector home = arm.joints() == 7 ? PANDA_HOME : UR_HOME;
    SplittableRandom random = new SplittableRandom(4);
    for (int i = 0; i < 30; i++) {
      double[] q = new double[arm.joints()];
      Arrays.setAll(q, j -> random.nextDouble(arm.lower(j) + 0.2, arm.upper(j) - 0.2));
      Pose wanted = arm.worldFromTool(JointVector.of(q));

      assertThat(new InverseKinematics(arm).solutions(ToolTarget.exactly(wanted), home))
          .isNotEmpty()
          .map(arm::worldFromTool)
          .allMatch(
              pose ->
                  pose.origin().distanceTo(wanted.origin()) + pose.turnTo(wanted).norm() < 1e-5);
    }
  }

  @Test
  void leavesTheToolsFreeTurnAlone() {
    Arm arm = SampleArms.builtIn("ur5e", Pose.IDENTITY);

    JointVector q =
        new InverseKinematics(arm)
            .solve(ToolTarget.down(new Vec3(0.3, 0.5, 0.2)), UR_HOME.with(5, 1))
            .orElseThrow();

    assertThat(q.get(5)).isCloseTo(1, within(1e-6));
  }

  @Test
  void findsNothingOutOfReach() {
    InverseKinematics kinematics = new InverseKinematics(SampleArms.builtIn("ur3", Pose.IDENTITY));

    assertThat(kinematics.solutions(ToolTarget.down(new Vec3(0.7, 0, 0.1)), UR_HOME)).isEmpty();
  }

  @Test
  void takesTheNearestTurnThatTheRangeAllows() {
    InverseKinematics kinematics = new InverseKinematics(SampleArms.builtIn("ur3", Pose.IDENTITY));

    JointVector turned =
        kinematics.nearestTurns(
            JointVector.of(3, 0, 3, 0, 0, 1), JointVector.of(-3, 0, -3, 0, 0, 13));

    assertThat(turned.toArray())
        .containsExactly(
            new double[] {3 - 2 * Math.PI, 0, 3, 0, 0, 1 + 4 * Math.PI}, within(1e-12));
  }

  @Test
  void moveTimeIsThatOfTheSlowestJointsTriangleOrTrapezium() {
    Arm arm = SampleArms.builtIn("ur3", Pose.IDENTITY);
    JointVector zero = JointVector.filled(6, 0);

    assertThat(arm.moveTime(zero, zero.with(0, 0.125))).isCloseTo(0.5, within(1e-12));
    assertThat(arm.moveTime(zero, zero.with(0, 1).with(3, -2))).isCloseTo(2.5, within(1e-12));
  }
}
