package org.armistice.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.armistice.cell.Cell;
import org.armistice.cell.CellLoader;
import org.armistice.cell.InvalidCellException;
import org.armistice.cell.SimulationSettings;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Option;

/** A picocli mixin for every command that reads a cell file. */
public final class CellOptions {
  private static final Logger LOG = LoggerFactory.getLogger(CellOptions.class);

  @Option(
      names = "--set",
      paramLabel = "KEY=YAML",
      description = "Overrides a setting of the cell file, such as simulation.time_limit=30.")
  private List<String> overrides = new ArrayList<>();

  /** Each as {@code dotted.key=YAML}, in the order given. */
  public List<String> overrides() {
    return List.copyOf(overrides);
  }

  /**
   * Loads a cell with the overrides.
   *
   * @throws BadInputException with every problem of the file, one a line
   */
  public Cell load(Path file) {
    try {
      return CellLoader.load(file, overrides);
    } catch (InvalidCellException invalid) {
      throw new BadInputException(String.join(System.lineSeparator(), invalid.problems()));
    }
  }

  /** Loads a cell that is to run on the wall clock, where only some settings have a place. */
  Cell loadForDaemons(Path file) {
    Cell cell = load(file);
    if (!cell.safety().gate()) {
      throw new BadInputException(
          file + ": safety.gate: false lets robots collide, so only simulate accepts it.");
    }
    SimulationSettings simulation = cell.simulation();
    if (simulation.loss() > 0
        || simulation.delay() > 0
        || simulation.clockSkew() > 0
        || !simulation.faults().isEmpty()) {
      LOG.warn("{}: simulation.loss, delay, clock_skew and faults apply to simulate only", file);
    }
    return cell;
  }
}
