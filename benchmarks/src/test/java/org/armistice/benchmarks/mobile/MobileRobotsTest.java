package org.armistice.benchmarks.mobile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.armistice.app.simulation.ReportFile;
import org.armistice.app.simulation.Simulation;
import org.armistice.benchmarks.Suites;
import org.armistice.cell.Cell;
import org.armistice.cell.CellLoader;
import org.armistice.coordinator.RunReport;
import org.armistice.planners.mobile.Point;
import org.junit.jupiter.api.Test;

/** Whole runs of mobile robots, judged on the plant's trace. */
class MobileRobotsTest {
  /** A passage from x = −1 to 1 that is wide enough for one robot, with no short way round. */
  private static final String PASSAGE =
      "obstacles=[{name: north, box: [2, 20, 1], xyz: [0, 10.35, 0.5]}, {name: south, box: [2, 20, 1], xyz: [0, -10.35, 0.5]}";

  private static String robot(String name, String home, String tasks) {
    return "{name: "
        + name
        + ", model: diff-drive, radius: 0.15, home: ["
        + home
        + "], tasks: ["
        + tasks
        + "]}";
  }

  private static Outing run(List<String> robots, String... settings) {
    String text =
        "{version: 1, clearance: 0.1, simulation: {time_limit: 40}, robots: " + robots + "}";
    Outing outing = new Outing(Suites.parse("test", text, List.of(settings)), 1);
    assertThat(outing.isSafe()).isTrue();
    return outing;
  }

  private static List<String> headOn(double x) {
    return List.of(
        robot("a", -x + ", 0, 0", "drive: {xy: [2, 0]}"),
        robot("b", x + ", 0, 180 deg", "drive: {xy: [-2, 0]}"));
  }

  @Test
  void passHeadOnOverABadNetwork() {
    Outing outing = run(headOn(2), "simulation.loss=0.2", "simulation.delay=0.3");

    assertThat(Math.max(outing.arrival(0), outing.arrival(1))).isLessThan(20);
  }

  @Test
  void oneBacksOutOfAPassage() {
    Outing outing = run(headOn(0.6), PASSAGE + "]");

    assertThat(Math.max(outing.arrival(0), outing.arrival(1))).isLessThan(25);
  }

  @Test
  void aFinishedRobotMakesWayAndComesBack() {
    Outing outing =
        run(
            List.of(
                robot("a", "-2, 0, 0", "wait: 3, drive: {xy: [2, 0]}"),
                robot("b", "0.8, 0, 180 deg", "drive: {xy: [0.6, 0]}")),
            PASSAGE + "]");

    assertThat(outing.report.done()).isTrue();
    assertThat(outing.arrival(1)).isBetween(8.0, 30.0);
  }

  @Test
  void goesRoundADeadRobotAndNamesOneOnItsGoal() {
    Outing outing =
        run(
            List.of(
                robot("dead", "0, 0, 0", "wait: 9, drive: {xy: [0, 2]}"),
                robot("a", "-2, 0, 0", "drive: {xy: [2, 0]}"),
                robot("b", "0, -2, 90 deg", "drive: {xy: [0, -0.1]}")),
            "simulation.faults=[{at: 1, crash: dead}]",
            "simulation.time_limit=15");

    assertThat(outing.arrival(1)).isLessThan(13);
    assertThat(outing.report.robots().get("b").blockedBy()).containsExactly("dead");
  }

  @Test
  void savesEnergyBeforeADeadlineAndMakesUpForADelay() {
    List<String> robots = List.of(robot("a", "0, 0, 0", "drive: {xy: [4, 0], by: 24}"));

    assertThat(run(robots).arrival(0)).isBetween(15.0, 20.0);
    assertThat(run(robots, "simulation.faults=[{at: 1, crash: a, for: 13}]").arrival(0))
        .isBetween(19.0, 24.0);
  }

  @Test
  void aMissedDeadlineIsNotDone() {
    Outing outing = run(List.of(robot("a", "0, 0, 0", "wait: 2, drive: {xy: [1, 0], by: 4}")));

    assertThat(outing.arrival(0)).isBetween(4.0, 7.0);
    assertThat(outing.report.done()).isFalse();
    assertThat(ReportFile.headline(outing.report)).endsWith("a missed a deadline");
  }

  @Test
  void crossTheWorkspaceOfAnArmAtWork() throws Exception {
    Cell cell = CellLoader.load(Suites.root().resolve("configs/mobile-and-arm.yaml"), List.of());
    List<double[]> rows = new ArrayList<>();
    RunReport report = new Simulation(cell, 0, (time, q) -> rows.add(q.clone())).run();

    assertThat(report.done()).isTrue();
    assertThat(IntStream.range(1, rows.size()))
        .as("m1 is within a metre of the arm's base while the arm turns")
        .anyMatch(
            i ->
                Math.hypot(rows.get(i)[6], rows.get(i)[7]) < 1
                    && Math.abs(rows.get(i)[0] - rows.get(i - 1)[0]) > 0.001);
  }

  @Test
  void comesHomeToItsHeading() {
    Outing outing = run(List.of(robot("a", "0, 0, 1", "drive: {xy: [0.5, 0.5]}, move: home")));

    assertThat(outing.report.done()).isTrue();
    assertThat(Outing.distance(outing.track(0).get(outing.track(0).size() - 1), new Point(0, 0)))
        .isLessThan(0.002);
  }

  @Test
  void locallyOnlyTheLowerPrioritySwervesAndItReturnsToItsPath() {
    Outing outing = Experiments.local();

    assertThat(outing.isSafe()).isTrue();
    assertThat(Experiments.deviation(outing, 1, Experiments.PATHS.get(1), 0)).isLessThan(0.02);
    assertThat(Experiments.deviation(outing, 0, Experiments.PATHS.get(0), 10)).isGreaterThan(0.1);
    assertThat(Experiments.deviation(outing, 0, Experiments.PATHS.get(0), 27)).isLessThan(0.02);
  }
}
