package org.armistice.planners.fixedpath.search;

/**
 * Two robots that no timing gets past each other.
 *
 * @param robot the one that gives up its goal, so that the others can go on
 * @param place the index that it gets to at best, while the other is at {@code otherPlace}
 * @param proof how much is known
 */
public record Impasse(int robot, int place, int other, int otherPlace, Proof proof) {
  /** What the search has shown. */
  public enum Proof {
    /** The two have no curve even without the other robots. */
    PAIR,
    /** Each pair has a curve, but all robots together have none. */
    GROUP,
    /** The search of the whole space ran out of memory first. */
    NONE
  }
}
