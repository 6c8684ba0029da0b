package org.armistice.planners.fixedpath.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

/** A coordination space whose blocked points are listed, so that a test can know the answer. */
final class Grids implements Space {
  private final int robots;
  private final int size;
  private final Set<List<Integer>> blocked = new HashSet<>();
  private final Set<List<Integer>> asked = new HashSet<>();

  Grids(int robots, int size) {
    this.robots = robots;
    this.size = size;
  }

  /** Random rectangles for each pair, but none on the start or the goal. */
  static Grids random(int robots, int size, int rectangles, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Grids grids = new Grids(robots, size);
    for (int i = 0; i < robots; i++) {
      for (int j = i + 1; j < robots; j++) {
        for (int k = 0; k < rectangles; k++) {
          int a = random.nextInt(size);
          int b = random.nextInt(size);
          grids.block(i, a, a + random.nextInt(size / 3), j, b, b + random.nextInt(size / 3));
        }
        grids.blocked.remove(List.of(i, 0, j, 0));
        grids.blocked.remove(List.of(i, size - 1, j, size - 1));
      }
    }
    return grids;
  }

  Grids block(int i, int fromA, int toA, int j, int fromB, int toB) {
    for (int a = fromA; a <= toA; a++) {
      for (int b = fromB; b <= toB; b++) {
        blocked.add(List.of(i, a, j, b));
      }
    }
    return this;
  }

  /** By a flood over all points, one robot a step, which shares nothing with the searches. */
  boolean isSolvable(List<Integer> movers) {
    Set<List<Integer>> seen = new HashSet<>(Set.of(Collections.nCopies(movers.size(), 0)));
    Deque<List<Integer>> open = new ArrayDeque<>(seen);
    while (!open.isEmpty()) {
      List<Integer> from = open.remove();
      for (int move = 0; move < 2 * from.size(); move++) {
        List<Integer> to = new ArrayList<>(from);
        int index = from.get(move / 2) + (move % 2 == 0 ? 1 : -1);
        to.set(move / 2, index);
        if (index >= 0 && index < size && holds(movers, to) && seen.add(to)) {
          open.add(to);
        }
      }
    }
    return seen.contains(Collections.nCopies(movers.size(), size - 1));
  }

  boolean holds(List<Integer> movers, List<Integer> point) {
    for (int i = 0; i < movers.size(); i++) {
      for (int j = 0; j < movers.size(); j++) {
        if (blocked.contains(List.of(movers.get(i), point.get(i), movers.get(j), point.get(j)))) {
          return false;
        }
      }
    }
    return true;
  }

  @Override
  public int robots() {
    return robots;
  }

  @Override
  public int last(int robot) {
    return size - 1;
  }

  @Override
  public boolean mayRetreat(int robot, int index) {
    return true;
  }

  @Override
  public boolean isFree(int i, int a, int j, int b) {
    List<Integer> pair = i < j ? List.of(i, a, j, b) : List.of(j, b, i, a);
    asked.add(pair);
    return !blocked.contains(pair);
  }

  @Override
  public long checks() {
    return asked.size();
  }
}
