package org.armistice.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.armistice.transport.tcp.Identity;

/** One daemon of a {@code run}, across its restarts. See {@link Parent} for the other side. */
final class Child {
  private static final int MAX_RESTARTS_A_MINUTE = 5;
  private static final long MINUTE_NANOS = TimeUnit.MINUTES.toNanos(1);

  private final Identity identity;
  private final ProcessBuilder command;
  private final Consumer<String> output;
  private final Deque<Long> restarts = new ArrayDeque<>();
  private Process process;
  private Thread reader;

  /** Starts the daemon. Each line that it prints goes to {@code output}, on another thread. */
  Child(Identity identity, ProcessBuilder command, Consumer<String> output) throws IOException {
    this.identity = identity;
    this.command = command.redirectErrorStream(true);
    this.output = output;
    process = command.start();
    reader = relay(process, output);
  }

  private static Thread relay(Process process, Consumer<String> output) {
    Thread thread =
        new Thread(
            () -> {
              try (BufferedReader lines = process.inputReader(UTF_8)) {
                lines.lines().forEach(output);
              } catch (IOException | UncheckedIOException closed) {
                // The daemon was killed, which its supervisor finds out from the process.
              }
            },
            "output");
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  Identity identity() {
    return identity;
  }

  /** The exit status, if the daemon is dead. */
  OptionalInt death() {
    return process.isAlive() ? OptionalInt.empty() : OptionalInt.of(process.exitValue());
  }

  /** Starts a dead daemon again, unless it has died too often of late. */
  boolean restart() throws IOException {
    long now = System.nanoTime();
    restarts.removeIf(then -> now - then > MINUTE_NANOS);
    if (restarts.size() >= MAX_RESTARTS_A_MINUTE) {
      return false;
    }
    restarts.add(now);
    process = command.start();
    reader = relay(process, output);
    return true;
  }

  void askToStopRobots() {
    try {
      process.getOutputStream().write(Parent.STOP);
      process.getOutputStream().flush();
    } catch (IOException dead) {
      // Its successor will be asked.
    }
  }

  /** Asks the daemon to complete its outputs and exit. */
  void dismiss() {
    try {
      process.getOutputStream().close();
    } catch (IOException dead) {
      // It is gone already.
    }
  }

  /** Waits for the daemon and its last words, and kills it at the deadline. True if it left. */
  boolean reap(long deadlineNanos) throws InterruptedException {
    boolean left = process.waitFor(deadlineNanos - System.nanoTime(), TimeUnit.NANOSECONDS);
    if (!left) {
      process.destroyForcibly().waitFor();
    }
    reader.join(1000);
    return left;
  }
}
