package org.armistice.app.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.armistice.cell.Cell;
import org.armistice.cell.CellLoader;
import org.armistice.coordinator.RunReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole runs of sample cells. Their safety is for the fault sweep and the referee to judge. */
class SuitesTest {
  private static RunReport run(String file) throws Exception {
    Cell cell = CellLoader.load(Path.of("../benchmarks/cells", file + ".yaml"), List.of());
    return new Simulation(cell, 1, (time, q) -> {}).run();
  }

  /** The limits are 2.5 times what the slowest robot takes alone, or for one spot, taking turns. */
  @ParameterizedTest
  @CsvSource({
    "paper/paper-four-ur3, 9.8", "four-ur3/four-ur3-01, 22", "two-panda/two-panda-01, 13",
        "obstacles/obstacles-01, 21",
    "traps/traps-parked, 8.5", "traps/traps-rotate-2, 5.6", "traps/traps-wall, 8.3",
        "traps/traps-same-spot-4, 15"
  })
  void finishesWithoutStalling(String file, double seconds) throws Exception {
    RunReport report = run(file);

    assertThat(report.done()).isTrue();
    assertThat(report.makespan()).isLessThan(seconds);
  }

  @Test
  void accountsForAllOfTheSlowestRobotsTime() throws Exception {
    RunReport report = run("four-ur3/four-ur3-02");

    double longest =
        report.robots().values().stream()
            .map(RunReport.RobotReport::time)
            .mapToDouble(
                time ->
                    time.moving() + time.tail() + time.gripping() + time.detours() + time.waiting())
            .max()
            .orElseThrow();

    assertThat(longest).isCloseTo(report.makespan(), within(0.3));
  }
}
