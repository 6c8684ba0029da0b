package org.armistice.cell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValidationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          acceleration: 3   | acceleraton: 3       | 14 | acceleraton is not a setting. Did you mean "acceleration"?
          model: ur5e       | modle: ur5e          | 11 | Did you mean "model"?
          model: ur5e       | model: ur5           | 11 | "ur5" is not known
          model: ur5e       | urdf: {file: a.urdf} | 11 | a.urdf: there is no such file
          version: 1        | version: 2           |  1 | version must be 1
          version: 1        | x-note: none         |  1 | version is missing
          height: 0.8       | height: high         |  3 | table.height must be a length
          height: 0.8       | height: .nan         |  3 | table.height must be a length
          height: 0.8       | height: 1e999        |  3 | must be from -1000 to 1000 m
          height: 0.8       | height: 80 deg       |  3 | cannot be in "deg"
          height: 0.8       | height: 800          |  3 | looks like millimetres
          height: 0.8       | height: "0,8"        |  3 | decimal comma
          radius: 0.03,     | radius: 1,5,         |  5 | decimal comma
          0.35, 0.12        | 0,35, 0,12           |  7 | decimal comma
          length: 0.12      | length:0.12          | 13 | needs a space after its colon
          length: 0.12      | length: -0.12        | 13 | must be from 0.001 to 5 m
          velocity: 3       | velocity: 90         | 14 | looks like degrees a second
          velocity: 3       | velocity: [3]        | 14 | has 1 value, but a ur5e has 6 joints
          [-1.5, -1.5,      | [-90, -1.5,          | 25 | looks like degrees
          [-1.5, -1.5, 1.5, | [-1.5, -1.5, 4,      | 25 | joint 3 (elbow_joint) at 4 rad, outside its range
          name: sample      | Version: 1           |  2 | given twice, first on line 1
          name: r2          | name: R1             | 20 | already the name of a robot
          name: r2          | name: Plant          | 20 | the name of a daemon
          name: r2          | name: ../r2          | 20 | cannot be a name
          name: r2          | name: "r,2"          | 20 | cannot be a name
          name: far,        | name: far, sphere: 1,|  8 | has box and sphere
          pick: pièce       | pick: piece          | 17 | Did you mean "pièce"?
          pick: pièce       | pick: far            | 17 | r1 cannot reach far: it is 1.60 m from the base
          pick: pièce       | wait: 1              | 18 | holds nothing to place
          place: [0.1, 0.5, 0.825] | pick: pièce   | 18 | while it holds pièce
          [0.1, 0.5, 0.825] | [0.1, 0.5, 0.8]      | 18 | 0.025 m under the table
          [0.1, 0.5, 0.825] | [0.1, 1.0, 0.825]    | 18 | cannot reach
          move: home        | move: {xyz: [0.4, 0, 0.7]} | 19 | 0.1 m under the table
          move: home        | move: {joints: [0, 1, 0, 0, 0, 0]} | 19 | under the table
          [1.6, 0.1, 0.825] | [1.6, 0.1, 0.82]     |  8 | far is sunk 0.005 m into the table
          [1.6, 0.1, 0.825] | [0.39, 0.12, 0.825]  |  8 | far overlaps pièce
          [1.6, 0.1, 0.825] | [0.5, -0.6, 0.825]   |  8 | far overlaps post
          [1.1, 0, 0.8]     | [0.1, 0, 0.8]        | 25 | r2 collides with r1
          [1.1, 0, 0.8]     | [0, 0, 0.8]          | 25 | r2 collides with r1
          [-1.5, -1.5, 1.5, | [-1.5, 0.5, 0.5,     | 25 | r2 collides with table
          height: 0.8}      | height: 0.8          |  3 | not closed
          name: sample      | name: *nothing       |  2 | has no finished anchor
          name: sample      | name: &a [*a]        |  2 | has no finished anchor
          name: sample      | ---                  |  3 | second document
          name: sample      | simulation: {faults: [{at: 1, halt: coordinator}]} | 2 | not a robot of this cell
          """)
  void oneMistakeGivesOneErrorAtItsLine(String piece, String mistake, int line, String cause) {
    assertThat(Sample.problems(Sample.with(piece, mistake)))
        .singleElement()
        .satisfies(
            problem -> assertThat(problem).startsWith("cell.yaml:" + line + ": ").contains(cause));
  }

  @Test
  void reportsMistakesOfAllKindsAtOnceInTheirOrder() {
    String text =
        Sample.with("acceleration", "acceleraton")
            .replace("pick: pièce", "pick: far")
            .replace("[1.1, 0, 0.8]", "[0.1, 0, 0.8]")
            .replace("name: sample", "clearance: -1");
    assertThat(Sample.problems(text))
        .map(problem -> problem.split(":")[1])
        .containsExactly("2", "14", "17", "25");
  }

  @Test
  void namesATabAsTheCause() {
    assertThat(Sample.problems(Sample.with("  model", "\tmodel")))
        .singleElement()
        .asString()
        .contains(":11:", "tab");
  }

  @Test
  void anotherRobotMayBringAnObjectIntoReach() {
    String fetch = "robots.r1.tasks=[{pick: far}]";
    assertThat(Sample.problems(Sample.TEXT, fetch)).hasSize(1);
    assertThat(
            Sample.problems(
                Sample.TEXT, fetch, "robots.r2.tasks=[{pick: far}, {place: [0.6, 0, 0.825]}]"))
        .isEmpty();
  }

  @Test
  void anObstructedTargetAndStackedObjectsAreNoErrors() {
    assertThat(
            Sample.problems(
                Sample.TEXT,
                "robots.r1.tasks=[{move: {xyz: [0.5, -0.6, 1]}}]",
                "objects.far.xyz=[0.35, 0.12, 0.873]"))
        .isEmpty();
  }

  @Test
  void aPathMayNotFoldTheArmIntoItselfOrTheTable() {
    String path = "robots.r1.tasks=[{follow: [[1.5, -1.5, 1.5, -1.5, -1.5, 0], %s]}]";
    assertThat(Sample.problems(Sample.TEXT, path.formatted("[1.5, -2.6, 3, -2, -1.5, 0]")))
        .singleElement()
        .asString()
        .contains("point 2", "touch itself");
    assertThat(Sample.problems(Sample.TEXT, path.formatted("[1.5, 0.5, -2, -1.5, -1.5, 0]")))
        .singleElement()
        .asString()
        .contains("point 2", "touch the table");
  }

  @Test
  void aPathIsReportedOnceAtItsFirstBadPoint() {
    assertThat(Sample.problems(Sample.TEXT, "robots.r1.tasks=[{follow: [[0], [1]]}]"))
        .singleElement()
        .asString()
        .contains("tasks[0].follow[0]", "has 6 joints");
    assertThat(Sample.problems(Sample.TEXT, "robots.r1.tasks=[{follow: []}]"))
        .singleElement()
        .asString()
        .contains("at least two postures");
  }

  @Test
  void inputPastALimitIsRefused() {
    StringBuilder aliases = new StringBuilder("a0: &a0 [1, 1]\n");
    for (int i = 1; i < 30; i++) {
      aliases.append("a%d: &a%d [*a%d, *a%d]%n".formatted(i, i, i - 1, i - 1));
    }
    Map.of(
            "4 MiB",
            "#\n".repeat(2_100_000),
            "32 levels",
            "a: " + "[".repeat(100_000),
            "500000 values",
            aliases.toString(),
            "200000 characters",
            "#".repeat(300_000),
            "1000 characters",
            "name: " + "a".repeat(1001),
            "limit is 1024",
            "version: 1\nrobots:\n" + "- {}\n".repeat(1025))
        .forEach(
            (limit, text) ->
                assertThat(Sample.problems(text)).singleElement().asString().contains(limit));
  }

  @Test
  void theReportIsBounded() {
    List<String> problems = Sample.problems("robots:\n" + "- {}\n".repeat(1000));
    assertThat(problems).hasSize(101).last().asString().contains("more errors");
  }
}
