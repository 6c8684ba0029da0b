package org.armistice.app.http;

import java.util.function.LongSupplier;

/** A token bucket that fills at a steady rate, and holds two seconds' worth. */
final class RateLimit {
  private static final double BURST_SECONDS = 2;

  private final int perSecond;
  private final String what;
  private final LongSupplier nanos;
  private double tokens;
  private long filledAt;

  RateLimit(int perSecond, String what, LongSupplier nanos) {
    this.perSecond = perSecond;
    this.what = what;
    this.nanos = nanos;
    tokens = BURST_SECONDS * perSecond;
    filledAt = nanos.getAsLong();
  }

  synchronized void take() throws Refusal {
    long now = nanos.getAsLong();
    tokens = Math.min(BURST_SECONDS * perSecond, tokens + (now - filledAt) * 1e-9 * perSecond);
    filledAt = now;
    if (tokens < 1) {
      throw new Refusal(429, "The limit is " + perSecond + " " + what + " a second. Slow down.");
    }
    tokens--;
  }
}
