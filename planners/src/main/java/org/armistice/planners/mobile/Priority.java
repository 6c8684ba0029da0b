package org.armistice.planners.mobile;

import java.util.Comparator;
import java.util.SplittableRandom;
import org.armistice.cell.Cell;

/**
 * A robot's place in the order of planning: Voos, section III-A. Lower goes first.
 *
 * @param lot settles ties. It is drawn from the names, so every robot draws the same.
 */
record Priority(Posting.Role role, double since, long lot) {
  private static final Comparator<Priority> ORDER =
      Comparator.comparing(Priority::role)
          .thenComparingDouble(Priority::since)
          .thenComparingLong(Priority::lot);

  static Priority of(Cell cell, String robot, Posting.Role role, double since) {
    long seed = (long) cell.name().hashCode() << 32 ^ robot.hashCode();
    return new Priority(role, since, new SplittableRandom(seed).nextLong());
  }

  boolean isAbove(Priority other) {
    return ORDER.compare(this, other) < 0;
  }
}
