package org.armistice.drivers;

import java.util.Optional;

/** Tells from measured positions alone whether an arm stands. */
final class Standstill {
  private static final double JITTER = TrackingWatch.SAME_PLACE / 2;
  private static final double LONG_ENOUGH = 0.15;

  private Optional<Reading> since = Optional.empty();
  private boolean stands;

  void heard(Reading reading) {
    Reading first =
        since.filter(old -> old.position().distanceTo(reading.position()) < JITTER).orElse(reading);
    since = Optional.of(first);
    stands = reading.clock() - first.clock() >= LONG_ENOUGH;
  }

  void forget() {
    since = Optional.empty();
    stands = false;
  }

  boolean stands() {
    return stands;
  }
}
