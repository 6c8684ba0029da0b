package org.armistice.cell;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Reads a cell file, and reports everything that is wrong with it at once. */
public final class CellLoader {
  private CellLoader() {}

  /**
   * Loads and validates a file.
   *
   * @param overrides each {@code dotted.key=YAML}; an item of a list goes by its index or its name
   */
  public static Cell load(Path file, List<String> overrides) throws InvalidCellException {
    return parse(file.toString(), SourceText.read(file), overrides);
  }

  /**
   * The same for text that is at hand.
   *
   * @param name stands for the file's name in errors, and for its place in relative paths
   */
  public static Cell parse(String name, String yaml, List<String> overrides)
      throws InvalidCellException {
    Problems problems = new Problems();
    Node document = Overrides.apply(Syntax.parse(new Origin(name, 1), yaml), overrides, problems);
    Optional<Fields> fields = CellKeys.FORM.read(Entry.root(document, "", problems));
    if (fields.isEmpty()) {
      problems.throwIfAny();
    }
    String stem = name.substring(name.lastIndexOf('/') + 1).replaceFirst("(?<=.)\\.[^.]*$", "");
    return CellKeys.cell(fields.orElseThrow(), stem, Path.of(name));
  }
}
