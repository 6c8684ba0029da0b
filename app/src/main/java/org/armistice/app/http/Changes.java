package org.armistice.app.http;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.armistice.cell.Cell;
import org.armistice.cell.InvalidCellException;
import org.armistice.coordinator.Coordinator;
import org.armistice.coordinator.Work;

/** Carries out the requests that change a cell: checked, stored, and once for each key. */
final class Changes {
  private static final int LONGEST_KEY = 255;
  private static final int PATIENCE_SECONDS = 5;

  private final LiveCell live;
  private final Semaphore turn = new Semaphore(1, true);

  /** Reads a body against the cell as it stands, and tells what is to be done. */
  @FunctionalInterface
  interface Reader {
    Work.Request<JsonNode> read(Cell cell) throws InvalidCellException;
  }

  Changes(LiveCell live) {
    this.live = live;
  }

  /**
   * A change with a body. Reading that may take long, so it is done off the coordinator's thread,
   * and one at a time, since each must be checked against the one before.
   */
  Response add(Request request, int status, Function<Work, Cell> cell, Reader reader)
      throws Refusal {
    Optional<Work.Receipt> blank = blankReceipt(request);
    takeTurn();
    try {
      Optional<Work.Receipt> earlier =
          blank.isEmpty() ? blank : live.work(work -> work.receipt(blank.get().key()));
      if (earlier.isPresent()) {
        return replay(earlier.get(), blank.orElseThrow(), status);
      }
      return apply(request, status, reader.read(live.work(cell::apply)));
    } catch (InvalidCellException invalid) {
      throw new Refusal(400, String.join("\n", invalid.problems()));
    } finally {
      turn.release();
    }
  }

  /** A change that needs no reading. */
  Response apply(Request request, int status, Work.Request<JsonNode> change) throws Refusal {
    live.checkReady();
    return applyAtAnyTime(request, status, coordinator -> change);
  }

  /** The same for one that need not wait until the cell is ready. */
  Response applyAtAnyTime(
      Request request, int status, Function<Coordinator, Work.Request<JsonNode>> change)
      throws Refusal {
    Optional<Work.Receipt> blank = blankReceipt(request);
    record Outcome(Work.Receipt receipt, boolean repeated) {}
    Outcome outcome =
        live.change(
            coordinator ->
                work -> {
                  Optional<Work.Receipt> earlier =
                      blank.flatMap(asked -> work.receipt(asked.key()));
                  if (earlier.isPresent()) {
                    return new Outcome(earlier.get(), true);
                  }
                  Work.Receipt asked = blank.orElse(new Work.Receipt("", "", ""));
                  Work.Receipt receipt =
                      new Work.Receipt(
                          asked.key(),
                          asked.request(),
                          change.apply(coordinator).apply(work).toString());
                  blank.ifPresent(any -> work.keep(receipt));
                  return new Outcome(receipt, false);
                });
    return outcome.repeated()
        ? replay(outcome.receipt(), blank.orElseThrow(), status)
        : answer(outcome.receipt(), status);
  }

  private static Response replay(Work.Receipt earlier, Work.Receipt asked, int status)
      throws Refusal {
    if (!earlier.request().equals(asked.request())) {
      throw new Refusal(
          422, "This Idempotency-Key came with another request before. Use a new one.");
    }
    return answer(earlier, status).withHeader("idempotent-replayed", "true");
  }

  private static Response.Whole answer(Work.Receipt receipt, int status) {
    return new Response.Whole(
        status,
        Map.of("content-type", "application/json"),
        (receipt.answer() + "\n").getBytes(StandardCharsets.UTF_8));
  }

  /** The receipt that a request with a key would get, but for the answer. */
  private static Optional<Work.Receipt> blankReceipt(Request request) throws Refusal {
    Optional<String> key = request.header("idempotency-key");
    if (key.isPresent() && (key.get().isEmpty() || key.get().length() > LONGEST_KEY)) {
      throw new Refusal(400, "An Idempotency-Key has 1 to " + LONGEST_KEY + " characters.");
    }
    String asked = request.method() + " " + request.path() + "\n" + request.body();
    return key.map(given -> new Work.Receipt(digest(given), digest(asked), ""));
  }

  private static String digest(String text) {
    try {
      byte[] sum =
          MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
      return HexFormat.of().formatHex(sum, 0, 16);
    } catch (NoSuchAlgorithmException missing) {
      throw new IllegalStateException(missing);
    }
  }

  private void takeTurn() throws Refusal {
    try {
      if (!turn.tryAcquire(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        throw new Refusal(503, "Earlier requests are still being checked.");
      }
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
      throw new Refusal(503, "The coordinator is stopping.");
    }
  }
}
