package org.armistice.app;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.armistice.app.dashboard.LiveRecording;
import org.armistice.app.http.LiveCell;
import org.armistice.app.simulation.ReportFile;
import org.armistice.cell.Cell;
import org.armistice.coordinator.Coordinator;
import org.armistice.coordinator.Jobs;
import org.armistice.coordinator.RunReport;
import org.armistice.coordinator.Work;
import org.armistice.transport.Journal;
import org.armistice.transport.tcp.Endpoint;
import org.armistice.transport.tcp.Identity;
import org.armistice.transport.tcp.Membership;
import org.armistice.transport.tcp.Station;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The coordinator as a daemon. */
@Command(name = "coordinator", description = "The daemon that admits plans and gives right of way.")
final class CoordinatorCommand implements Callable<Integer> {
  @Spec private CommandSpec command;
  @Mixin private DaemonOptions daemon;
  @Mixin private StateOptions state;

  @Option(
      names = "--listen",
      paramLabel = "HOST:PORT",
      description = "Where agents connect (default: ${DEFAULT-VALUE}).")
  private Endpoint listen = DaemonOptions.COORDINATOR_ADDRESS;

  @Option(
      names = "--http",
      paramLabel = "HOST:PORT",
      description = "Serves the dashboard and the API there. Port 0 means any free port.")
  private Optional<Endpoint> http = Optional.empty();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Records to DIR/<cell file's stem>, and on SIGTERM writes report.json there.")
  private Optional<Path> out = Optional.empty();

  @Override
  public Integer call() throws IOException, InterruptedException {
    Cell cell = daemon.begin(Identity.COORDINATOR);
    Membership self = daemon.membership(Identity.COORDINATOR, cell);
    Journal<Coordinator.Memory> journal =
        state.journal(Identity.COORDINATOR, Coordinator.Memory.class);
    Journal<Work.Memory> work = state.journal("work", Work.Memory.class);
    Optional<Path> folder = out.map(directory -> RunFolder.of(directory, daemon.file()));
    if (folder.isPresent()) {
      Files.createDirectories(folder.get());
    }
    daemon.warmUp(cell, cell.robots().get(0).name());
    Jobs.warmUp();
    if (http.isPresent() && !state.isGiven()) {
      LoggerFactory.getLogger(CoordinatorCommand.class)
          .atWarn()
          .addKeyValue("event", "no-state")
          .log("without --state, a restart forgets all that the API has accepted");
    }
    PrintWriter console = command.commandLine().getOut();
    CompletableFuture<Void> signal = Termination.requested();
    try (Station<Coordinator> station =
            new Station<>(
                self, outbox -> new Coordinator(cell, outbox, journal, work, System::nanoTime));
        LiveRecording recording = new LiveRecording(cell, folder);
        Web web = serve(cell, self, station, recording)) {
      station.onLog(recording::heard);
      if (web != null) {
        console.println("The dashboard and the API are at " + web.url());
        console.flush();
      }
      station.listen(listen, DaemonOptions.robotNames(cell));
      Lookout lookout = new Lookout(station, daemon.parent(), console, recording::record);
      int status = Lifetime.await(station, signal, lookout::look);
      if (status == ExitStatus.DONE && folder.isPresent()) {
        RunReport report = station.submit((coordinator, now) -> coordinator.report()).join();
        ReportFile.write(report, folder.get());
        console.println(ReportFile.summary(report));
      }
      return status;
    }
  }

  private @Nullable Web serve(
      Cell cell, Membership self, Station<Coordinator> station, LiveRecording recording)
      throws IOException {
    return http.isEmpty()
        ? null
        : new Web(
            http.get(), self.credential(), new LiveCell(cell, station::submit), recording.routes());
  }
}
