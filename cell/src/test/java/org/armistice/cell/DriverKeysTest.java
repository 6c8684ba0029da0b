package org.armistice.cell;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DriverKeysTest {
  private static final String UR = "robots.1.driver={ur: {host: 127.0.0.12}}";

  @Test
  void aDriverOrPhysicsChangesTheSafetyDefaults() throws Exception {
    assertThat(Sample.load().safety()).isEqualTo(SafetySettings.DEFAULTS);
    assertThat(Sample.load(UR).safety().suddenStops()).isTrue();
    assertThat(Sample.load(UR).safety().trackingTolerance()).isEqualTo(0.005);
    assertThat(Sample.load(UR, "safety.sudden_stops=false").safety().suddenStops()).isFalse();
    assertThat(Sample.load("simulation.plant=rigid-body").safety().trackingTolerance())
        .isEqualTo(0.002);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      robots.0.driver={ur: {host: 127.0.0.11}}                          | needs a gripper, since r1 has something to pick
      robots.0.driver={ur: {host: 127.0.0.12, gripper: {output: tool-0}}} | as that of r1 does
      robots.1.driver.ur.gripper={output: tool-2}                       | tool-0 or tool-1
      robots.1.driver={ros2: {trajectory: arm}}                         | must be a full topic name
      robots.1.driver={}                                                | needs one of ur, ros2
      safety.tracking_tolerance=0                                       | must be above 0
      simulation.rigid_body.payload=500                                 | looks like grams
      """)
  void explains(String setting, String problem) {
    assertThat(String.join("\n", Sample.problems(Sample.TEXT, UR, setting))).contains(problem);
  }
}
