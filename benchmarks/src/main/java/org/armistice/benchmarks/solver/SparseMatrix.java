package org.armistice.benchmarks.solver;

import com.sun.jna.Pointer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A matrix in triplets. Its pattern is the entries that were added to before {@link #freeze}. */
final class SparseMatrix {
  private final int columns;
  private final int[] indexOf;
  private final List<Integer> places = new ArrayList<>();
  private double[] values = new double[0];
  private boolean frozen;

  SparseMatrix(int rows, int columns) {
    this.columns = columns;
    indexOf = new int[rows * columns];
    Arrays.fill(indexOf, -1);
  }

  void add(int row, int column, double value) {
    int place = row * columns + column;
    if (frozen) {
      values[indexOf[place]] += value;
    } else if (indexOf[place] < 0) {
      indexOf[place] = places.size();
      places.add(place);
    }
  }

  void freeze() {
    frozen = true;
    values = new double[places.size()];
  }

  int entries() {
    return places.size();
  }

  /** Writes the values that {@code fill} adds, or the pattern if there is no room for values. */
  void write(Runnable fill, Pointer rowsOut, Pointer columnsOut, @Nullable Pointer valuesOut) {
    if (valuesOut == null) {
      rowsOut.write(0, places.stream().mapToInt(place -> place / columns).toArray(), 0, entries());
      columnsOut.write(
          0, places.stream().mapToInt(place -> place % columns).toArray(), 0, entries());
    } else {
      Arrays.fill(values, 0);
      fill.run();
      valuesOut.write(0, values, 0, values.length);
    }
  }
}
