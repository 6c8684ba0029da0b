package org.armistice.planners.fixedpath.search;

import java.util.Arrays;

/** One number for each point of a plane, 0 until it is set. Only tiles in use take memory. */
public final class Tiles {
  private static final int BITS = 5;
  private static final int MASK = (1 << BITS) - 1;

  private int[][][] rows = new int[0][][];

  public int get(int x, int y) {
    int[][] row = x >> BITS < rows.length ? rows[x >> BITS] : null;
    int[] tile = row != null && y >> BITS < row.length ? row[y >> BITS] : null;
    return tile == null ? 0 : tile[(x & MASK) << BITS | (y & MASK)];
  }

  public void set(int x, int y, int value) {
    int tx = x >> BITS;
    int ty = y >> BITS;
    if (tx >= rows.length) {
      rows = Arrays.copyOf(rows, 2 * tx + 1);
    }
    if (rows[tx] == null) {
      rows[tx] = new int[ty + 1][];
    } else if (ty >= rows[tx].length) {
      rows[tx] = Arrays.copyOf(rows[tx], 2 * ty + 1);
    }
    if (rows[tx][ty] == null) {
      rows[tx][ty] = new int[1 << (2 * BITS)];
    }
    rows[tx][ty][(x & MASK) << BITS | (y & MASK)] = value;
  }
}
