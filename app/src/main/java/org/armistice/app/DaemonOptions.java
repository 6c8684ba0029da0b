package org.armistice.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.armistice.app.simulation.WarmUp;
import org.armistice.cell.Cell;
import org.armistice.cell.Robot;
import org.armistice.transport.tcp.Credential;
import org.armistice.transport.tcp.Endpoint;
import org.armistice.transport.tcp.Identity;
import org.armistice.transport.tcp.Membership;
import org.slf4j.event.Level;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A picocli mixin for what the coordinator, an agent and the plant all take. */
final class DaemonOptions {
  static final Endpoint COORDINATOR_ADDRESS = Endpoint.loopback(7410);
  static final Endpoint PLANT_ADDRESS = Endpoint.loopback(7411);

  @Parameters(paramLabel = "CELL", description = "The cell file: the same for every daemon.")
  private Path file;

  @Mixin private CellOptions cellOptions;
  @Mixin private LogOptions logOptions;

  @Option(
      names = "--log-file",
      paramLabel = "FILE",
      description = "Logs there, with rotation, and not to standard error.")
  private Optional<Path> logFile = Optional.empty();

  @Option(
      names = "--credential",
      paramLabel = "PATH",
      description = "This daemon's TLS credential, or its directory. Needed off loopback.")
  private Optional<Path> credential = Optional.empty();

  @Option(names = Parent.OPTION, hidden = true)
  private boolean supervised;

  private final Parent parent = new Parent();

  static Set<String> robotNames(Cell cell) {
    return new LinkedHashSet<>(cell.robots().stream().map(Robot::name).toList());
  }

  Path file() {
    return file;
  }

  /** The {@code run} that started this daemon, if one did. */
  Optional<Parent> parent() {
    return supervised ? Optional.of(parent) : Optional.empty();
  }

  /** Sets the log up, and loads the cell. */
  Cell begin(Identity self) throws IOException {
    parent().ifPresent(Parent::watch);
    logOptions.apply(self, logFile);
    return cellOptions.loadForDaemons(file);
  }

  /** Compiles the hot code, so that the first rounds are on time. The rehearsal is not logged. */
  void warmUp(Cell cell, String robot) {
    Logging.show(Level.ERROR);
    WarmUp.rehearse(cell, robot);
    Logging.show(logOptions.level());
  }

  Membership membership(Identity self, Cell cell) throws IOException {
    if (credential.isEmpty()) {
      return new Membership(self, cell.fingerprint(), Optional.empty());
    }
    Path path = credential.get();
    Path pem = Files.isDirectory(path) ? Credential.fileIn(path, self) : path;
    Credential own = Credential.read(pem);
    if (!own.identity().equals(self)) {
      throw new BadInputException(
          "%s is the credential of %s, and this is %s."
              .formatted(pem, own.identity().describe(), self.describe()));
    }
    return new Membership(self, cell.fingerprint(), Optional.of(own));
  }
}
