package org.armistice.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadLocalRandom;
import org.armistice.app.dashboard.LogCourier;
import org.armistice.cell.Cell;
import org.armistice.drivers.Plant;
import org.armistice.transport.tcp.Endpoint;
import org.armistice.transport.tcp.Identity;
import org.armistice.transport.tcp.Membership;
import org.armistice.transport.tcp.Station;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The simulated robots as a daemon. */
@Command(name = "plant", description = "The simulated robots, which write the trace.")
final class PlantCommand implements Callable<Integer> {
  @Mixin private DaemonOptions daemon;

  @Option(
      names = "--listen",
      paramLabel = "HOST:PORT",
      description = "Where agents connect (default: ${DEFAULT-VALUE}).")
  private Endpoint listen = DaemonOptions.PLANT_ADDRESS;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The trace goes to DIR/<cell file's stem> (default: ${DEFAULT-VALUE}).")
  private Path out = Path.of("runs");

  @Option(
      names = "--max-trace",
      paramLabel = "MIB",
      description = "The size at which a new trace begins (default: ${DEFAULT-VALUE}).")
  private int maxTraceMebibytes = 256;

  @Override
  public Integer call() throws IOException {
    if (maxTraceMebibytes < 1) {
      throw new BadInputException("--max-trace must be at least 1.");
    }
    Cell cell = daemon.begin(Identity.PLANT);
    Membership self = daemon.membership(Identity.PLANT, cell);
    long run = ThreadLocalRandom.current().nextLong(1, Long.MAX_VALUE);
    CompletableFuture<Void> signal = Termination.requested();
    try (BoundedTrace trace =
            new BoundedTrace(
                cell, RunFolder.of(out, daemon.file()), (long) maxTraceMebibytes << 20);
        Station<Plant> station =
            new Station<>(self, outbox -> new Plant(cell, run, outbox, trace));
        LogCourier courier = new LogCourier(Identity.PLANT, station)) {
      courier.start();
      station.listen(listen, DaemonOptions.robotNames(cell));
      int status = Lifetime.await(station, signal);
      if (status == ExitStatus.DONE) {
        station.finishWith(Plant::finish);
      }
      return status;
    }
  }
}
