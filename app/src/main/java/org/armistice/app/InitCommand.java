package org.armistice.app;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes a first cell file, and never over an existing one. */
@Command(name = "init", description = "Writes a commented cell file to start from.")
final class InitCommand implements Callable<Integer> {
  private static final String DEFAULT_NAME = "cell.yaml";

  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "The file to write, or a directory for it. Default: ${DEFAULT-VALUE}.")
  private Path target = Path.of(DEFAULT_NAME);

  @Override
  public Integer call() throws IOException {
    Path file = Files.isDirectory(target) ? target.resolve(DEFAULT_NAME) : target;
    if (Files.exists(file)) {
      throw new BadInputException(file + ": this file exists already. Name another, or delete it.");
    }
    Path directory = file.getParent();
    if (directory != null && !Files.isDirectory(directory)) {
      Files.createDirectories(directory);
    }
    try (InputStream starter = InitCommand.class.getResourceAsStream("starter-cell.yaml")) {
      Files.copy(Objects.requireNonNull(starter), file);
    }
    spec.commandLine().getOut().printf("Wrote %s. Try it with: armistice run %s%n", file, file);
    return ExitStatus.DONE;
  }
}
