package org.armistice.cell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.armistice.kinematics.DiffDrive;
import org.armistice.kinematics.JointVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiffDriveKeysTest {
  private static final String TEXT =
      """
      version: 1
      table: {height: 0}
      robots:
      - name: m1
        model: diff-drive
        radius: 150 mm
        home: [20, -3, 90 deg]
        limits: {velocity: 800 mm/s}
        tasks: [drive: {xy: [1, 2], by: 1 min}, wait: 1, move: home]
      - name: arm
        model: ur5e
        home: [0, -1.57, 0, -1.57, 0, 0]
        tasks: []
      """;

  @Test
  void readsUnitsAndDefaults() throws Exception {
    Robot robot = CellLoader.parse("cell.yaml", TEXT, List.of()).robots().get(0);

    assertThat(robot.arm().drive()).contains(new DiffDrive(0.15, 0.8, 1.5, 0.5, 0.3));
    assertThat(robot.home().distanceTo(JointVector.of(20, -3, Math.PI / 2))).isLessThan(1e-12);
    assertThat(robot.tasks().get(0)).isEqualTo(new Task.Drive(1, 2, 60));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          diff-drive       | diff-driv                    | Did you mean "diff-drive"?
          radius: 150 mm   | x-radius: 1                  | radius is missing
          radius: 150 mm   | radius: 150                  | looks like millimetres
          [20, -3, 90 deg] | [20, -3]                     | has 2 values, but needs 3
          [20, -3, 90 deg] | [0.1, 0, 0]                  | collides with
          800 mm/s         | 1 rad/s                      | cannot be in "rad/s"
          [1, 2]           | [1, 2, 3]                    | has 3 values, but needs 2
          wait: 1          | move: {xyz: [1, 1, 1]}       | m1 is a diff-drive robot, and cannot move to
          tasks: []        | tasks: [drive: {xy: [1, 1]}] | arm is an arm, and cannot drive
          """)
  void namesWhatIsWrong(String piece, String written, String error) {
    assertThat(Sample.problems(TEXT.replace(piece, written)))
        .singleElement()
        .asString()
        .contains(error);
  }
}
