package org.armistice.planners.fixedpath.search;

import java.util.Arrays;

/**
 * Some robots that move as one: a curve through their part of the space, with one index along it.
 * One robot's lane is its path.
 */
final class Lane {
  final int[] robots;

  /** For each place of the lane, the index of each of its robots. */
  final int[][] places;

  final int start;

  /** Whether the lane's end is a goal. If not, its robots move only to make room. */
  final boolean arrives;

  Lane(int[] robots, int[][] places, int start, boolean arrives) {
    this.robots = robots;
    this.places = places;
    this.start = start;
    this.arrives = arrives;
  }

  static Lane of(int robot, int start, int end, boolean arrives) {
    int[][] places = new int[end + 1][];
    Arrays.setAll(places, index -> new int[] {index});
    return new Lane(new int[] {robot}, places, start, arrives);
  }

  int end() {
    return places.length - 1;
  }

  int remaining(int place) {
    return arrives ? end() - place : 0;
  }

  /** Whether the lane can be travelled one step, forward or back, from a place. */
  boolean leads(int place, int step, Space space) {
    if (place + step < 0 || place + step > end()) {
      return false;
    }
    for (int i = 0; i < robots.length && step < 0; i++) {
      if (places[place - 1][i] < places[place][i]
          && !space.mayRetreat(robots[i], places[place][i])) {
        return false;
      }
    }
    return true;
  }

  boolean clears(int place, Lane other, int otherPlace, Space space) {
    for (int i = 0; i < robots.length; i++) {
      for (int j = 0; j < other.robots.length; j++) {
        if (!space.isFree(
            robots[i], places[place][i], other.robots[j], other.places[otherPlace][j])) {
          return false;
        }
      }
    }
    return true;
  }
}
