package org.armistice.collision;

/**
 * The ellipsoid–line-segment constraint of Gafur et al., eq. 23–32: an own part is a segment, and a
 * foreign part an ellipsoid that covers both parts' radii and the gap between them.
 *
 * <p>For a foreign segment of length L and R = both radii + gap, the semi-axes are a = L/2 + R and
 * b = √(R a). That contains the swollen capsule, which the paper's rule under eq. 26 does not.
 */
public final class Ellipsoids {
  /** c of eq. 32. */
  private static final double SHARPNESS = 20;

  private final boolean smoothClamp;
  private final double[] point = new double[3];
  private final double[] normal = new double[3];

  /** With {@code smoothClamp}, eq. 31 stands in for the exact clamp. */
  public Ellipsoids(boolean smoothClamp) {
    this.smoothClamp = smoothClamp;
  }

  /** The segment's deepest point, after {@link #slack}. */
  public double[] point() {
    return point;
  }

  /** The slack's gradient with respect to that point. */
  public double[] normal() {
    return normal;
  }

  /**
   * b (√H − 1), in metres: H ≥ 1 of eq. 27, scaled for well-behaved gradients.
   *
   * <p>H = dᵀ M d, with d from the ellipsoid's centre to the segment's point at α = clamp(−(s − e)ᵀ
   * M r / rᵀ M r), eq. 30. Here b² M = I − k u uᵀ for the foreign axis u.
   */
  public double slack(Posture own, int ownPart, Posture foreign, int foreignPart, double gap) {
    double[] s = own.ends;
    double[] f = foreign.ends;
    int i = 6 * ownPart;
    int j = 6 * foreignPart;
    double ux = f[j + 3] - f[j];
    double uy = f[j + 4] - f[j + 1];
    double uz = f[j + 5] - f[j + 2];
    double half = foreign.body().extent(foreignPart) - foreign.body().radius(foreignPart);
    double swell = own.body().radius(ownPart) + foreign.body().radius(foreignPart) + gap;
    double a = half + swell;
    double k = half > 1e-9 ? (1 - swell / a) / (4 * half * half) : 0;
    double rx = s[i + 3] - s[i];
    double ry = s[i + 4] - s[i + 1];
    double rz = s[i + 5] - s[i + 2];
    double dx = s[i] - f[j] - 0.5 * ux;
    double dy = s[i + 1] - f[j + 1] - 0.5 * uy;
    double dz = s[i + 2] - f[j + 2] - 0.5 * uz;
    double ru = rx * ux + ry * uy + rz * uz;
    double du = dx * ux + dy * uy + dz * uz;
    double rMr = rx * rx + ry * ry + rz * rz - k * ru * ru;
    double unclamped = rMr > 1e-18 ? -(dx * rx + dy * ry + dz * rz - k * du * ru) / rMr : 0;
    double alpha = smoothClamp ? smoothed(unclamped) : Distance.clamp(unclamped);
    dx += alpha * rx;
    dy += alpha * ry;
    dz += alpha * rz;
    du += alpha * ru;
    double root = Math.sqrt(Math.max(1e-18, dx * dx + dy * dy + dz * dz - k * du * du));
    point[0] = s[i] + alpha * rx;
    point[1] = s[i + 1] + alpha * ry;
    point[2] = s[i + 2] + alpha * rz;
    normal[0] = (dx - k * du * ux) / root;
    normal[1] = (dy - k * du * uy) / root;
    normal[2] = (dz - k * du * uz) / root;
    return root - Math.sqrt(swell * a);
  }

  /** Eq. 31–32. */
  static double smoothed(double alpha) {
    return alpha / (1 + Math.exp(-SHARPNESS * alpha))
        - (alpha - 1) / (1 + Math.exp(-SHARPNESS * (alpha - 1)));
  }
}
