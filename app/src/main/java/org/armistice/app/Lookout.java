package org.armistice.app;

import java.io.PrintWriter;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Consumer;
import org.armistice.coordinator.CellView;
import org.armistice.coordinator.Coordinator;
import org.armistice.transport.tcp.Station;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Watches a coordinator from outside its thread, for the log, the recording and its {@code run}.
 */
final class Lookout {
  private static final Logger LOG = LoggerFactory.getLogger(Lookout.class);

  private final Station<Coordinator> station;
  private final Optional<Parent> parent;
  private final PrintWriter toParent;
  private final Consumer<CellView> recorder;
  private boolean wasDone;

  Lookout(
      Station<Coordinator> station,
      Optional<Parent> parent,
      PrintWriter toParent,
      Consumer<CellView> recorder) {
    this.recorder = recorder;
    this.station = station;
    this.parent = parent;
    this.toParent = toParent;
  }

  void look() {
    boolean stop = parent.filter(Parent::wantsStop).isPresent();
    station
        .submit(
            (coordinator, now) -> {
              if (stop) {
                coordinator.stop();
              }
              return Optional.of(coordinator.view());
            })
        .exceptionally(Lookout::skipIfBusy)
        .join()
        .ifPresent(this::tell);
  }

  private static Optional<CellView> skipIfBusy(Throwable failure) {
    if (failure instanceof RejectedExecutionException) {
      return Optional.empty();
    }
    throw new CompletionException(failure);
  }

  private void tell(CellView view) {
    if (view.done() && !wasDone) {
      LOG.atInfo()
          .addKeyValue("event", "done")
          .addKeyValue("round", view.round())
          .log("all tasks are done");
    }
    wasDone = view.done();
    if (parent.isPresent()) {
      toParent.println(Headway.of(view).toLine());
      toParent.flush();
    }
    recorder.accept(view);
  }
}
