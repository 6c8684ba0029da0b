package org.armistice.app;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.armistice.transport.tcp.Station;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A daemon's life once it is up: until a signal, or a fault of its node. */
final class Lifetime {
  private static final Logger LOG = LoggerFactory.getLogger(Lifetime.class);
  private static final long CHORE_MILLIS = 100;

  private Lifetime() {}

  /** Waits for the end, and returns the exit status. After a signal the node still runs. */
  static int await(Station<?> station, CompletableFuture<Void> signal) {
    try {
      CompletableFuture.anyOf(signal, station.end()).join();
      LOG.atInfo().addKeyValue("event", "stopping").log("stopping");
      return ExitStatus.DONE;
    } catch (CompletionException failure) {
      Throwable fault = Objects.requireNonNullElse(failure.getCause(), failure);
      var line = LOG.atError().addKeyValue("event", "failed");
      if (fault instanceof UncheckedIOException io) {
        line.log("cannot go on: {}", Objects.requireNonNullElse(io.getCause(), io).getMessage());
      } else {
        line.setCause(fault).log("cannot go on: Armistice has a fault; please report it");
      }
      return ExitStatus.FAULT;
    }
  }

  /** The same, doing a chore ten times a second meanwhile. */
  static int await(Station<?> station, CompletableFuture<Void> signal, Runnable chore)
      throws InterruptedException {
    CompletableFuture<Void> fault = station.end();
    do {
      MILLISECONDS.sleep(CHORE_MILLIS);
      chore.run();
    } while (!signal.isDone() && !fault.isDone());
    return await(station, fault.isDone() ? fault : signal);
  }
}
