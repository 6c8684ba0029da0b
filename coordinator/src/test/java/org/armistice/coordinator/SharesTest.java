package org.armistice.coordinator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class SharesTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  @Test
  void theQuickerRobotLeavesAJobToTheOtherIfItHasOneThatOnlyItCanDo() {
    double[][] shares =
        Shares.of(new double[] {0, 0}, new double[][] {{5, 4}, {NEVER, 5}}).orElseThrow();
    assertThat(shares[0]).containsExactly(new double[] {1, 0}, within(1e-9));
    assertThat(shares[1]).containsExactly(new double[] {0, 1}, within(1e-9));
  }

  @Test
  void equalRobotsEndTogether() {
    double[][] shares =
        Shares.of(new double[] {6, 0}, new double[][] {{3, 3, 3, 3}, {3, 3, 3, 3}}).orElseThrow();
    assertThat(DoubleStream.of(shares[0]).sum()).isCloseTo(1, within(1e-9));
    assertThat(DoubleStream.of(shares[1]).sum()).isCloseTo(3, within(1e-9));
  }
}
