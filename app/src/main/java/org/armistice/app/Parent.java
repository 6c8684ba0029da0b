package org.armistice.app;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;

/**
 * The {@code run} that started this daemon, as the daemon sees it: a pipe on standard input.
 *
 * <p>The pipe closes when {@code run} wants the daemon gone, and also when {@code run} is killed.
 */
final class Parent {
  static final String OPTION = "--supervised";

  /** The one thing that {@code run} says: bring the robots to rest. */
  static final int STOP = 's';

  private final CompletableFuture<Void> stop = new CompletableFuture<>();

  /** From now on the end of the pipe acts as SIGTERM does. */
  void watch() {
    Thread watcher = new Thread(this::readToTheEnd, "parent");
    watcher.setDaemon(true);
    watcher.start();
  }

  boolean wantsStop() {
    return stop.isDone();
  }

  private void readToTheEnd() {
    try {
      for (int next = System.in.read(); next >= 0; next = System.in.read()) {
        if (next == STOP) {
          stop.complete(null);
        }
      }
      System.exit(ExitStatus.DONE);
    } catch (IOException broken) {
      System.exit(ExitStatus.FAULT);
    }
  }
}
