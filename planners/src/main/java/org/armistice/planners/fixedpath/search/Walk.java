package org.armistice.planners.fixedpath.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The exploring half of Algorithm 1 of Montaño and Suárez, with the optimisation of their 5.2.
 *
 * <p>The paper optimises the part of the curve that the robots have yet to reach. Agents see the
 * robots at different times and would disagree on that part, so here it is a fixed number of
 * points, which are held back from the robots.
 */
final class Walk {
  /** A walk that gets no farther in this many points, for each point of the paths, is lost. */
  private static final int PATIENCE = 2;

  private final Space space;
  private final Heuristic heuristic;
  private final List<Integer> priority;
  private final List<int[]> curve;
  private final int window;
  private final int total;

  /** The curve's last point, and then the points that are held back. */
  private final List<int[]> pending = new ArrayList<>();

  private final boolean[] retreating;
  private int farthest;
  private long sinceFarthest;

  /** A walk that extends {@code curve}, and optimises its newest {@code window} points. */
  Walk(Space space, Heuristic heuristic, List<Integer> priority, List<int[]> curve, int window) {
    this.space = space;
    this.heuristic = heuristic;
    this.priority = priority;
    this.curve = curve;
    this.window = window;
    total = IntStream.range(0, space.robots()).map(space::last).sum();
    retreating = new boolean[space.robots()];
    pending.add(curve.get(curve.size() - 1));
  }

  boolean hasArrived() {
    return Arrays.stream(head()).sum() == total;
  }

  /** Checks one point, and tells whether the walk can go on. */
  boolean check() {
    int[] from = head();
    Optional<int[]> proposed = heuristic.propose(from);
    if (proposed.isEmpty() || sinceFarthest > (long) PATIENCE * total) {
      return false;
    }
    int[] to = proposed.get();
    boolean free = space.allows(from, to);
    heuristic.learn(to, free);
    if (free) {
      add(from, to);
    }
    return true;
  }

  private void add(int[] from, int[] to) {
    for (int robot : priority) {
      if (retreating[robot] && to[robot] > from[robot]) {
        spareRetreat(robot);
      }
      retreating[robot] = to[robot] == from[robot] ? retreating[robot] : to[robot] < from[robot];
    }
    pending.add(to);
    int advance = Arrays.stream(to).sum();
    sinceFarthest = advance > farthest ? 0 : sinceFarthest + 1;
    farthest = Math.max(farthest, advance);
    while (pending.size() > 1 + (hasArrived() ? 0 : window)) {
      pending.remove(0);
      curve.add(pending.get(0));
    }
  }

  /** Lets a robot wait at P_inter, if that is free, in place of going on and coming back. */
  private void spareRetreat(int robot) {
    int place = head()[robot];
    int inter = pending.size() - 1;
    while (inter > 0 && pending.get(inter - 1)[robot] >= place) {
      inter--;
    }
    if (pending.get(inter)[robot] != place) {
      return;
    }
    List<int[]> link = new ArrayList<>(List.of(pending.get(inter)));
    for (int[] point : pending.subList(inter + 1, pending.size())) {
      int[] before = link.get(link.size() - 1);
      int[] held = point.clone();
      held[robot] = place;
      if (!space.allows(before, held)) {
        return;
      } else if (!Arrays.equals(before, held)) {
        link.add(held);
      }
    }
    pending.subList(inter, pending.size()).clear();
    pending.addAll(link);
  }

  private int[] head() {
    return pending.get(pending.size() - 1);
  }
}
