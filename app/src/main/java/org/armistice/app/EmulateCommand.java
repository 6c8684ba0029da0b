package org.armistice.app;

import java.io.IOException;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.armistice.cell.Cell;
import org.armistice.cell.DriverSettings;
import org.armistice.cell.Robot;
import org.armistice.drivers.ur.Line;
import org.armistice.drivers.ur.TcpLine;
import org.armistice.drivers.ur.emulator.EmulatedCell;
import org.armistice.drivers.ur.emulator.Mishap;
import org.armistice.transport.tcp.Endpoint;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Emulated Universal Robots controllers, for a dry run of the real driver. */
@Command(
    name = "emulate",
    description = "Emulates the cell's Universal Robots controllers, for a dry run.")
final class EmulateCommand implements Callable<Integer> {
  private static final Logger LOG = LoggerFactory.getLogger(EmulateCommand.class);
  private static final long MAX_TRACE_BYTES = 256L << 20;

  @Parameters(
      paramLabel = "CELL",
      description = "The cell file. Its ur drivers must name loopback addresses.")
  private Path file;

  @Mixin private CellOptions cellOptions;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The trace goes to DIR/<cell file's stem> (default: ${DEFAULT-VALUE}).")
  private Path out = Path.of("runs", "emulated");

  @Option(
      names = "--mishap",
      paramLabel = "ROBOT:KIND:AT:FOR",
      description =
          "What happens AT seconds after the first motion: protective-stop, safeguard-stop, emergency-stop, pause, disconnect or slider-PERCENT.")
  private List<String> mishapTexts = new ArrayList<>();

  private record Door(String robot, Line.Port port, ServerSocketChannel socket) {}

  private final List<Door> doors = new ArrayList<>();

  @Override
  public Integer call() throws IOException, InterruptedException {
    Cell whole = cellOptions.load(file);
    List<Robot> robots =
        whole.robots().stream()
            .filter(robot -> robot.driver().filter(DriverSettings.Ur.class::isInstance).isPresent())
            .toList();
    if (robots.isEmpty()) {
      throw new BadInputException(
          file + ": no robot has a ur driver, so there is nothing to emulate.");
    }
    Cell cell = whole.with(robots, whole.simulation());
    List<Mishap> mishaps = mishapTexts.stream().map(text -> mishap(text, cell)).toList();
    Logging.show(Level.INFO);
    try (BoundedTrace trace = new BoundedTrace(cell, RunFolder.of(out, file), MAX_TRACE_BYTES)) {
      for (Robot robot : robots) {
        DriverSettings.Ur ur = (DriverSettings.Ur) robot.driver().orElseThrow();
        listen(robot, Line.Port.RTDE, new Endpoint(ur.host(), ur.rtdePort()));
        listen(robot, Line.Port.SCRIPT, new Endpoint(ur.host(), ur.scriptPort()));
      }
      serve(new EmulatedCell(robots, mishaps, trace));
    } finally {
      for (Door door : doors) {
        door.socket().close();
      }
    }
    return ExitStatus.DONE;
  }

  private static Mishap mishap(String text, Cell cell) {
    Mishap mishap;
    try {
      mishap = Mishap.parse(text);
    } catch (IllegalArgumentException mistake) {
      throw new BadInputException("--mishap " + text + ": " + mistake.getMessage() + ".");
    }
    if (cell.robot(mishap.robot()).isEmpty()) {
      throw new BadInputException("--mishap " + text + ": no robot of that name has a ur driver.");
    }
    return mishap;
  }

  private void listen(Robot robot, Line.Port port, Endpoint address) throws IOException {
    if (!address.isLoopback()) {
      throw new BadInputException(
          "%s: the driver of %s names %s, which may be a real arm. For a dry run, give it a loopback address such as 127.0.0.11."
              .formatted(file, robot.name(), address.host()));
    }
    ServerSocketChannel socket = ServerSocketChannel.open();
    doors.add(new Door(robot.name(), port, socket));
    try {
      socket.bind(address.resolve()).configureBlocking(false);
    } catch (IOException failure) {
      throw new IOException(
          "Cannot listen on " + address + ": " + failure.getMessage() + ".", failure);
    }
  }

  private void serve(EmulatedCell emulators) throws IOException, InterruptedException {
    CompletableFuture<Void> signal = Termination.requested();
    LOG.info("the emulated controllers are up; Ctrl-C ends them");
    long start = System.nanoTime();
    for (long turn = 0; !signal.isDone(); turn++) {
      Door door = doors.get((int) (turn % doors.size()));
      SocketChannel client = door.socket().accept();
      if (client != null) {
        emulators.emulator(door.robot()).accept(door.port(), new TcpLine(client));
      }
      emulators.advance((System.nanoTime() - start) * 1e-9);
      Thread.sleep(1);
    }
    emulators.finish();
  }
}
