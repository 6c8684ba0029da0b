package org.armistice.app.simulation;

import java.util.PriorityQueue;

/** A virtual clock. Events run in order of time, and those of one instant in the order given. */
final class Events {
  /** More events than this in one instant mean that daemons answer each other without end. */
  private static final int MOST_AT_ONCE = 1_000_000;

  private final PriorityQueue<Event> queue = new PriorityQueue<>();
  private long scheduled;
  private double now;

  private record Event(double time, long order, Runnable action) implements Comparable<Event> {
    @Override
    public int compareTo(Event other) {
      return time != other.time
          ? Double.compare(time, other.time)
          : Long.compare(order, other.order);
    }
  }

  double now() {
    return now;
  }

  /** Schedules an action. A time in the past means now, and an infinite one never. */
  void at(double time, Runnable action) {
    if (time < Double.POSITIVE_INFINITY) {
      queue.add(new Event(Math.max(time, now), scheduled++, action));
    }
  }

  /** Runs the next event if it is due, and tells whether there was one. */
  boolean runNext() {
    boolean due = !queue.isEmpty() && queue.element().time() <= now;
    if (due) {
      queue.remove().action().run();
    }
    return due;
  }

  void runUntil(double time) {
    int atOnce = 0;
    while (!queue.isEmpty() && queue.element().time() <= time) {
      Event event = queue.remove();
      atOnce = event.time() == now ? atOnce + 1 : 0;
      if (atOnce > MOST_AT_ONCE) {
        throw new IllegalStateException("the simulated time stands still at " + now + " s");
      }

      now = event.time();
      event.action().run();
    }
    now = time;
  }
}
