package org.armistice.app;

import io.netty.util.NetUtil;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.armistice.transport.tcp.Authority;
import org.armistice.transport.tcp.Credential;
import org.armistice.transport.tcp.Identity;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Creates everything that a cell needs for TLS. */
@Command(
    name = "credentials",
    description = "Creates the TLS credentials of a cell's daemons and of its operator.")
final class CredentialsCommand implements Callable<Integer> {
  private static final int MAX_DAYS = 36_500;
  private static final String AUTHORITY_FILE = "authority.crt";

  @Spec private CommandSpec command;
  @Mixin private CellOptions cellOptions;

  @Parameters(paramLabel = "CELL", description = "The cell file.")
  private Path file;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the files go (default: ${DEFAULT-VALUE}).")
  private Path out = Path.of("credentials");

  @Option(
      names = "--host",
      paramLabel = "NAME",
      description = "A name or address by which browsers will reach the coordinator.")
  private List<String> hosts = new ArrayList<>();

  @Option(
      names = "--days",
      paramLabel = "N",
      description = "How long the credentials last (default: ${DEFAULT-VALUE}).")
  private int days = 3650;

  @Override
  public Integer call() throws IOException {
    List<Identity> holders =
        new ArrayList<>(List.of(Identity.COORDINATOR, Identity.PLANT, Identity.OPERATOR));
    cellOptions.load(file).robots().forEach(robot -> holders.add(Identity.agent(robot.name())));
    checkArguments(holders);
    List<String> names = new ArrayList<>(hosts);
    names.addAll(List.of("localhost", "127.0.0.1", "::1"));

    Authority authority = new Authority(Instant.now(), Duration.ofDays(days));
    PrintWriter listing = command.commandLine().getOut();
    Files.createDirectories(out);
    for (Identity holder : holders) {
      Path secret = Credential.fileIn(out, holder);
      Files.createFile(
          secret,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
      Files.writeString(
          secret, authority.issue(holder, holder.equals(Identity.COORDINATOR) ? names : List.of()));
      listing.println(secret + ": secret, for " + holder.describe());
    }
    Files.writeString(out.resolve(AUTHORITY_FILE), authority.certificate());
    listing.println(out.resolve(AUTHORITY_FILE) + ": public, for HTTP clients to trust");
    return ExitStatus.DONE;
  }

  private void checkArguments(List<Identity> holders) {
    if (days < 1 || days > MAX_DAYS) {
      throw new BadInputException("--days must be from 1 to " + MAX_DAYS + ", not " + days + ".");
    }
    for (String host : hosts) {
      if (!host.matches("[\\w.-]+") && !NetUtil.isValidIpV6Address(host)) {
        throw new BadInputException("--host " + host + " is not a host's name or address.");
      }
    }
    for (Identity holder : holders) {
      if (Files.exists(Credential.fileIn(out, holder))) {
        throw new BadInputException(
            out + " holds credentials already. A new set replaces all: name another --out.");
      }
    }
  }
}
