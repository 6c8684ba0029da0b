package org.armistice.planners.fixedpath.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;

/**
 * Joins two lanes into one: A* in the plane of their two indices, for the fewest steps. It checks
 * only the points that it meets, and fails only when it has met all that can be reached.
 */
final class Merger {
  private static final int[] STEP_A = {1, 1, 0, 1, -1, 0, -1, -1};
  private static final int[] STEP_B = {1, 0, 1, -1, 1, -1, 0, -1};

  /** A backward step costs this much more than another, since it makes a robot stop twice. */
  private static final int RETREAT = 3;

  private static final int BITS = 21;
  private static final int MASK = (1 << BITS) - 1;

  private final Space space;
  private final Lane a;
  private final Lane b;

  /**
   * For each point reached: its cost from the start plus 1, times 8, plus the step that led to it.
   */
  private final Tiles reached = new Tiles();

  private final PriorityQueue<Long> open = new PriorityQueue<>();
  private int nearestA;
  private int nearestB;

  Merger(Space space, Lane a, Lane b) {
    this.space = space;
    this.a = a;
    this.b = b;
    nearestA = a.start;
    nearestB = b.start;
    reach(a.start, b.start, 1, 0);
  }

  boolean isExhausted() {
    return open.isEmpty();
  }

  /** The places on the two lanes that came nearest to the goal. */
  int[] nearest() {
    return new int[] {nearestA, nearestB};
  }

  /** Expands one point, and yields the joint lane if that is the goal. */
  Optional<Lane> expand() {
    long entry = open.remove();
    int x = MASK - (int) (entry & MASK);
    int y = MASK - (int) (entry >> BITS & MASK) - x;
    int cost = reached.get(x, y) >> 3;
    if (cost + estimate(x, y) < (entry >> (2 * BITS))) {
      return Optional.empty();
    } else if (estimate(x, y) == 0) {
      return Optional.of(laneTo(x, y));
    } else if (a.remaining(x) + b.remaining(y) < a.remaining(nearestA) + b.remaining(nearestB)) {
      nearestA = x;
      nearestB = y;
    }
    for (int step = 0; step < STEP_A.length; step++) {
      int dx = STEP_A[step];
      int dy = STEP_B[step];
      if (a.leads(x, dx, space) && b.leads(y, dy, space)) {
        int there = cost + 1 + surcharge(a, dx) + surcharge(b, dy);
        int before = reached.get(x + dx, y + dy) >> 3;
        if ((before == 0 || there < before) && isFree(x, y, dx, dy)) {
          reach(x + dx, y + dy, there, step);
        }
      }
    }
    return Optional.empty();
  }

  private static int surcharge(Lane lane, int step) {
    return step < 0 || (step > 0 && !lane.arrives) ? RETREAT : 0;
  }

  private boolean isFree(int x, int y, int dx, int dy) {
    return a.clears(x + dx, b, y + dy, space)
        && (dx == 0 || dy == 0 || (a.clears(x + dx, b, y, space) && a.clears(x, b, y + dy, space)));
  }

  private int estimate(int x, int y) {
    return Math.max(a.remaining(x), b.remaining(y));
  }

  /** Among equal estimates the point farthest on goes first, and then the first lane's. */
  private void reach(int x, int y, int cost, int step) {
    reached.set(x, y, cost << 3 | step);
    open.add(
        ((long) (cost + estimate(x, y)) << (2 * BITS))
            | ((long) (MASK - x - y) << BITS)
            | (MASK - x));
  }

  private Lane laneTo(int goalX, int goalY) {
    List<int[]> places = new ArrayList<>();
    int x = goalX;
    int y = goalY;
    places.add(both(a.places[x], b.places[y]));
    while (x != a.start || y != b.start) {
      int step = reached.get(x, y) & 7;
      x -= STEP_A[step];
      y -= STEP_B[step];
      places.add(both(a.places[x], b.places[y]));
    }
    Collections.reverse(places);
    return new Lane(both(a.robots, b.robots), places.toArray(int[][]::new), 0, true);
  }

  private static int[] both(int[] first, int[] second) {
    int[] all = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, all, first.length, second.length);
    return all;
  }
}
