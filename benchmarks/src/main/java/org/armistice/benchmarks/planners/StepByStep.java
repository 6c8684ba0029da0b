package org.armistice.benchmarks.planners;

import java.util.Arrays;
import java.util.List;
import org.armistice.cell.Cell;
import org.armistice.cell.FixedPathSettings;
import org.armistice.planners.fixedpath.ArmSpace;
import org.armistice.planners.fixedpath.search.Exploration;

/**
 * A run of Algorithm 1 of Montaño and Suárez as they count it: in each cycle the search makes its
 * checks, and then all robots take one step of the curve if there is one.
 *
 * @param points how many points the search checked: CC
 * @param completeAt the robots' step at which the curve was complete: FCC steps
 * @param finishedAt the step at which each robot came to its end: TS
 * @param cycles the steps and the waits for the search: TSTC
 * @param backward the backward steps of all robots
 * @param lost whether the search ran out of moves, or wandered
 */
record StepByStep(
    long points, int completeAt, List<Integer> finishedAt, int cycles, int backward, boolean lost) {
  static StepByStep of(Cell cell, FixedPathSettings settings) {
    ArmSpace space = ArmSpace.atStart(cell);
    Exploration exploration = space.explore(settings);
    List<int[]> curve = exploration.curve();
    int step = 0;
    int cycles = 0;
    for (; !exploration.isComplete() && !exploration.gotLost(); cycles++) {
      exploration.advance(settings.checks());
      step = Math.min(step + 1, curve.size() - 1);
    }
    int[] finishedAt = new int[space.robots()];
    int backward = 0;
    for (int k = 1; k < curve.size(); k++) {
      for (int robot = 0; robot < finishedAt.length; robot++) {
        int move = curve.get(k)[robot] - curve.get(k - 1)[robot];
        finishedAt[robot] = move != 0 ? k : finishedAt[robot];
        backward += move < 0 ? 1 : 0;
      }
    }
    boolean published = settings.search() != FixedPathSettings.Search.COMPLETE;
    return new StepByStep(
        published ? exploration.pointsChecked() : space.checks(),
        step,
        Arrays.stream(finishedAt).boxed().toList(),
        cycles + curve.size() - 1 - step,
        backward,
        exploration.gotLost());
  }
}
