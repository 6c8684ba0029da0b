package org.armistice.cell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.armistice.collision.Shape;
import org.armistice.kinematics.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CellLoaderTest {
  @Test
  void readsValuesAndFillsInDefaults() throws Exception {
    Cell cell = Sample.load();
    Robot r1 = cell.robots().get(0);
    assertThat(cell.tableHeight()).hasValue(0.8);
    assertThat(cell.clearance()).isEqualTo(0.01);
    assertThat(cell.safety()).isEqualTo(SafetySettings.DEFAULTS);
    assertThat(cell.obstacles().get(0).shape()).isEqualTo(new Shape.Cylinder(0.03, 0.4));
    assertThat(cell.robots().get(1).arm().worldFromBase().origin())
        .isEqualTo(new Vec3(1.1, 0, 0.8));
    assertThat(r1.tasks())
        .containsExactly(
            new Task.Pick("pièce"),
            new Task.Place(new Vec3(0.1, 0.5, 0.825)),
            new Task.MoveJoints(r1.home()));
  }

  @Test
  void readsEverySetting() throws Exception {
    Cell cell =
        Sample.load(
            "mpc={preset: paper, step: 50 ms, horizon: 9, margin: 2 cm, avoidance: capsules}",
            "safety={gate: no, sudden_stops: yes, tracking_tolerance: 2 mm, reaction_time: 1, braking_time: 2}",
            "simulation={plant: ideal, time_limit: 2 min, loss: 5 %, delay: 0.1, clock_skew: 0.2}",
            "simulation.faults=[{at: 3, crash: Coordinator, for: 5}, {at: 4, halt: R2}]");
    assertThat(cell.mpc())
        .isEqualTo(
            new MpcSettings(
                MpcSettings.Preset.PAPER, 0.05, 9, 0.02, MpcSettings.Avoidance.CAPSULES));
    assertThat(cell.safety()).isEqualTo(new SafetySettings(false, true, 0.002, 1, 2));
    List<SimulationSettings.Fault> faults =
        List.of(
            new SimulationSettings.Fault(3, SimulationSettings.Fault.Kind.CRASH, "coordinator", 5),
            new SimulationSettings.Fault(
                4, SimulationSettings.Fault.Kind.HALT, "r2", Double.POSITIVE_INFINITY));
    assertThat(cell.simulation()).isEqualTo(new SimulationSettings(120, 0.05, 0.1, 0.2, faults));
  }

  @Test
  void theMakersSpeedLimitHolds() throws Exception {
    // A UR5e's joints turn at up to 180 degrees a second.
    double speed =
        Sample.load("robots.r1.limits.velocity=9").robots().get(0).arm().velocity().get(0);
    assertThat(speed).isBetween(3.14, 3.15);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "robots[0].tasks=[]",
        "robots.0.tasks=[]",
        "robots.r1.tasks=[]",
        "robots[R1].Tasks="
      })
  void overridesFindARobotByIndexOrName(String override) throws Exception {
    assertThat(Sample.load(override).robots().get(0).tasks()).isEmpty();
  }

  @Test
  void errorsOfOverridesNameTheOverride() {
    assertThat(Sample.problems(Sample.TEXT, "robots.r9.tasks=[]", "clearance", "mpc.horizn=9"))
        .containsExactly(
            "cell.yaml: --set robots.r9.tasks=[]: robots has no item \"r9\". Use a name, or an index below 2.",
            "cell.yaml: --set clearance: write a key and a value, as in mpc.horizon=20.",
            "cell.yaml: --set mpc.horizn=9: mpc.horizn is not a setting. Did you mean \"horizon\"?");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name=other",
        "clearance=0.011",
        "robots.r2.model=ur3e",
        "robots.r2.tool.radius=0.031",
        "robots.r2.home[5]=0.000001",
        "objects.far.rpy=[0, 0, 1]",
        "robots.r2.tasks=[{wait: 1}]",
        "mpc.avoidance=capsules",
        "safety.gate=false",
        "table="
      })
  void anyChangeOfAValueChangesTheFingerprint(String override) throws Exception {
    assertThat(Sample.load(override).fingerprint()).isNotEqualTo(Sample.load().fingerprint());
  }

  @Test
  void theFileNamesAnUnnamedCellButStaysOutOfItsFingerprint() throws Exception {
    String unnamed = Sample.with("name: sample\n", "");
    Cell cell = CellLoader.parse("cells/a.b.yaml", unnamed, List.of());
    assertThat(cell.name()).isEqualTo("a.b");
    assertThat(cell.fingerprint())
        .isEqualTo(CellLoader.parse("copy.yaml", unnamed, List.of()).fingerprint());
  }

  @Test
  void aMissingFileIsBadInput(@TempDir Path directory) {
    assertThatThrownBy(() -> CellLoader.load(directory.resolve("none.yaml"), List.of()))
        .isInstanceOf(InvalidCellException.class)
        .hasMessageContaining("none.yaml: there is no such file");
  }
}
