package org.armistice.agent;

import java.util.List;
import java.util.Optional;
import org.armistice.transport.Message;
import org.armistice.transport.RestingObject;

/** What an agent knows of the coordinator of one epoch. */
final class CoordinatorLink {
  private static final int REMEMBERED = 512;
  private static final double FRESH = 0.2;

  private final ClockOffset clock = new ClockOffset();
  private final double[] sentAt = new double[REMEMBERED];
  private final long firstSequence;
  private long sequence;
  private double since;
  private double heardAt = Double.NEGATIVE_INFINITY;
  private Optional<Message.Round> latest = Optional.empty();

  CoordinatorLink(long afterSequence, double now) {
    firstSequence = afterSequence + 1;
    sequence = afterSequence;
    since = now;
  }

  /** A link to the next epoch, whose time base may be another. */
  CoordinatorLink successor(double now) {
    return new CoordinatorLink(sequence, now);
  }

  /** Learns from a round, and tells whether it is the newest so far. */
  boolean heard(Message.Round round, double now) {
    clock.heard(round.sentAt(), now);
    if (round.echo() >= Math.max(firstSequence, sequence - REMEMBERED + 1)
        && round.echo() <= sequence) {
      clock.echoed(sentAt[(int) (round.echo() % REMEMBERED)], round.echoHeardAt(), now);
    }
    if (latest.isPresent() && round.number() <= latest.get().number()) {
      return false;
    }
    since = latest.isPresent() ? since : now;
    latest = Optional.of(round);
    heardAt = now;
    return true;
  }

  long nextSequence(double now) {
    sentAt[(int) (++sequence % REMEMBERED)] = now;
    return sequence;
  }

  /** The cell's clock less the agent's. */
  ClockOffset clock() {
    return clock;
  }

  double cellTime(double now) {
    return now + clock.estimate();
  }

  /** How long the clocks have been compared. */
  double age(double now) {
    return now - since;
  }

  boolean isFresh(double now) {
    return now - heardAt < FRESH;
  }

  double startedAt() {
    return latest.map(Message.Round::startedAt).orElse(Double.NaN);
  }

  List<RestingObject> objects() {
    return latest.map(Message.Round::objects).orElse(List.of());
  }

  boolean lacks(long plan) {
    return latest.isEmpty() || latest.get().known() != plan;
  }
}
