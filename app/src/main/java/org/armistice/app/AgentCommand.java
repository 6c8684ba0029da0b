package org.armistice.app;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.armistice.agent.Agent;
import org.armistice.agent.Planner;
import org.armistice.app.dashboard.LogCourier;
import org.armistice.app.simulation.Planners;
import org.armistice.cell.Cell;
import org.armistice.transport.Journal;
import org.armistice.transport.tcp.Endpoint;
import org.armistice.transport.tcp.Identity;
import org.armistice.transport.tcp.Membership;
import org.armistice.transport.tcp.Station;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** One robot's agent as a daemon. */
@Command(name = "agent", description = "The daemon that plans for one robot and drives it.")
final class AgentCommand implements Callable<Integer> {
  @Mixin private DaemonOptions daemon;
  @Mixin private StateOptions state;

  @Option(names = "--robot", required = true, paramLabel = "NAME", description = "Which robot.")
  private String name;

  @Option(
      names = "--coordinator",
      paramLabel = "HOST:PORT",
      description = "Where the coordinator listens (default: ${DEFAULT-VALUE}).")
  private Endpoint coordinator = DaemonOptions.COORDINATOR_ADDRESS;

  @Option(
      names = "--plant",
      paramLabel = "HOST:PORT",
      description = "Where the plant listens (default: ${DEFAULT-VALUE}).")
  private Endpoint plant = DaemonOptions.PLANT_ADDRESS;

  @Override
  public Integer call() throws IOException {
    Identity identity = Identity.agent(name);
    Cell cell = daemon.begin(identity);
    if (cell.robot(name).isEmpty()) {
      throw noSuchRobot(cell);
    }
    Membership self = daemon.membership(identity, cell);
    self.checkAllowed(coordinator);
    self.checkAllowed(plant);
    Journal<Agent.Memory> journal = state.journal(identity, Agent.Memory.class);
    daemon.warmUp(cell, name);
    Planner planner = Planners.of(cell, name);
    CompletableFuture<Void> signal = Termination.requested();
    try (Station<Agent> station =
            new Station<>(
                self, outbox -> new Agent(cell, name, planner, outbox, journal, System::nanoTime));
        LogCourier courier = new LogCourier(identity, station)) {
      courier.start();
      station.dial(coordinator, plant);
      return Lifetime.await(station, signal);
    }
  }

  private BadInputException noSuchRobot(Cell cell) {
    return new BadInputException(
        "%s has no robot \"%s\". It has %s."
            .formatted(daemon.file(), name, String.join(", ", DaemonOptions.robotNames(cell))));
  }
}
