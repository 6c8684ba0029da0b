package org.armistice.cell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CarryKeysTest {
  private static final String TEXT =
      """
      version: 1
      planner: carry
      table: {height: 0}
      obstacles:
      - {name: ball, sphere: 0.03, path: [[0, 0.5, 0, 0.05], [2, 0.5, 0, 0.25]]}
      objects:
      - {name: bar, box: [0.4, 0.02, 0.02], xyz: [0.478, 0, 0.4869]}
      robots:
      - {name: r1, model: panda, home: &home [0, -0.7854, 0, -2.3562, 0, 1.5708, 0.7854]}
      - {name: r2, model: panda, base: {xyz: [0.956, 0, 0], rpy: [0, 0, 3.1416]}, home: *home}
      - {name: r3, model: panda, base: {xyz: [0, -0.6, 0]}, home: *home}
      carry:
        object: bar
        robots: [r1, R2]
        tasks: [{move: {xyz: [0.5, 0.1, 0.4]}}, {wait: 1}]
      """;

  @Test
  void membersGetTheGroupsTasksAndOtherArmsTheDefaultPlanner() throws InvalidCellException {
    Cell cell = CellLoader.parse("cell.yaml", TEXT, List.of());

    assertThat(cell.robots())
        .extracting(Robot::planner)
        .containsExactly(PlannerKind.CARRY, PlannerKind.CARRY, PlannerKind.MPC);
    assertThat(cell.robots()).extracting(robot -> robot.tasks().size()).containsExactly(2, 2, 0);
    assertThat(cell.obstacles()).isEmpty();
    assertThat(cell.moving().get(0).centre(1).z()).isCloseTo(0.15, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          carry.robots=[r1]                                     | must name two or more robots
          carry.robots=[r1, r1, r2]                             | each once
          carry.robots=[r1, r9]                                 | "r9", which is not a robot
          carry.robots=[r1, r3]                                 | r3 does not hold bar
          carry.object=rod                                      | "rod", which is not an object
          carry.negotiation=false                               | only with safety.gate: false
          carry.tasks=[{pick: bar}]                             | pick is not a setting
          carry.tasks=[{move: {xyz: [0.5, 0, 0]}}]              | under the table
          carry.tasks=[{move: {xyz: [0.5, 2, 0.4]}}]            | out of the reach of r1
          robots.r1.tasks=[{wait: 1}]                           | Put it in carry.tasks
          robots.r1.planner=mpc                                 | must be carry
          robots.r3.tasks=[{pick: bar}]                         | which other robots carry
          objects.bar.box=[0.4, 0.02, 0.5]                      | Only its tools may touch it
          obstacles.ball.path=[[1, 0, 1, 0], [1, 0, 2, 0]]      | must have rising times
          obstacles.ball.path=[[0, 0, 1]]                       | needs 4
          obstacles.ball.path=[[0, 0.31, 0, 0.6]]               | r1 collides with ball
          obstacles=[{name: post, sphere: 0.1}]                 | xyz is missing
          """)
  void saysWhatIsWrong(String override, String error) {
    assertThat(Sample.problems(TEXT, override)).anyMatch(problem -> problem.contains(error));
  }

  @Test
  void aMissingPartnerIsNotBlamedForTouchingTheObject() {
    assertThat(Sample.problems(TEXT, "carry.robots=[r1]")).hasSize(1);
  }

  @Test
  void thePlannerNeedsItsSection() {
    assertThat(Sample.problems(Sample.TEXT, "planner=carry"))
        .singleElement()
        .asString()
        .contains("has no carry section");
  }
}
