package org.armistice.mpc.qp;

import java.util.Arrays;

/**
 * Solves a {@link Qp} by a dual active-set method, in a bounded number of steps and with no
 * allocation.
 *
 * <p>It starts from the last solve's active set. Any multipliers that are not negative are dual
 * feasible, so that start is valid however much the program has changed.
 *
 * <p>Looking for violated constraints costs more than a change of the set, so each look adds
 * several: each joint's worst bound, and the worst row of each stretch of the horizon.
 */
public final class DualActiveSet implements QpSolver {
  private static final int MAX_STEPS = 2000;
  private static final double BOUND_TOLERANCE = 1e-6;

  /** In metres. */
  private static final double ROW_TOLERANCE = 1e-8;

  /** The samples in a stretch, as a power of two. */
  private static final int STRETCH = 3;

  private final Qp qp;
  private final ActiveSet active;
  private final int[] warmSamples;
  private final int[] warmKeys;
  private final double[] warmMultipliers;
  private final int[] worstRows;
  private final double[] worstSlacks;
  private int warm;

  public DualActiveSet(Qp qp) {
    this.qp = qp;
    active = new ActiveSet(qp);
    warmSamples = new int[active.samples.length];
    warmKeys = new int[active.samples.length];
    warmMultipliers = new double[active.samples.length];
    worstRows = new int[(qp.horizon.samples() >> STRETCH) + 1];
    worstSlacks = new double[worstRows.length];
  }

  @Override
  public boolean solve(double[][] y) {
    restore();
    boolean solved = false;
    for (int step = 0; step < MAX_STEPS && !solved; step++) {
      if (active.step()) {
        if (active.isFull()) {
          break;
        }
        int before = active.size();
        active.outputs(y);
        addViolatedRows(y);
        addViolatedBounds(y);
        solved = active.size() == before;
      }
    }
    solved &= Double.isFinite(y[0][0]);
    warm = solved ? active.size() : 0;
    System.arraycopy(active.samples, 0, warmSamples, 0, warm);
    System.arraycopy(active.keys, 0, warmKeys, 0, warm);
    System.arraycopy(active.multipliers, 0, warmMultipliers, 0, warm);
    return solved;
  }

  @Override
  public void shift(int steps) {
    int kept = 0;
    for (int i = 0; i < warm; i++) {
      int moved = qp.horizon.shifted(warmSamples[i], steps);
      if (moved >= 0) {
        warmSamples[kept] = moved;
        warmKeys[kept] = warmKeys[i];
        warmMultipliers[kept++] = warmMultipliers[i];
      }
    }
    warm = kept;
  }

  private void restore() {
    active.clear();
    for (int i = 0; i < warm; i++) {
      if (warmKeys[i] < 0) {
        active.addBound(warmSamples[i], warmKeys[i], warmMultipliers[i]);
        continue;
      }
      int row = qp.rows.find(warmSamples[i], warmKeys[i]);
      if (row >= 0 && !active.holdsRow(row)) {
        active.addRow(row, warmMultipliers[i]);
      }
    }
  }

  private void addViolatedBounds(double[][] y) {
    for (int j = 0; j < qp.joints && !active.isFull(); j++) {
      double[] out = y[j];
      double[] lower = qp.lower[j];
      double[] upper = qp.upper[j];
      double worst = BOUND_TOLERANCE;
      int sample = -1;
      for (int s = 0; s < out.length; s++) {
        if ((lower[s] - out[s] > worst || out[s] - upper[s] > worst)
            && !active.holdsBound(s, j, out[s] > upper[s])) {
          worst = out[s] > upper[s] ? out[s] - upper[s] : lower[s] - out[s];
          sample = s;
        }
      }
      if (sample >= 0) {
        active.addBound(sample, ActiveSet.boundKey(j, out[sample] > upper[sample]), 0);
      }
    }
  }

  private void addViolatedRows(double[][] y) {
    Rows rows = qp.rows;
    Arrays.fill(worstSlacks, -ROW_TOLERANCE);
    double[] slacks = rows.slacks(y);
    for (int row = 0; row < rows.size(); row++) {
      if (slacks[row] < -ROW_TOLERANCE && !active.holdsRow(row)) {
        int stretch = rows.samples[row] >> STRETCH;
        if (slacks[row] < worstSlacks[stretch]) {
          worstSlacks[stretch] = slacks[row];
          worstRows[stretch] = row;
        }
      }
    }
    for (int stretch = 0; stretch < worstRows.length && !active.isFull(); stretch++) {
      if (worstSlacks[stretch] < -ROW_TOLERANCE) {
        active.addRow(worstRows[stretch], 0);
      }
    }
  }
}
