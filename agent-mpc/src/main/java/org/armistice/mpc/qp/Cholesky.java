package org.armistice.mpc.qp;

/** A factor L Lᵀ that grows and shrinks a row at a time, each in O(n²). */
final class Cholesky {
  private final double[][] rows;
  private final double[] inverseDiagonal;
  private int size;

  Cholesky(int capacity) {
    rows = new double[capacity][capacity];
    inverseDiagonal = new double[capacity];
  }

  void clear() {
    size = 0;
  }

  /** Where the caller writes the matrix's next row, up to its diagonal, before {@link #append}. */
  double[] nextRow() {
    return rows[size];
  }

  /**
   * Takes in the next row. Its pivot is at least {@code leastPivot}, which rounding might undercut.
   */
  void append(double leastPivot) {
    double[] row = rows[size];
    double pivot = row[size] - forward(row);
    row[size] = Math.sqrt(Math.max(pivot, leastPivot));
    inverseDiagonal[size] = 1 / row[size];
    size++;
  }

  /** Solves L x = b in place, and returns xᵀx. */
  private double forward(double[] x) {
    double squared = 0;
    for (int i = 0; i < size; i++) {
      double[] row = rows[i];
      double sum = x[i];
      for (int k = 0; k < i; k++) {
        sum -= row[k] * x[k];
      }
      x[i] = sum * inverseDiagonal[i];
      squared += x[i] * x[i];
    }
    return squared;
  }

  /** Solves L Lᵀ x = b in place. */
  void solve(double[] x) {
    forward(x);
    for (int i = size - 1; i >= 0; i--) {
      double[] row = rows[i];
      double value = x[i] * inverseDiagonal[i];
      x[i] = value;
      for (int k = 0; k < i; k++) {
        x[k] -= row[k] * value;
      }
    }
  }

  /** Drops a row and its column. Givens rotations restore the triangle. */
  void remove(int index) {
    double[] spare = rows[index];
    size--;
    System.arraycopy(rows, index + 1, rows, index, size - index);
    rows[size] = spare;
    for (int i = index; i < size; i++) {
      double length = Math.sqrt(rows[i][i] * rows[i][i] + rows[i][i + 1] * rows[i][i + 1]);
      inverseDiagonal[i] = 1 / length;
      double cos = rows[i][i] * inverseDiagonal[i];
      double sin = rows[i][i + 1] * inverseDiagonal[i];
      for (int r = i; r < size; r++) {
        double[] row = rows[r];
        double left = row[i];
        row[i] = cos * left + sin * row[i + 1];
        row[i + 1] = cos * row[i + 1] - sin * left;
      }
    }
  }
}
