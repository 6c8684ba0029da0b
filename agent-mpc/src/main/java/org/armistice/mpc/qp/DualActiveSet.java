package org.armistice.mpc.qp;

/**
 * Solves a {@link Qp} by a dual active-set method, in a bounded number of steps and with no
 * allocation.
 *
 * <p>It starts from the last solve's active set. Any multipliers that are not negative are dual
 * feasible, so that start is valid however much the program has changed.
 */
public final class DualActiveSet implements QpSolver {
  private static final int MAX_STEPS = 1000;
  private static final double TOLERANCE = 1e-6;

  /** A metre of a row counts as much as this many units of a bound, in picking the next to add. */
  private static final double ROW_PRIORITY = 100;

  private final Qp qp;
  private final ActiveSet active;
  private final int[] warmSamples;
  private final int[] warmKeys;
  private final double[] warmMultipliers;
  private int warm;

  public DualActiveSet(Qp qp) {
    this.qp = qp;
    active = new ActiveSet(qp);
    warmSamples = new int[active.samples.length];
    warmKeys = new int[active.samples.length];
    warmMultipliers = new double[active.samples.length];
  }

  @Override
  public boolean solve(double[][] y) {
    restore();
    boolean solved = false;
    for (int step = 0; step < MAX_STEPS && !solved && !active.isFull(); step++) {
      if (active.step()) {
        active.outputs(y);
        solved = !addMostViolated(y);
      }
    }
    warm = solved ? active.size() : 0;
    System.arraycopy(active.samples, 0, warmSamples, 0, warm);
    System.arraycopy(active.keys, 0, warmKeys, 0, warm);
    System.arraycopy(active.multipliers, 0, warmMultipliers, 0, warm);
    return solved && Double.isFinite(y[0][0]);
  }

  @Override
  public void shift(int steps) {
    Horizon horizon = qp.horizon;
    int kept = 0;
    for (int i = 0; i < warm; i++) {
      int sample = warmSamples[i];
      int first =
          sample < horizon.positions()
              ? 0
              : sample < horizon.input(0) ? horizon.speed(0) : horizon.input(0);
      int moved = sample - (first == 0 ? 2 * steps : steps);
      if (moved >= first) {
        warmSamples[kept] = moved;
        warmKeys[kept] = warmKeys[i];
        warmMultipliers[kept++] = warmMultipliers[i];
      }
    }
    warm = kept;
  }

  private void restore() {
    active.clear();
    Rows rows = qp.rows;
    for (int i = 0; i < warm; i++) {
      if (warmKeys[i] < 0) {
        active.addBound(warmSamples[i], warmKeys[i], warmMultipliers[i]);
        continue;
      }
      for (int row = 0; row < rows.size(); row++) {
        if (rows.keys[row] == warmKeys[i]
            && rows.samples[row] == warmSamples[i]
            && !active.holdsRow(row)) {
          active.addRow(row, warmMultipliers[i]);
          break;
        }
      }
    }
  }

  private boolean addMostViolated(double[][] y) {
    double worst = TOLERANCE;
    int worstSample = -1;
    int worstKey = 0;
    for (int j = 0; j < qp.joints; j++) {
      double[] out = y[j];
      double[] lower = qp.lower[j];
      double[] upper = qp.upper[j];
      for (int s = 0; s < out.length; s++) {
        if (lower[s] - out[s] > worst || out[s] - upper[s] > worst) {
          int key = ActiveSet.boundKey(j, out[s] > upper[s]);
          if (!active.holds(s, key)) {
            worst = Math.max(lower[s] - out[s], out[s] - upper[s]);
            worstSample = s;
            worstKey = key;
          }
        }
      }
    }
    int worstRow = -1;
    for (int row = 0; row < qp.rows.size(); row++) {
      double violation = -ROW_PRIORITY * qp.rows.slack(row, y);
      if (violation > worst && !active.holdsRow(row)) {
        worst = violation;
        worstRow = row;
      }
    }
    if (worstRow >= 0) {
      active.addRow(worstRow, 0);
    } else if (worstSample >= 0) {
      active.addBound(worstSample, worstKey, 0);
    }
    return worstRow >= 0 || worstSample >= 0;
  }
}
