package org.armistice.app.dashboard;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import io.netty.util.concurrent.DefaultThreadFactory;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import org.armistice.transport.LogLine;
import org.armistice.transport.tcp.Identity;
import org.armistice.transport.tcp.Role;
import org.armistice.transport.tcp.Station;

/**
 * Sends an agent's or the plant's log to the coordinator, a few lines at a time, on the links that
 * the daemon has anyway. The plant has none to the coordinator, so an agent passes its lines on.
 */
public final class LogCourier implements AutoCloseable {
  private static final long PERIOD_MILLIS = 200;
  private static final int LINES_A_TRIP = 40;

  private final Station<?> station;
  private final WaitingLines waiting;
  private final LogTap tap;
  private final ScheduledExecutorService thread =
      Executors.newSingleThreadScheduledExecutor(new DefaultThreadFactory("log-courier", true));
  private List<LogLine> parcel = List.of();

  /** Collects from the next line that is logged. */
  public LogCourier(Identity self, Station<?> station) {
    this.station = station;
    String robot = self.role() == Role.AGENT ? self.name() : "";
    waiting = new WaitingLines(self.fileName());
    tap = LogTap.open(event -> waiting.add(LogTap.line(event, self.fileName(), robot)));
    station.onLog((peer, lines) -> lines.forEach(waiting::add));
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A trip that fails is made again.
  public void start() {
    thread.scheduleWithFixedDelay(this::trip, PERIOD_MILLIS, PERIOD_MILLIS, MILLISECONDS);
  }

  /** A parcel is kept until a link takes it, so what is logged during an outage arrives later. */
  private void trip() {
    if (parcel.isEmpty()) {
      parcel = waiting.take(LINES_A_TRIP);
    }
    if (!parcel.isEmpty() && station.passOn(parcel).exceptionally(busy -> false).join()) {
      parcel = List.of();
    }
  }

  @Override
  public void close() {
    tap.close();
    thread.shutdownNow();
  }
}
