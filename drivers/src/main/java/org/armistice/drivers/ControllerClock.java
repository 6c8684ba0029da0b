package org.armistice.drivers;

/**
 * The plant's clock less a controller's, from the time stamps of its measurements.
 *
 * <p>Delay only ever adds to the difference, so the least that was seen is the best. It is too
 * great by the shortest delay, which no measurement shows.
 */
final class ControllerClock {
  /** Seconds a second, for two quartz clocks. */
  private static final double DRIFT = 2e-4;

  /** A moving arm's timing changes by at most this share, and by no more after a long gap. */
  private static final double SLEW = 5e-4;

  private static final double LONGEST_STEP = 0.02;

  private double skew = Double.POSITIVE_INFINITY;
  private double steady;
  private double last;

  void heard(Reading reading) {
    double step = Math.abs(reading.clock() - last);
    last = reading.clock();
    skew = Math.min(skew + DRIFT * step, reading.heardAt() - reading.clock());
    double most = SLEW * Math.min(step, LONGEST_STEP);
    steady += Math.max(-most, Math.min(most, skew - steady));
  }

  /** Starts afresh, since the controller's clock may have been set. */
  void forget() {
    skew = Double.POSITIVE_INFINITY;
  }

  /** The best estimate of when a measurement was taken, on the plant's clock. */
  double timeOf(Reading reading) {
    return reading.clock() + skew;
  }

  /** The estimate for set-points, which does not jump. */
  double steady() {
    return steady;
  }

  /** Lets that estimate catch up, which does no harm while the arm rests. */
  void settle() {
    steady = skew;
  }
}
