package org.armistice.app.simulation;

import java.util.PriorityQueue;

/** A virtual clock. Events run in order of time, and those of one instant in the order given. */
final class Events {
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

  void runUntil(double time) {
    while (!queue.isEmpty() && queue.element().time() <= time) {
      Event event = queue.remove();
      now = event.time();
      event.action().run();
    }
    now = time;
  }
}
