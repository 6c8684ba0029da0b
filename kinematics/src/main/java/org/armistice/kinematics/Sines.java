package org.armistice.kinematics;

/**
 * Sines and cosines to within a few units of rounding, several times faster than {@link Math}'s,
 * which would take as long as all the rest of forward kinematics.
 *
 * <p>An angle is a multiple of 2π / 64, from a table, plus a remainder that a short Taylor series
 * covers. The two functions share all but their last line, and the JIT computes that part once.
 */
final class Sines {
  private static final int SECTORS = 64;
  private static final double SECTOR = 2 * Math.PI / SECTORS;
  private static final double[] TABLE = new double[SECTORS];

  static {
    for (int k = 1; k <= SECTORS / 4; k++) {
      TABLE[k] = StrictMath.sin(k * SECTOR);
      TABLE[SECTORS / 2 - k] = TABLE[k];
      TABLE[SECTORS / 2 + k] = -TABLE[k];
      TABLE[SECTORS - k] = -TABLE[k];
    }
  }

  private Sines() {}

  static double sin(double angle) {
    return sinAfter(0, angle);
  }

  static double cos(double angle) {
    return sinAfter(SECTORS / 4, angle);
  }

  private static double sinAfter(int sectors, double angle) {
    double whole = Math.rint(angle * (1 / SECTOR));
    double r = angle - whole * SECTOR;
    double r2 = r * r;
    double sin = r + r * r2 * (-1.0 / 6 + r2 * (1.0 / 120 - r2 * (1.0 / 5040)));
    double cos = 1 + r2 * (-0.5 + r2 * (1.0 / 24 + r2 * (-1.0 / 720 + r2 * (1.0 / 40320))));
    int k = (int) whole + sectors;
    return TABLE[k & (SECTORS - 1)] * cos + TABLE[(k + SECTORS / 4) & (SECTORS - 1)] * sin;
  }
}
