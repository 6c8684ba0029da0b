package org.armistice.planners.fixedpath.search;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A space of which each path is known only up to some index. What lies beyond is taken to be free,
 * so where this space has no curve the whole one has none either.
 */
final class Horizon implements Space {
  private final Space whole;
  private final int[] known;
  private final int lookahead;

  Horizon(Space whole, int lookahead) {
    this.whole = whole;
    this.lookahead = lookahead;
    known = new int[whole.robots()];
  }

  /** Makes each path known for a look-ahead past this point. */
  void extend(int[] point) {
    Arrays.setAll(known, i -> Math.max(known[i], point[i] + lookahead));
  }

  /** Whether a point is so near to the unknown that the curve past it should be thought over. */
  boolean isNear(int[] point) {
    return IntStream.range(0, known.length)
        .anyMatch(i -> known[i] < whole.last(i) && point[i] >= known[i] - lookahead / 2);
  }

  @Override
  public int robots() {
    return known.length;
  }

  /** Some of the unknown part counts, so that the robot with more left to do is favoured. */
  @Override
  public int last(int robot) {
    return Math.min(whole.last(robot), known[robot] + lookahead);
  }

  @Override
  public boolean mayRetreat(int robot, int index) {
    return whole.mayRetreat(robot, index);
  }

  @Override
  public boolean isFree(int i, int a, int j, int b) {
    return a > known[i] || b > known[j] || whole.isFree(i, a, j, b);
  }

  @Override
  public long checks() {
    return whole.checks();
  }

  @Override
  public boolean sharpen() {
    return whole.sharpen();
  }
}
