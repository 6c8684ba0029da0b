package org.armistice.benchmarks.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.armistice.app.Logging;
import org.armistice.benchmarks.Suites;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.slf4j.event.Level;

/** Whole cells that must get through their faults. */
class RecoveryTest {
  @BeforeAll
  static void quiet() {
    Logging.show(Level.ERROR);
  }

  @ParameterizedTest
  @EnumSource(names = {"LOSSY", "CRASHES", "HALTS"})
  void everyObjectIsFetchedOnce(Adversity adversity) throws IOException {
    Trial trial = Trial.of(Suites.files("four-ur3").get(0), 0).under(adversity);
    Trial.Outcome outcome = trial.run();
    assertThat(outcome.violations()).as(trial.arguments()).isEmpty();
    assertThat(outcome.report().done()).as(trial.arguments()).isTrue();
  }

  @Test
  void aRobotThatIsKeptFromItsTargetByADeadAgentNamesIt() throws IOException {
    Path file = Suites.root().resolve("benchmarks/cells/traps/traps-parked.yaml");
    Trial.Outcome outcome =
        Trial.of(file, 0)
            .with(List.of("simulation.faults=[{at: 0, crash: r1}]", "simulation.time_limit=10"))
            .run();
    assertThat(outcome.violations()).isEmpty();
    assertThat(outcome.report().robots())
        .hasEntrySatisfying("r2", robot -> assertThat(robot.blockedBy()).containsExactly("r1"));
  }

  @Test
  void aRobotWhoseTargetIsJustBesideADeadAgentFinishesOrNamesIt() throws IOException {
    Trial trial =
        Trial.of(Suites.files("four-ur3").get(24), 0)
            .with(
                List.of("simulation.faults=[{at: 0.213, crash: r4}]", "simulation.time_limit=30"));
    assertThat(trial.run().isExplained(trial.cell())).isTrue();
  }

  @Test
  void aCoordinatorThatReturnsAsTheLastTaskEndsStillReports() throws IOException {
    Trial trial =
        Trial.of(Suites.root().resolve("benchmarks/cells/traps/traps-same-spot-2.yaml"), 0);
    double end = trial.run().report().makespan();
    String crash =
        Scenes.text("simulation.faults=[{at: %.2f, crash: coordinator, for: 1}]", end - 0.02);
    assertThat(trial.with(List.of(crash)).run().report().done()).isTrue();
  }
}
