package org.armistice.app.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.armistice.cell.CellLoader;
import org.armistice.coordinator.RunReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole runs under fabrics, alone and among other planners. */
class FabricsTest {
  /** The arms' first cubes lie crosswise, so that they meet head on. */
  private static final String CROSSWISE = "../benchmarks/cells/two-panda/two-panda-04.yaml";

  private static RunReport run(String file, String... settings) throws Exception {
    return new Simulation(CellLoader.load(Path.of(file), List.of(settings)), 1, (time, q) -> {})
        .run();
  }

  @ParameterizedTest
  @CsvSource({"rollout, true", "rollout-estimated, true", "reactive, false"})
  void onlyRolloutsResolveADeadlock(String mode, boolean done) throws Exception {
    RunReport report =
        run(CROSSWISE, "planner=fabrics", "fabrics.mode=" + mode, "simulation.time_limit=25");
    assertThat(report.done()).isEqualTo(done);
  }

  @Test
  void rolloutsBridgeLostAndLateMessages() throws Exception {
    assertThat(
            run(CROSSWISE, "planner=fabrics", "simulation.loss=0.2", "simulation.delay=0.3").done())
        .isTrue();
  }

  @Test
  void threePlannersShareOneWorkspace() throws Exception {
    RunReport report = run("../configs/three-planners.yaml");
    assertThat(report.done()).isTrue();
    assertThat(report.makespan()).isLessThan(35);
  }
}
