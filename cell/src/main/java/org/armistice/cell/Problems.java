package org.armistice.cell;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Collects what is wrong with a file, so that all of it is reported at once. */
final class Problems {
  static final int MAX_REPORTED = 100;

  /** Errors that read the same are listed once, but each has cost its check. */
  private static final int MAX_FOUND = 300;

  private record Problem(Origin origin, String text) {}

  private final List<Problem> found = new ArrayList<>();
  private final Set<String> lacking = new HashSet<>();
  private int count;

  void add(Origin origin, String text) {
    Problem problem = new Problem(origin, text);
    if (!full() && !found.contains(problem)) {
      found.add(problem);
    }
    count++;
  }

  /** Whether this is the first use of a feature that is refused. */
  boolean firstUseOf(String feature) {
    return lacking.add(feature);
  }

  /** Whether further errors would go unreported, so that costly checks can stop. */
  boolean full() {
    return found.size() > MAX_REPORTED || count > MAX_FOUND;
  }

  void throwIfAny() throws InvalidCellException {
    if (found.isEmpty()) {
      return;
    }
    List<String> lines = new ArrayList<>();
    found.stream()
        .limit(MAX_REPORTED)
        .sorted(Comparator.comparingInt(problem -> problem.origin().line()))
        .forEach(problem -> lines.add(problem.origin().describe(problem.text())));
    if (found.size() > MAX_REPORTED) {
      String more = "there are more errors than these " + MAX_REPORTED + ". Fix these first.";
      lines.add(found.get(MAX_REPORTED).origin().describe(more));
    }
    throw new InvalidCellException(lines);
  }
}
