package org.armistice.kinematics;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SinesTest {
  @Test
  void agreesWithTheLibraryOverManyTurns() {
    double worst = 0;
    for (double angle = -20; angle < 20; angle += 1e-4) {
      worst = Math.max(worst, Math.abs(Sines.sin(angle) - StrictMath.sin(angle)));
      worst = Math.max(worst, Math.abs(Sines.cos(angle) - StrictMath.cos(angle)));
    }
    assertThat(worst).isLessThan(1e-14);
  }
}
