package org.armistice.benchmarks.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.armistice.app.Logging;
import org.armistice.app.simulation.Wire;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.event.Level;

/** The short fault sweep, and the proof that it can fail. */
class SweepTest {
  private static final int RUNS = 24;

  @BeforeAll
  static void quiet() {
    Logging.show(Level.ERROR);
  }

  @Test
  void noDrawnSceneOrFaultBreaksTheInvariant() {
    int admitted = 0;
    for (long seed = 0; seed < RUNS; seed++) {
      Trial.Outcome outcome = Trial.drawn(seed).run();
      assertThat(outcome.violations())
          .as("benchmarks/run sweep --runs 1 --from %d", seed)
          .isEmpty();
      admitted +=
          outcome.report().robots().values().stream()
              .mapToInt(robot -> robot.proposals() - robot.rejected() - robot.late())
              .sum();
    }
    assertThat(admitted).as("robots that stand still prove nothing").isGreaterThan(10 * RUNS);
  }

  @ParameterizedTest
  @ValueSource(longs = {680, 1512})
  void seedsThatOnceFailedPass(long seed) {
    assertThat(Trial.drawn(seed).run().violations()).isEmpty();
  }

  @Test
  void findsACollisionWithTheGateOff() {
    assertThat(firstCollision(trial -> trial.with(List.of("safety.gate=false")).run())).isPresent();
  }

  @Test
  void findsACollisionWhenOnlyTheNewestPlanIsLive() {
    Optional<Trial> collided =
        firstCollision(trial -> trial.run(new NewestPlanOnly(), (time, positions) -> {}));
    assertThat(collided.map(trial -> trial.run().violations()))
        .as("the same run without the defect")
        .contains(Map.of());
  }

  private static Optional<Trial> firstCollision(Function<Trial, Trial.Outcome> defective) {
    return IntStream.range(0, 100)
        .mapToObj(i -> Trial.drawn(2L * i + 1))
        .filter(trial -> defective.apply(trial).violations().containsKey(Witness.Kind.ROBOTS))
        .findFirst();
  }

  @Test
  void oneSeedGivesOneTraceAndAnotherSeedAnother() {
    Trial trial = Trial.drawn(4).with(List.of("simulation.loss=0.1", "simulation.delay=0.05"));
    double[] trace = traceOf(trial);
    assertThat(traceOf(trial)).isEqualTo(trace);
    assertThat(traceOf(new Trial(trial.name(), trial.text(), trial.settings(), 5, false)))
        .isNotEqualTo(trace);
  }

  private static double[] traceOf(Trial trial) {
    DoubleStream.Builder trace = DoubleStream.builder();
    trial.run(Wire.FAITHFUL, (time, positions) -> Arrays.stream(positions).forEach(trace));
    return trace.build().toArray();
  }
}
