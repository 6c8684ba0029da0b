package org.armistice.planners.fixedpath;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.armistice.planners.fixedpath.search.Space;

/**
 * What a coordination curve asks of each robot: its own steps, and which of the others' steps must
 * come first.
 *
 * <p>This takes the place of the paper's barrier at every point (4.2). A robot waits for another
 * only where the curve has that one pass a place that would block it. Some robot can always take
 * its next step: the one whose step comes first on the curve.
 */
final class Itineraries {
  /** The most checks that one question may cost. */
  private static final int CHECKS = 1000;

  private final Space space;
  private final List<int[]> curve;

  /** For each robot and each of its steps, the point of the curve that the step leads to. */
  private final List<List<Integer>> steps = new ArrayList<>();

  private int read = 1;

  /**
   * How far a robot may go for now.
   *
   * @param waitsFor the robot that bars the next step, or −1 if that has yet to be checked
   */
  record Leave(int step, int waitsFor) {}

  Itineraries(Space space, List<int[]> curve) {
    this.space = space;
    this.curve = curve;
    for (int robot = 0; robot < space.robots(); robot++) {
      steps.add(new ArrayList<>(List.of(0)));
    }
  }

  /** Takes in what has been added to the curve. */
  void update() {
    for (; read < curve.size(); read++) {
      for (int robot = 0; robot < steps.size(); robot++) {
        if (curve.get(read)[robot] != curve.get(read - 1)[robot]) {
          steps.get(robot).add(read);
        }
      }
    }
  }

  /** How many steps of a robot are known. */
  int known(int robot) {
    return steps.get(robot).size() - 1;
  }

  /** Where on its path a robot is after so many steps. */
  int index(int robot, int step) {
    return curve.get(steps.get(robot).get(step))[robot];
  }

  /** How far from one step towards another a robot may go, given each robot's committed step. */
  Leave leave(int robot, int from, int to, int[] committed) {
    long limit = space.checks() + CHECKS;
    for (int step = from + 1; step <= to; step++) {
      int index = index(robot, step);
      for (int other = 0; other < steps.size(); other++) {
        int found = Collections.binarySearch(steps.get(other), steps.get(robot).get(step) - 1);
        for (int theirs = found >= 0 ? found : -found - 2;
            other != robot && theirs >= committed[other];
            theirs--) {
          if (!space.isFree(robot, index, other, index(other, theirs))) {
            return new Leave(step - 1, other);
          }
        }
      }
      if (space.checks() > limit) {
        return new Leave(step, -1);
      }
    }
    return new Leave(to, -1);
  }
}
