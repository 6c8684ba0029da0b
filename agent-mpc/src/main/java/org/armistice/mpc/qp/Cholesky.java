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
    forward(row, 0);
    double squared = 0;
    for (int k = 0; k < size; k++) {
      squared += row[k] * row[k];
    }
    double pivot = row[size] - squared;
    row[size] = Math.sqrt(Math.max(pivot, leastPivot));
    inverseDiagonal[size] = 1 / row[size];
    size++;
  }

  /**
   * Solves L x = b in place from an index on. Four rows at a time, so that no sum waits for itself.
   */
  void forward(double[] x, int from) {
    int i = from;
    for (; i + 4 <= size; i += 4) {
      double[] a = rows[i];
      double[] b = rows[i + 1];
      double[] c = rows[i + 2];
      double[] d = rows[i + 3];
      double first = x[i];
      double second = x[i + 1];
      double third = x[i + 2];
      double fourth = x[i + 3];
      for (int k = 0; k < i; k++) {
        first -= a[k] * x[k];
        second -= b[k] * x[k];
        third -= c[k] * x[k];
        fourth -= d[k] * x[k];
      }
      x[i] = first * inverseDiagonal[i];
      x[i + 1] = (second - b[i] * x[i]) * inverseDiagonal[i + 1];
      x[i + 2] = (third - c[i] * x[i] - c[i + 1] * x[i + 1]) * inverseDiagonal[i + 2];
      x[i + 3] =
          (fourth - d[i] * x[i] - d[i + 1] * x[i + 1] - d[i + 2] * x[i + 2])
              * inverseDiagonal[i + 3];
    }
    for (; i < size; i++) {
      double[] row = rows[i];
      double sum = x[i];
      for (int k = 0; k < i; k++) {
        sum -= row[k] * x[k];
      }
      x[i] = sum * inverseDiagonal[i];
    }
  }

  /** Solves Lᵀ x = b in place. */
  void backward(double[] x) {
    int i = size - 4;
    for (; i >= 0; i -= 4) {
      double[] b = rows[i + 1];
      double[] c = rows[i + 2];
      double[] d = rows[i + 3];
      x[i + 3] *= inverseDiagonal[i + 3];
      x[i + 2] = (x[i + 2] - d[i + 2] * x[i + 3]) * inverseDiagonal[i + 2];
      x[i + 1] = (x[i + 1] - d[i + 1] * x[i + 3] - c[i + 1] * x[i + 2]) * inverseDiagonal[i + 1];
      x[i] = (x[i] - d[i] * x[i + 3] - c[i] * x[i + 2] - b[i] * x[i + 1]) * inverseDiagonal[i];
      Kernels.add(x, i, -x[i], rows[i], -x[i + 1], b, -x[i + 2], c, -x[i + 3], d);
    }
    for (i += 3; i >= 0; i--) {
      x[i] *= inverseDiagonal[i];
      for (int k = 0; k < i; k++) {
        x[k] -= rows[i][k] * x[i];
      }
    }
  }

  /**
   * Drops a row and its column. Givens rotations restore the triangle, and keep x the solution of L
   * x = b without that row.
   */
  void remove(int index, double[] x) {
    double[] spare = rows[index];
    size--;
    System.arraycopy(rows, index + 1, rows, index, size - index);
    rows[size] = spare;
    for (int i = index; i < size; i++) {
      double length = Math.sqrt(rows[i][i] * rows[i][i] + rows[i][i + 1] * rows[i][i + 1]);
      inverseDiagonal[i] = 1 / length;
      double cos = rows[i][i] * inverseDiagonal[i];
      double sin = rows[i][i + 1] * inverseDiagonal[i];
      double first = x[i];
      x[i] = cos * first + sin * x[i + 1];
      x[i + 1] = cos * x[i + 1] - sin * first;
      for (int r = i; r < size; r++) {
        double[] row = rows[r];
        double left = row[i];
        row[i] = cos * left + sin * row[i + 1];
        row[i + 1] = cos * row[i + 1] - sin * left;
      }
    }
  }
}
