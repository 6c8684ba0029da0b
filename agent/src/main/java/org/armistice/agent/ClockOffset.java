package org.armistice.agent;

/**
 * Strict bounds on another clock less this one.
 *
 * <p>A message is received after it was sent, so each one bounds the offset from one side, however
 * long it took. The bounds are intersected, and widen with time by the drift of two quartz clocks.
 */
final class ClockOffset {
  /** Seconds a second. */
  static final double DRIFT = 1e-4;

  private double least = Double.NEGATIVE_INFINITY;
  private double greatest = Double.POSITIVE_INFINITY;
  private double asOf;

  /** The other side sent a message at {@code theirs}, and it is here {@code now}. */
  void heard(double theirs, double now) {
    widen(now);
    least = Math.max(least, theirs - now);
    greatest = least > greatest + TaskRules.INSTANT ? Double.POSITIVE_INFINITY : greatest;
  }

  /** The other side got at {@code theirs} a message that left here at {@code sent}. */
  void echoed(double sent, double theirs, double now) {
    widen(now);
    greatest = Math.min(greatest, theirs - sent + DRIFT * (now - sent));
    least = least > greatest + TaskRules.INSTANT ? Double.NEGATIVE_INFINITY : least;
  }

  private void widen(double now) {
    least -= DRIFT * Math.abs(now - asOf);
    greatest += DRIFT * Math.abs(now - asOf);
    asOf = now;
  }

  boolean isKnown() {
    return Double.isFinite(greatest - least);
  }

  double estimate() {
    return 0.5 * (least + greatest);
  }

  /** The most that the estimate is wrong at a time. */
  double error(double now) {
    return 0.5 * Math.abs(greatest - least) + DRIFT * Math.abs(now - asOf);
  }
}
