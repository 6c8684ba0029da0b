package org.armistice.app.dashboard;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.atomic.AtomicLong;
import org.armistice.transport.LogLine;

/** Log lines on their way to the dashboard. When too many wait, the newest are lost and counted. */
final class WaitingLines {
  static final int CAPACITY = 1024;

  private final String daemon;
  private final Queue<LogLine> lines = new ArrayBlockingQueue<>(CAPACITY);
  private final AtomicLong lost = new AtomicLong();

  WaitingLines(String daemon) {
    this.daemon = daemon;
  }

  /** Never waits for room. Any thread may call it. */
  void add(LogLine line) {
    if (!lines.offer(line)) {
      lost.incrementAndGet();
    }
  }

  /** The oldest lines, and then one that says how many were lost, if any were. */
  List<LogLine> take(int most) {
    List<LogLine> taken = new ArrayList<>();
    while (taken.size() < most && !lines.isEmpty()) {
      taken.add(lines.remove());
    }
    long missing = lost.getAndSet(0);
    if (missing > 0) {
      String text = missing + " lines of the log did not reach the dashboard";
      taken.add(new LogLine(System.currentTimeMillis(), "WARN", daemon, "", text));
    }
    return taken;
  }
}
