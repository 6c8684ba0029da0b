package org.armistice.agent;

import java.util.Optional;
import java.util.TreeMap;
import org.armistice.transport.Plan;

/** The plans that an agent has proposed and may still commit. */
final class Proposals {
  private static final int MOST_OPEN = 100;

  private final TreeMap<Long, Open> open = new TreeMap<>();
  private long last;

  /**
   * A proposal that awaits its verdict.
   *
   * @param offset the driver's clock less the cell's, which the plan's clock error is for
   */
  record Open(Plan plan, double offset, double roundSentAt) {}

  Proposals(long after) {
    last = after;
  }

  long nextNumber() {
    return ++last;
  }

  void add(Open proposal) {
    open.put(proposal.plan().number(), proposal);
    if (open.size() > MOST_OPEN) {
      open.pollFirstEntry();
    }
  }

  Optional<Open> take(long number) {
    return Optional.ofNullable(open.remove(number));
  }

  void giveUpAll() {
    open.clear();
  }

  void giveUpTo(long number) {
    open.headMap(number, true).clear();
  }

  void giveUpBefore(double time) {
    open.values().removeIf(proposal -> proposal.plan().start() < time);
  }

  /** The highest number up to which no plan is open. */
  long givenUp() {
    return open.isEmpty() ? last : open.firstKey() - 1;
  }
}
