package org.armistice.app;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.armistice.cell.Cell;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Reports every error of every file that it is given. */
@Command(name = "check", description = "Validates cell files, and moves nothing.")
final class CheckCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private CellOptions cells;

  @Parameters(arity = "1..*", paramLabel = "CELL", description = "The cell files.")
  private List<Path> files;

  @Override
  public Integer call() {
    int status = ExitStatus.DONE;
    for (Path file : files) {
      try {
        spec.commandLine().getOut().println(file + ": " + summary(cells.load(file)));
      } catch (BadInputException invalid) {
        spec.commandLine().getErr().println(invalid.getMessage());
        status = ExitStatus.BAD_INPUT;
      }
    }
    return status;
  }

  private static String summary(Cell cell) {
    return String.format(
        "valid, with %s, %s, %s and %s. Fingerprint %s.%s",
        counted(cell.robots().size(), "robot"),
        counted(cell.robots().stream().mapToInt(robot -> robot.tasks().size()).sum(), "task")
            + (cell.jobs().isEmpty() ? "" : ", " + counted(cell.jobs().size(), "job")),
        counted(cell.objects().size(), "object"),
        counted(cell.obstacles().size() + cell.moving().size(), "obstacle"),
        cell.fingerprint(),
        cell.safety().gate() ? "" : " The gate is off, so only simulate accepts it.");
  }

  private static String counted(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
