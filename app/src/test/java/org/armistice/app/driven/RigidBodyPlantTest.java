package org.armistice.app.driven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.armistice.app.simulation.Simulation;
import org.armistice.coordinator.RunReport;
import org.armistice.transport.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RigidBodyPlantTest {
  @TempDir Path folder;

  private final List<double[]> rows = new ArrayList<>();
  private final Set<String> halted = new HashSet<>();

  private RunReport run(String physics, String... settings) throws Exception {
    List<String> all =
        new ArrayList<>(
            List.of("simulation.plant=rigid-body", "simulation.rigid_body={" + physics + "}"));
    all.addAll(List.of(settings));
    return new Simulation(Rig.twoArms(folder, "ur3", all), 1, (time, q) -> rows.add(q.clone()))
        .through(
            (sender, addressee, message) -> {
              if (message instanceof Message.Telemetry state
                  && state.mode() == Message.Telemetry.Mode.HALTED) {
                halted.add(addressee);
              }
              return Optional.of(message);
            })
        .run();
  }

  @Test
  void tracksWithinTheToleranceDespiteWrongMassesAPayloadAndNoise() throws Exception {
    assertThat(run("mass_error: 10%, payload: 1, sensor_noise: 0.00002").done()).isTrue();
    assertThat(halted).isEmpty();
  }

  @Test
  void needsAlmostNoFeedbackIfItsModelIsExact() throws Exception {
    assertThat(run("bandwidth: 5").done()).isTrue();
    assertThat(halted).isEmpty();

    assertThat(run("bandwidth: 5, mass_error: 10%", "simulation.time_limit=1").done()).isFalse();
    assertThat(halted).containsExactlyInAnyOrder("r1", "r2");
  }

  @Test
  void leavesItsPlanUnderALoadThatItsMotorsCannotLift() throws Exception {
    RunReport report = run("payload: 30", "simulation.time_limit=6");

    assertThat(report.done()).isFalse();
    assertThat(halted).isNotEmpty();
  }

  @Test
  void standsStillWhileHaltedAndGoesOn() throws Exception {
    assertThat(run("mass_error: 10%", "simulation.faults=[{at: 0.8, halt: r1, for: 1}]").done())
        .isTrue();

    assertThat(rows.get(79)[0]).isNotCloseTo(rows.get(78)[0], within(1e-3));
    assertThat(Arrays.copyOf(rows.get(179), 6)).containsExactly(Arrays.copyOf(rows.get(81), 6));
  }
}
