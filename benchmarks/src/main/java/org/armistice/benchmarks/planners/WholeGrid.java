package org.armistice.benchmarks.planners;

import java.util.ArrayDeque;
import java.util.Deque;
import org.armistice.planners.fixedpath.ArmSpace;

/** The offline answer for two robots: every point is checked, and the shortest curve is found. */
final class WholeGrid {
  private WholeGrid() {}

  static long points(ArmSpace space) {
    return (space.last(0) + 1L) * (space.last(1) + 1);
  }

  /** The seconds of the quickest curve, for robots that could stop and start in no time. */
  static double makespan(ArmSpace space) {
    int[][] steps = new int[space.last(0) + 1][space.last(1) + 1];
    Deque<int[]> queue = new ArrayDeque<>();
    queue.add(new int[] {0, 0});
    steps[0][0] = 1;
    while (!queue.isEmpty()) {
      int[] from = queue.remove();
      for (int move = 0; move < 9; move++) {
        int[] to = {from[0] + move / 3 - 1, from[1] + move % 3 - 1};
        if (space.allows(from, to) && steps[to[0]][to[1]] == 0) {
          steps[to[0]][to[1]] = steps[from[0]][from[1]] + 1;
          queue.add(to);
        }
      }
    }
    return space.step() * (steps[space.last(0)][space.last(1)] - 1);
  }
}
