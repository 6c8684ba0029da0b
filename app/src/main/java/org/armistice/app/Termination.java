package org.armistice.app;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Turns SIGTERM and Ctrl-C into a request, so that a command can complete its outputs first. */
final class Termination {
  private static final int PATIENCE_SECONDS = 90;
  private static final CompletableFuture<Integer> STATUS = new CompletableFuture<>();

  private Termination() {}

  /** From now on a signal completes the result, and the JVM waits for {@link #exit}. */
  static CompletableFuture<Void> requested() {
    CompletableFuture<Void> request = new CompletableFuture<>();
    Runnable hook =
        () -> {
          request.complete(null);
          Runtime.getRuntime()
              .halt(
                  STATUS
                      .completeOnTimeout(ExitStatus.FAULT, PATIENCE_SECONDS, TimeUnit.SECONDS)
                      .join());
        };
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(hook, "termination"));
    } catch (IllegalStateException signalledAlready) {
      // The JVM is about to halt, and the command must not begin: this waits for the end.
      request.join();
    }
    return request;
  }

  /** Ends the JVM with this status, after a signal too. */
  static void exit(int status) {
    STATUS.complete(status);
    System.exit(status);
  }
}
