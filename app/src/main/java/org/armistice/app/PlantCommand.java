package org.armistice.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadLocalRandom;
import org.armistice.app.dashboard.LogCourier;
import org.armistice.cell.Cell;
import org.armistice.drivers.Plant;
import org.armistice.transport.Journal;
import org.armistice.transport.tcp.Endpoint;
import org.armistice.transport.tcp.Identity;
import org.armistice.transport.tcp.Membership;
import org.armistice.transport.tcp.Station;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The robots' drivers as a daemon. */
@Command(name = "plant", description = "The robots, simulated or real. It writes the trace.")
final class PlantCommand implements Callable<Integer> {
  /** Each start of a run's plant has this many leases to give, since they must never repeat. */
  private static final long LEASES_A_START = 1 << 16;

  /** What a plant of real robots keeps, so that its successor can resume the run. */
  public record Memory(String cell, long run, long restarts) {}

  @Mixin private DaemonOptions daemon;
  @Mixin private StateOptions state;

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
  public Integer call() throws IOException, InterruptedException {
    if (maxTraceMebibytes < 1) {
      throw new BadInputException("--max-trace must be at least 1.");
    }
    Cell cell = daemon.begin(Identity.PLANT);
    Membership self = daemon.membership(Identity.PLANT, cell);
    Memory memory = recall(cell);
    CompletableFuture<Void> signal = Termination.requested();
    try (BoundedTrace trace =
            new BoundedTrace(
                cell, RunFolder.of(out, daemon.file()), (long) maxTraceMebibytes << 20);
        Hardware hardware = new Hardware(cell, memory.run(), memory.restarts() > 0);
        Station<Plant> station =
            new Station<>(
                self,
                outbox ->
                    new Plant(
                        cell,
                        memory.run(),
                        memory.restarts() * LEASES_A_START,
                        outbox,
                        trace,
                        hardware::driver));
        LogCourier courier = new LogCourier(Identity.PLANT, station)) {
      courier.start();
      station.listen(listen, DaemonOptions.robotNames(cell));
      // The log of a run's plant is a file, and whoever started the run must know why nothing
      // moves.
      int status =
          Lifetime.await(
              station,
              signal,
              () -> daemon.parent().ifPresent(run -> hardware.tellHindrances(System.out::println)));
      if (status == ExitStatus.DONE) {
        station.finishWith(Plant::finish);
      }
      return status;
    }
  }

  /** Simulated robots start at home again, so a cell that has any begins a new run. */
  private Memory recall(Cell cell) throws IOException {
    Journal<Memory> journal = state.journal(Identity.PLANT, Memory.class);
    boolean allReal = cell.robots().stream().allMatch(robot -> robot.driver().isPresent());
    Memory memory =
        journal
            .load()
            .filter(old -> allReal && old.cell().equals(cell.fingerprint()))
            .map(old -> new Memory(old.cell(), old.run(), old.restarts() + 1))
            .orElseGet(
                () ->
                    new Memory(
                        cell.fingerprint(),
                        ThreadLocalRandom.current().nextLong(1, Long.MAX_VALUE),
                        0));
    journal.save(memory);
    return memory;
  }
}
