package org.armistice.coordinator;

import java.util.Arrays;

/**
 * How far ahead one robot's switch time lies: Gafur et al., eq. 39, extended from the solve time to
 * the network.
 *
 * <p>It covers the recent delays from a round's sending to the driver's answer, in whole rounds. So
 * a slow network makes a robot less agile, and does not stop it.
 */
final class Lead {
  private static final int WINDOW = 24;
  private static final double COVERED = 0.85;
  private static final double SPARE = 0.01;
  private static final double LONGEST = 8;

  /** Up to this many seconds a longer lead costs little, so it covers the worst delay with room. */
  private static final double CHEAP = 0.39;

  private static final double ROOM = 1.5;

  /** How much longer than an idle round it takes when all robots plan at once on a few cores. */
  private static final double RUSH = 10;

  private final double period;
  private final double[] delays = new double[WINDOW];
  private int seen;
  private double usual;
  private int rounds = 1;

  Lead(double period) {
    this.period = period;
  }

  /** A round was answered after this long. That is two of the three trips that a plan needs. */
  void answeredAfter(double seconds) {
    committedAfter(1.5 * seconds);
  }

  void committedAfter(double seconds) {
    if (seconds >= 0) {
      delays[seen++ % WINDOW] = seconds;
      seen = seen == 2 * WINDOW ? WINDOW : seen;
      double[] sorted = Arrays.copyOf(delays, Math.min(seen, WINDOW));
      Arrays.sort(sorted);
      usual = sorted[(int) (COVERED * sorted.length)];
      double covered = Math.max(usual, Math.min(CHEAP, ROOM * sorted[sorted.length - 1]));
      rounds = (int) Math.ceil(Math.min(LONGEST, covered + SPARE) / period - 1e-9);
    }
  }

  /** All robots are about to set off, and the idle rounds so far say too little of that. */
  void expectRush() {
    committedAfter(Math.max(usual, Math.min(CHEAP, RUSH * usual)));
  }

  void reset() {
    seen = 0;
    usual = 0;
    rounds = 1;
  }

  int rounds() {
    return rounds;
  }

  double seconds() {
    return rounds * period;
  }
}
