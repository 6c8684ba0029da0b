package org.armistice.planners.fixedpath.search;

import java.util.Optional;

/** A rule that picks the next direction from the last check alone: Montaño and Suárez, 4.1. */
interface Heuristic {
  /** The next point to check from the curve's end, or none if the rule has run out. */
  Optional<int[]> propose(int[] from);

  /** Takes note of whether the point last proposed was free. */
  void learn(int[] point, boolean free);
}
