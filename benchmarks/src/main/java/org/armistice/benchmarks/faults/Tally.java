package org.armistice.benchmarks.faults;

import java.util.Map;
import java.util.TreeMap;

/** Counts how a set of runs ended. */
final class Tally {
  int cells;
  int safe;
  int done;
  int explained;
  private double makespans;

  void add(Trial trial, Trial.Outcome outcome) {
    cells++;
    safe += outcome.isSafe() ? 1 : 0;
    explained += outcome.isExplained(trial.cell()) ? 1 : 0;
    if (outcome.report().done()) {
      done++;
      makespans += outcome.report().makespan();
    }
  }

  /** The mean over the runs that were done; NaN if none was. */
  double makespan() {
    return makespans / done;
  }

  Map<String, Object> figures() {
    Map<String, Object> figures = new TreeMap<>(Map.of("cells", cells, "safe", safe, "done", done));
    if (done > 0) {
      figures.put("makespan", makespan());
    }
    return figures;
  }
}
