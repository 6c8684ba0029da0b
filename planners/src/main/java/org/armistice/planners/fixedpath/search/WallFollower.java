package org.armistice.planners.fixedpath.search;

import java.util.Arrays;
import java.util.Optional;

/**
 * The wall follower for two robots: Montaño and Suárez, Fig. 4.
 *
 * <p>The directions form a ring that starts at (+1, +1) and turns towards the favoured robot. A
 * count k, never wrapped, picks direction k mod 8: it rises by one at a collision and falls by two
 * at a free point. That takes the place of the figure's C* and F* transitions.
 */
final class WallFollower implements Heuristic {
  /** The steps of the favoured robot and of the other, round the ring. */
  private static final int[] FAVOURED = {1, 1, 1, 0, -1, -1, -1, 0};

  private static final int[] OTHER = {1, 0, -1, -1, -1, 0, 1, 1};

  private final Space space;
  private int favoured;
  private int turns;
  private int collisionsInARow;

  WallFollower(Space space, int favoured) {
    this.space = space;
    this.favoured = favoured;
  }

  @Override
  public Optional<int[]> propose(int[] from) {
    int[] to = from.clone();
    to[favoured] += FAVOURED[turns % FAVOURED.length];
    to[1 - favoured] += OTHER[turns % OTHER.length];
    if (turns == 0) {
      Arrays.setAll(to, robot -> Math.min(to[robot], space.last(robot)));
    }
    return collisionsInARow > FAVOURED.length ? Optional.empty() : Optional.of(to);
  }

  @Override
  public void learn(int[] point, boolean free) {
    boolean finished = point[favoured] == space.last(favoured);
    collisionsInARow = free ? 0 : collisionsInARow + 1;
    if (!free && finished && turns == 0) {
      // The wall has met the border, so the way round it lies on its other side.
      favoured = 1 - favoured;
    }
    boolean arrived = free && finished && FAVOURED[turns % FAVOURED.length] > 0;
    turns = arrived ? 0 : free ? Math.max(0, turns - 2) : turns + 1;
  }
}
