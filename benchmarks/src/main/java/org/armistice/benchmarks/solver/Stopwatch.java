package org.armistice.benchmarks.solver;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;

/**
 * Adds up spans of this thread's work. A span is the lesser of its wall time, which is exact unless
 * another program took the core, and its processor time, which is slow to read.
 */
final class Stopwatch {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private long processorStart;
  private long wallStart;
  private long nanos;

  static Stopwatch started() {
    Stopwatch watch = new Stopwatch();
    watch.resume();
    return watch;
  }

  void resume() {
    processorStart = THREADS.getCurrentThreadCpuTime();
    wallStart = System.nanoTime();
  }

  /** Returns the microseconds of all spans so far. */
  double stop() {
    long wall = System.nanoTime() - wallStart;
    nanos += Math.min(wall, THREADS.getCurrentThreadCpuTime() - processorStart);
    return nanos / 1e3;
  }

  /** The bytes that this thread allocates in an action. */
  static long bytesOf(Runnable action) {
    long before = THREADS.getCurrentThreadAllocatedBytes();
    action.run();
    return THREADS.getCurrentThreadAllocatedBytes() - before;
  }
}
