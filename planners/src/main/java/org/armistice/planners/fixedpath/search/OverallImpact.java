package org.armistice.planners.fixedpath.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Tries the 3ⁿ − 1 directions by falling sum, with ties to the robots of higher priority: Montaño
 * and Suárez, Figs. 5 and 14. Points of the curve count as blocked, so it can run out of moves
 * where a solution exists.
 */
final class OverallImpact implements Heuristic {
  /** More robots than this have too many directions to list. */
  static final int MOST_ROBOTS = 8;

  private final Space space;
  private final List<int[]> directions = new ArrayList<>();
  private final Set<List<Integer>> visited = new HashSet<>();
  private int next;

  OverallImpact(Space space, List<Integer> priority, int[] start) {
    this.space = space;
    for (int code = 0; code < Math.pow(3, start.length); code++) {
      int[] direction = new int[start.length];
      for (int rank = start.length - 1, digits = code; rank >= 0; rank--, digits /= 3) {
        direction[priority.get(rank)] = 1 - digits % 3;
      }
      directions.add(direction);
    }
    directions.sort(Comparator.comparingInt(direction -> -Arrays.stream(direction).sum()));
    visited.add(boxed(start));
  }

  @Override
  public Optional<int[]> propose(int[] from) {
    while (next < directions.size()) {
      int[] direction = directions.get(next++);
      int[] to = new int[from.length];
      Arrays.setAll(to, robot -> from[robot] + direction[robot]);
      if (IntStream.range(0, to.length).allMatch(i -> to[i] >= 0 && to[i] <= space.last(i))
          && !visited.contains(boxed(to))) {
        return Optional.of(to);
      }
    }
    return Optional.empty();
  }

  @Override
  public void learn(int[] point, boolean free) {
    if (free) {
      visited.add(boxed(point));
      next = 0;
    }
  }

  static List<Integer> boxed(int[] point) {
    return Arrays.stream(point).boxed().toList();
  }
}
