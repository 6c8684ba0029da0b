package org.armistice.cell;

import java.util.List;

/** A cell file, or a part of one, that cannot be used. */
public final class InvalidCellException extends Exception {
  private static final long serialVersionUID = 1L;

  private final String[] problems;

  InvalidCellException(List<String> problems) {
    super(String.join("\n", problems));
    this.problems = problems.toArray(String[]::new);
  }

  InvalidCellException(Origin origin, String problem) {
    this(List.of(origin.describe(problem)));
  }

  /** Every error found, in the order of the file, each as {@code file:line: what is wrong}. */
  public List<String> problems() {
    return List.of(problems);
  }
}
