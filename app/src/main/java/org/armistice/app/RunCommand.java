package org.armistice.app;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.armistice.app.http.HttpServer;
import org.armistice.cell.Cell;
import org.armistice.cell.Robot;
import org.armistice.transport.tcp.Endpoint;
import org.armistice.transport.tcp.Identity;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs a cell on this host, with each daemon in a JVM of its own. */
@Command(
    name = "run",
    description =
        "Runs a cell: a coordinator, an agent for each robot, and a plant of simulated or real robots.")
final class RunCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(paramLabel = "CELL", description = "The cell file.")
  private Path file;

  @Mixin private CellOptions cellOptions;
  @Mixin private LogOptions logOptions;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Outputs go to DIR/<cell file's stem> (default: ${DEFAULT-VALUE}).")
  private Path out = Path.of("runs");

  @Option(
      names = "--serve",
      description = "Stays up for more work, with no time limit, until Ctrl-C or SIGTERM.")
  private boolean serve;

  @Option(
      names = "--http",
      paramLabel = "HOST:PORT",
      description = "Where the dashboard and the API are served (default: a free loopback port).")
  private Endpoint http = Endpoint.loopback(0);

  @Option(
      names = "--credential",
      paramLabel = "DIR",
      description = "The cell's TLS credentials. Needed for --http off loopback.")
  private Optional<Path> credentials = Optional.empty();

  @Override
  public Integer call() throws IOException, InterruptedException {
    Cell cell = cellOptions.loadForDaemons(file);
    HttpServer.checkAllowed(http, credentials.isPresent());
    CompletableFuture<Void> signal = Termination.requested();
    ProgressDisplay display =
        new ProgressDisplay(
            command.commandLine().getOut(), Boolean.getBoolean("armistice.terminal"));
    Path outputs = RunFolder.of(out, file);
    try (RunFolder folder = new RunFolder(outputs)) {
      int robots = cell.robots().size();
      display.say(
          "Starting %s: a coordinator, a plant and %d %s."
              .formatted(cell.name(), robots, robots == 1 ? "agent" : "agents"));
      Supervisor supervisor = new Supervisor(display, folder, signal);
      int status;
      try {
        startDaemons(cell, folder, supervisor);
        supervisor.follow(serve ? Double.POSITIVE_INFINITY : cell.simulation().timeLimit(), serve);
      } finally {
        status = supervisor.end();
      }
      display.say("Outputs and logs are in " + outputs);
      return status;
    }
  }

  private void startDaemons(Cell cell, RunFolder folder, Supervisor supervisor) throws IOException {
    List<String> common = new ArrayList<>(logOptions.arguments());
    cellOptions.overrides().forEach(override -> common.add("--set=" + override));
    credentials.ifPresent(directory -> common.add("--credential=" + directory));
    boolean crowded = cell.robots().size() > Runtime.getRuntime().availableProcessors();
    DaemonLauncher launcher = new DaemonLauncher(file, common, folder, crowded);
    List<Endpoint> free = threeFreeAddresses();
    Endpoint coordinator = free.get(0);
    Endpoint plant = free.get(1);
    Endpoint web = http.port() == 0 ? new Endpoint(http.host(), free.get(2).port()) : http;
    String state = "--state=" + folder.state();

    Map<Identity, List<String>> daemons = new LinkedHashMap<>();
    daemons.put(
        Identity.COORDINATOR,
        List.of("--listen=" + coordinator, "--http=" + web, state, "--out=" + out));
    List<String> plantArguments = new ArrayList<>(List.of("--listen=" + plant, "--out=" + out));
    if (!serve) {
      plantArguments.add("--max-trace=" + Integer.MAX_VALUE);
    }
    daemons.put(Identity.PLANT, plantArguments);
    for (Robot robot : cell.robots()) {
      daemons.put(
          Identity.agent(robot.name()),
          List.of(
              "--robot=" + robot.name(),
              "--coordinator=" + coordinator,
              "--plant=" + plant,
              state));
    }
    for (Map.Entry<Identity, List<String>> daemon : daemons.entrySet()) {
      supervisor.start(daemon.getKey(), launcher.command(daemon.getKey(), daemon.getValue()));
    }
  }

  /** Chosen here, and not by the daemons, since a restarted one must come back where it was. */
  private static List<Endpoint> threeFreeAddresses() throws IOException {
    InetAddress host = Endpoint.loopback(0).resolve().getAddress();
    try (ServerSocket first = new ServerSocket(0, 1, host);
        ServerSocket second = new ServerSocket(0, 1, host);
        ServerSocket third = new ServerSocket(0, 1, host)) {
      return List.of(
          Endpoint.loopback(first.getLocalPort()),
          Endpoint.loopback(second.getLocalPort()),
          Endpoint.loopback(third.getLocalPort()));
    }
  }
}
