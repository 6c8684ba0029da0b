package org.armistice.planners.fixedpath.search;

/**
 * A discretised coordination space: a point holds one index along each robot's path. Montaño and
 * Suárez, 3.1.
 *
 * <p>A point is free if each pair of its robots is, so everything is asked and kept by pairs.
 */
public interface Space {
  int robots();

  /** The index at which a robot's path ends. It starts at 0. */
  int last(int robot);

  /** Whether a robot may go back from this index to the one before. */
  boolean mayRetreat(int robot, int index);

  /** Whether robot i around index a keeps clear of robot j around index b. */
  boolean isFree(int i, int a, int j, int b);

  /** How many collision checks between two robots the answers have cost so far. */
  long checks();

  /** Judges blocked places more exactly from now on, and tells whether that is a change. */
  default boolean sharpen() {
    return false;
  }

  /**
   * Whether the robots may step from a free point to a neighbouring one. Beyond the paper, a step
   * cuts no blocked corner, so it is free in whatever order the robots make it.
   */
  default boolean allows(int[] from, int[] to) {
    for (int i = 0; i < to.length; i++) {
      if (to[i] < 0 || to[i] > last(i) || (to[i] < from[i] && !mayRetreat(i, from[i]))) {
        return false;
      }
    }
    for (int i = 0; i < to.length; i++) {
      for (int j = 0; j < i; j++) {
        if (!isFree(i, to[i], j, to[j])
            || !isFree(i, to[i], j, from[j])
            || !isFree(i, from[i], j, to[j])) {
          return false;
        }
      }
    }
    return true;
  }
}
