package org.armistice.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.armistice.cell.Cell;
import org.armistice.cell.CellLoader;
import org.armistice.cell.InvalidCellException;

/** The suites of cells in {@code benchmarks/cells}. */
public final class Suites {
  private Suites() {}

  /** The project's root, as {@code benchmarks/run} names it. Tests run one folder below it. */
  public static Path root() {
    return Path.of(System.getProperty("armistice.root", ".."));
  }

  /** The cell in one of those files, with settings as {@code --set} takes them. */
  public static Cell load(Path file, String... overrides) throws IOException {
    try {
      return CellLoader.load(file, List.of(overrides));
    } catch (InvalidCellException invalid) {
      throw new IOException(invalid.getMessage(), invalid);
    }
  }

  /** The cell in a text that a benchmark has written itself. */
  public static Cell parse(String name, String text, List<String> settings) {
    try {
      return CellLoader.parse(name, text, settings);
    } catch (InvalidCellException invalid) {
      throw new IllegalArgumentException(invalid.getMessage(), invalid);
    }
  }

  /** A suite's cell files, in the order of their names. */
  public static List<Path> files(String suite) throws IOException {
    try (Stream<Path> files = Files.list(root().resolve("benchmarks/cells").resolve(suite))) {
      return files.filter(file -> file.toString().endsWith(".yaml")).sorted().toList();
    }
  }
}
