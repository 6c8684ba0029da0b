package org.armistice.agent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class ClockOffsetTest {
  @Test
  void boundsTheTrueOffsetUnderLopsidedDelaysAndDrift() {
    SplittableRandom random = new SplittableRandom(3);
    for (int trial = 0; trial < 50; trial++) {
      double start = random.nextDouble(-1e4, 1e4);
      double drift = random.nextDouble(-ClockOffset.DRIFT, ClockOffset.DRIFT);
      DoubleUnaryOperator theirs = time -> start + time * (1 + drift);
      ClockOffset offset = new ClockOffset();
      double now = 0;
      for (int exchange = 0; exchange < 200; exchange++) {
        double sent = now;
        double arrived = sent + random.nextDouble(0.3);
        now = arrived + random.nextDouble(0.01);
        offset.heard(theirs.applyAsDouble(arrived), now);
        offset.echoed(sent, theirs.applyAsDouble(arrived), now);
        double later = now + random.nextDouble(60);
        assertThat(offset.estimate())
            .isCloseTo(theirs.applyAsDouble(later) - later, within(offset.error(later)));
      }
      assertThat(offset.error(now)).as("the quickest trips decide").isLessThan(0.015);
    }
  }

  @Test
  void knowsNothingFromOneDirectionAlone() {
    ClockOffset offset = new ClockOffset();
    offset.heard(5, 1);
    assertThat(offset.isKnown()).isFalse();
  }

  @Test
  void startsAfreshWhenTheOtherClockContradictsItsBounds() {
    ClockOffset offset = new ClockOffset();
    offset.heard(5, 1);
    offset.echoed(0.9, 5, 1);
    offset.heard(100, 2);
    assertThat(offset.isKnown()).isFalse();
    offset.echoed(1.9, 100, 2);
    assertThat(offset.estimate()).isCloseTo(98.05, within(1e-3));
  }
}
