package org.armistice.kinematics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RobotFileTest {
  private static final String FILE =
      """
      version: 1
      name: slider
      joints:
      - {name: rail, kind: prismatic, xyz: [0, 0, 1], rpy: [0, 0, 0], axis: [0, 2, 0],
         range: [-1, 2], velocity: 0.5}
      - {name: spin, kind: continuous, xyz: [0, 0, 0], rpy: [0, 0, 0], axis: [0, 0, 1], velocity: 3}
      tip: {xyz: [0.5, 0, 0], rpy: [0, 0, 0]}
      links:
      - {name: base, frame: 0, capsules: [{from: [0, 0, 0], to: [0, 0, 1], radius: 0.1}]}
      - {name: hand, frame: 2, tool: true, capsules: [{from: [0, 0, 0], to: [1, 0, 0], radius: 2e-2}]}
      self_pairs: [[base, hand]]
      """;

  @Test
  void readsEveryField() throws InvalidRobotException {
    double endless = Double.POSITIVE_INFINITY;

    assertThat(RobotFile.parse("r.yaml", FILE))
        .isEqualTo(
            new RobotModel(
                "slider",
                List.of(
                    new Joint(
                        "rail", Joint.Kind.PRISMATIC, Pose.translation(Vec3.Z), Vec3.Y, -1, 2, 0.5),
                    new Joint(
                        "spin", Joint.Kind.REVOLUTE, Pose.IDENTITY, Vec3.Z, -endless, endless, 3)),
                List.of(
                    new Link("base", 0, false, List.of(new Capsule(Vec3.ZERO, Vec3.Z, 0.1))),
                    new Link("hand", 2, true, List.of(new Capsule(Vec3.ZERO, Vec3.X, 0.02)))),
                Pose.translation(new Vec3(0.5, 0, 0)),
                List.of(new RobotModel.LinkPair("base", "hand"))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          version: 1      | version: 2        | r.yaml:1: version must be 1
          velocity: 0.5   | velocty: 0.5      | r.yaml:5: joints[0].velocty is not a setting
          velocity: 0.5   | velocity: .nan    | r.yaml:5: joints[0].velocity must be a number
          [-1, 2]         | [2, -1]           | r.yaml:5: joints[0].range must rise
          [0, 2, 0]       | [0, 0, 0]         | r.yaml:4: joints[0].axis must not be zero
          continuous      | revolute          | r.yaml:6: joints[1] needs "range"
          name: spin      | name: rail        | r.yaml:6: joints[1].name is the name of an earlier
          [0.5, 0, 0]     | [0.5, 0]          | r.yaml:7: tip.xyz must be a list of 3
          frame: 2        | frame: 3          | r.yaml:10: links[1].frame must be a whole number
          frame: 2        | frame: 2, frame: 1| r.yaml:10: links[1].frame is given twice
          radius: 0.1     | radius: 0         | r.yaml:9: links[0].capsules[0].radius must be above
          [base, hand]    | [base, foot]      | r.yaml:11: self_pairs[0][1] is "foot"
          name: slider    | name: a: b        | r.yaml:2: not YAML
          """)
  void namesTheLineAndTheMistake(String right, String wrong, String message) {
    assertThatThrownBy(() -> RobotFile.parse("r.yaml", FILE.replace(right, wrong)))
        .isInstanceOf(InvalidRobotException.class)
        .hasMessageStartingWith(message);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, Math.PI / 2, -Math.PI / 2, Math.PI / 2 - 1e-9, 2.5})
  void writtenArmMovesLikeTheOriginalAtAnyPitch(double pitch) throws InvalidRobotException {
    RobotModel crooked = SampleArms.crooked(new SplittableRandom(5));
    Pose tip = Pose.of(Vec3.X, new Vec3(0.7, pitch, -2));
    RobotModel model =
        new RobotModel("it's: #1", crooked.joints(), crooked.links(), tip, List.of());

    RobotModel read = RobotFile.parse("r.yaml", RobotFileWriter.text(model, List.of("a\nb")));

    JointVector q = JointVector.of(1, -1, 2, 0.5, 0.3, -0.2);
    assertThat(SampleArms.flat(SampleArms.installed(read, Pose.IDENTITY).worldFromTool(q)))
        .containsExactly(
            SampleArms.flat(SampleArms.installed(model, Pose.IDENTITY).worldFromTool(q)),
            within(1e-8));
    assertThat(read.name()).isEqualTo(model.name());
    assertThat(read.links()).isEqualTo(model.links());
  }

  @Test
  void writingKeepsAnEndlessJointAndThePairs() throws InvalidRobotException {
    RobotModel model = RobotFile.parse("r.yaml", FILE);

    assertThat(RobotFile.parse("r.yaml", RobotFileWriter.text(model, List.of()))).isEqualTo(model);
  }
}
