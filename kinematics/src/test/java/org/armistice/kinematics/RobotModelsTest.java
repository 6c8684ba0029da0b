package org.armistice.kinematics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.MethodSource;

class RobotModelsTest {
  @ParameterizedTest
  @CsvFileSource(resources = "tip-poses.csv")
  void tipIsWhereTheUrdfPutsIt(String name, String q, String expected) {
    Pose tip = SampleArms.builtIn(name, Pose.IDENTITY).worldFromTool(JointVector.of(numbers(q)));

    assertThat(SampleArms.flat(tip)).containsExactly(numbers(expected), within(1e-8));
  }

  @Test
  void toolPointLiesOnTheFlangesAxis() {
    RobotModel bare = RobotModels.builtIn("ur3").orElseThrow();
    RobotModel model =
        bare.withTool(
            Pose.translation(Vec3.Z.times(0.12)),
            List.of(new Capsule(Vec3.ZERO, Vec3.Z.times(0.09), 0.03)));

    // At zero a UR3 lies stretched along x with its flange facing y. The lengths are its maker's.
    Pose tool = SampleArms.installed(model, Pose.IDENTITY).worldFromTool(JointVector.filled(6, 0));
    Vec3 expected = new Vec3(0.24365 + 0.21325, 0.11235 + 0.0819 + 0.12, 0.1519 - 0.08535);
    assertThat(tool.origin().distanceTo(expected)).isLessThan(1e-8);
    assertThat(bare.hasTool()).isFalse();
    assertThat(model.selfPairs())
        .contains(new RobotModel.LinkPair("forearm_link", "tool"))
        .doesNotContain(new RobotModel.LinkPair("wrist_1_link", "tool"));
  }

  @Test
  void pandasFingersAloneReachPastItsToolPoint() {
    RobotModel panda = RobotModels.builtIn("panda").orElseThrow();
    Map<String, Double> reach = new HashMap<>();
    for (Link link : panda.links().stream().filter(Link::tool).toList()) {
      for (Capsule capsule : link.capsules()) {
        for (Vec3 end : List.of(capsule.from(), capsule.to())) {
          double z = panda.lastJointFromTip().inverse().apply(end).z();
          reach.merge(link.name(), z + capsule.radius(), Math::max);
        }
      }
    }

    assertThat(reach).containsOnlyKeys("panda_hand", "panda_leftfinger", "panda_rightfinger");
    assertThat(reach.get("panda_hand")).isLessThan(-0.010);
    assertThat(reach.get("panda_leftfinger")).isBetween(0.009, 0.015);
    assertThat(reach.get("panda_rightfinger")).isBetween(0.009, 0.015);
  }

  @ParameterizedTest
  @MethodSource("org.armistice.kinematics.RobotModels#names")
  void shoulderClearsTheTableWithTheArmRaisedOrLevel(String name) {
    Arm arm = SampleArms.builtIn(name, Pose.IDENTITY);
    Chain chain = new Chain(arm);
    double upright = name.equals("panda") ? 0 : -Math.PI / 2;
    for (int step = -10; step <= 10; step++) {
      chain.update(JointVector.filled(arm.joints(), 0).with(1, upright + step * 0.157).toArray());
      for (Link link : arm.model().links()) {
        if (link.frame() == 1 || link.frame() == 2) {
          Pose world =
              Pose.at(chain.frames(), link.frame() * Pose.SIZE)
                  .times(chain.chainFromModel(link.frame()));
          for (Capsule c : link.capsules()) {
            double lowest = Math.min(world.apply(c.from()).z(), world.apply(c.to()).z());
            assertThat(lowest - c.radius()).as(link.name()).isGreaterThan(0.015);
          }
        }
      }
    }
  }

  @Test
  void knowsNoOtherName() {
    assertThat(RobotModels.builtIn("../robots/ur3")).isEmpty();
  }

  private static double[] numbers(String words) {
    return Arrays.stream(words.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }
}
