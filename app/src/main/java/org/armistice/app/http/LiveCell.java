package org.armistice.app.http;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.armistice.cell.Cell;
import org.armistice.cell.Robot;
import org.armistice.coordinator.CellView;
import org.armistice.coordinator.Coordinator;
import org.armistice.coordinator.Objection;
import org.armistice.coordinator.Work;
import org.armistice.transport.tcp.Station;

/**
 * A running coordinator as other threads may reach it: by short jobs between its rounds, and by
 * snapshots that all readers share, so that their number costs it nothing.
 */
public final class LiveCell {
  private static final long FRESH_NANOS = TimeUnit.MILLISECONDS.toNanos(40);
  private static final long PATIENCE_SECONDS = 10;

  private final Cell cell;
  private final Loop loop;
  private Optional<CellView> snapshot = Optional.empty();
  private long takenAt;

  /** The coordinator's thread: {@link Station#submit}. */
  @FunctionalInterface
  public interface Loop {
    <T> CompletableFuture<T> submit(Station.Job<Coordinator, T> job);
  }

  public LiveCell(Cell cell, Loop loop) {
    this.cell = cell;
    this.loop = loop;
  }

  /** The cell as its file has it. */
  public Cell cell() {
    return cell;
  }

  /** The cell as it was at most 40 ms ago, and since the last change. */
  public synchronized CellView view() throws Refusal {
    if (snapshot.isEmpty() || System.nanoTime() - takenAt > FRESH_NANOS) {
      snapshot = Optional.of(ask(Coordinator::view));
      takenAt = System.nanoTime();
    }
    return snapshot.get();
  }

  /** Runs a short job on the coordinator's thread, and waits for it. */
  public <T> T ask(Function<Coordinator, T> job) throws Refusal {
    try {
      return loop.submit((coordinator, now) -> job.apply(coordinator))
          .get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof RejectedExecutionException) {
        throw new Refusal(503, "The coordinator is busy or stopping.");
      }
      throw new IllegalStateException(failure);
    } catch (TimeoutException slow) {
      throw new Refusal(503, "The coordinator has not answered. It may yet do what was asked.");
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
      throw new Refusal(503, "The coordinator is stopping.");
    }
  }

  /** Asks about the work, which a coordinator knows only once the cell is ready. */
  <T> T work(Work.Request<T> question) throws Refusal {
    checkReady();
    return attempt(coordinator -> question);
  }

  void checkReady() throws Refusal {
    if (!view().ready()) {
      throw new Refusal(503, "The cell is not ready to move yet.");
    }
  }

  /** Makes a change, and returns once it is stored. The next view shows it. */
  <T> T change(Function<Coordinator, Work.Request<T>> change) throws Refusal {
    T result = attempt(change);
    synchronized (this) {
      snapshot = Optional.empty();
    }
    return result;
  }

  private <T> T attempt(Function<Coordinator, Work.Request<T>> request) throws Refusal {
    AtomicReference<Objection> objection = new AtomicReference<>();
    Optional<T> result =
        ask(
            coordinator -> {
              try {
                return Optional.of(request.apply(coordinator).apply(coordinator.work()));
              } catch (Objection raised) {
                objection.set(raised);
                return Optional.empty();
              } finally {
                coordinator.storeWork();
              }
            });
    return result.orElseThrow(() -> new Refusal(Objects.requireNonNull(objection.get())));
  }

  /** The robot that a request's path names. */
  Robot robot(Request request) throws Refusal {
    String name = request.variable("robot");
    List<String> names = cell.robots().stream().map(Robot::name).toList();
    return cell.robot(name)
        .orElseThrow(
            () ->
                new Refusal(
                    404,
                    "There is no robot \"%s\". The robots are %s."
                        .formatted(name, String.join(", ", names))));
  }
}
