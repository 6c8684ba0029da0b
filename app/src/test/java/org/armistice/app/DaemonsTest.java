package org.armistice.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.armistice.agent.Agent;
import org.armistice.app.simulation.Planners;
import org.armistice.cell.Cell;
import org.armistice.cell.CellLoader;
import org.armistice.cell.InvalidCellException;
import org.armistice.coordinator.Coordinator;
import org.armistice.drivers.Plant;
import org.armistice.drivers.TraceSink;
import org.armistice.transport.FileJournal;
import org.armistice.transport.Journal;
import org.armistice.transport.tcp.Endpoint;
import org.armistice.transport.tcp.Identity;
import org.armistice.transport.tcp.Membership;
import org.armistice.transport.tcp.Station;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class DaemonsTest {
  private static final double[] HOME = {0, -1.2, 1.5, -1.87, -1.57, 0};
  private static final String CELL =
      """
      version: 1
      name: pair
      robots:
      - name: left
        model: ur3
        home: [0, -1.2, 1.5, -1.87, -1.57, 0]
        tasks: [{move: {joints: [0.3, -1.2, 1.5, -1.87, -1.57, 0]}}]
      - name: right
        model: ur3
        base: {xyz: [0, 0.9, 0]}
        home: [0, -1.2, 1.5, -1.87, -1.57, 0]
        tasks: [{move: {joints: [-0.2, -1.2, 1.5, -1.87, -1.57, 0]}}]
      """;

  @TempDir Path directory;

  private static Cell cell() throws InvalidCellException {
    return CellLoader.parse("pair.yaml", CELL, List.of());
  }

  private static Membership member(Identity identity, Cell cell) {
    return new Membership(identity, cell.fingerprint(), Optional.empty());
  }

  private static Station<Agent> agent(Cell cell, String name, Journal<Agent.Memory> journal) {
    return new Station<>(
        member(Identity.agent(name), cell),
        outbox ->
            new Agent(cell, name, Planners.of(cell, name), outbox, journal, System::nanoTime));
  }

  @Test
  @Timeout(90)
  void twoRobotsReachTheirTargetsOverTcpWithJournalsOnDisk() throws Exception {
    Cell cell = cell();
    Set<String> robots = Set.of("left", "right");
    double[] last = new double[2 * HOME.length];
    TraceSink trace = (time, row) -> System.arraycopy(row, 0, last, 0, last.length);
    try (var journal = FileJournal.open(directory, "coordinator", Coordinator.Memory.class);
        var leftJournal = FileJournal.open(directory, "left", Agent.Memory.class);
        Station<Plant> plant =
            new Station<>(member(Identity.PLANT, cell), out -> new Plant(cell, 1, out, trace));
        Station<Coordinator> coordinator =
            new Station<>(
                member(Identity.COORDINATOR, cell),
                out -> new Coordinator(cell, out, journal, Journal.inMemory(), System::nanoTime));
        Station<Agent> left = agent(cell, "left", leftJournal);
        Station<Agent> right = agent(cell, "right", Journal.inMemory())) {
      Endpoint coordinatorAt = coordinator.listen(Endpoint.loopback(0), robots);
      Endpoint plantAt = plant.listen(Endpoint.loopback(0), robots);
      left.dial(coordinatorAt, plantAt);
      right.dial(coordinatorAt, plantAt);
      while (!coordinator.submit((node, now) -> node.view().done()).get()) {
        TimeUnit.MILLISECONDS.sleep(50);
      }
      plant.finishWith(Plant::finish);
    }

    assertThat(last[0]).isCloseTo(0.3, within(0.01));
    assertThat(last[HOME.length]).isCloseTo(-0.2, within(0.01));
    try (var journal = FileJournal.open(directory, "left", Agent.Memory.class)) {
      assertThat(journal.load().orElseThrow().progress().tasksDone()).isEqualTo(1);
    }
  }

  @Test
  void aFullTraceIsSetAsideAndNoRowIsLostBetweenTheTwoFiles() throws Exception {
    try (BoundedTrace trace = new BoundedTrace(cell(), directory, 50_000)) {
      for (int second = 0; second < 5000; second++) {
        trace.row(second, new double[2 * HOME.length]);
      }
    }

    assertThat(directory.toFile().listFiles()).hasSize(2).allMatch(file -> file.length() < 100_000);
    List<Integer> seconds = new ArrayList<>();
    for (String name : List.of("trace.previous.csv", "trace.csv")) {
      Files.readAllLines(directory.resolve(name)).stream()
          .skip(1)
          .forEach(row -> seconds.add(Integer.valueOf(row.substring(0, row.indexOf('.')))));
    }
    assertThat(seconds).isEqualTo(IntStream.range(seconds.get(0), 5000).boxed().toList());
  }

  /** Runs a command that must fail before it opens a socket, and returns its complaint. */
  private String refusalOf(String command, String... options) throws IOException {
    List<String> arguments = new ArrayList<>(List.of(command, cellFile(), "--log-level=warn"));
    arguments.addAll(List.of(options));
    StringWriter errors = new StringWriter();
    int status =
        Main.commandLine()
            .setErr(new PrintWriter(errors))
            .execute(arguments.toArray(String[]::new));
    assertThat(status).isEqualTo(2);
    return errors.toString();
  }

  private String cellFile() throws IOException {
    return Files.writeString(directory.resolve("pair.yaml"), CELL).toString();
  }

  @Test
  void onlySimulateAcceptsACellWithoutTheGate() throws IOException {
    for (String command : List.of("run", "coordinator", "plant")) {
      assertThat(refusalOf(command, "--set", "safety.gate=false")).contains("only simulate");
    }
    assertThat(refusalOf("agent", "--robot=left", "--set=safety.gate=false"))
        .contains("only simulate");
  }

  @Test
  void namesAWrongRobotOrAddress() throws IOException {
    assertThat(refusalOf("agent", "--robot=middle")).contains("It has left, right.");
    assertThat(refusalOf("plant", "--listen=7411")).contains("\"7411\" is not HOST:PORT");
  }

  @Test
  void anAgentRefusesAnotherRobotsCredential() throws IOException {
    Path keys = directory.resolve("keys");
    Main.commandLine()
        .setOut(new PrintWriter(new StringWriter()))
        .execute("credentials", cellFile(), "--out=" + keys);
    Path right = keys.resolve("agent-right.pem");

    assertThat(Files.getPosixFilePermissions(right).toString()).doesNotContain("GROUP", "OTHERS");
    assertThat(refusalOf("agent", "--robot=left", "--credential=" + right))
        .contains("is the credential of the agent of right");
  }
}
