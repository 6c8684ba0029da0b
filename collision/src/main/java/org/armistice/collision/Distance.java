package org.armistice.collision;

/**
 * Signed gaps between shapes, in a workspace that allocates nothing.
 *
 * <p>After each query, {@link #point} is the nearest point of the first shape's core and {@link
 * #normal} the direction in which moving it widens the gap. Together they give the gap's gradient.
 */
public final class Distance {
  private static final int MAX_ITERATIONS = 40;
  private static final double TOLERANCE = 1e-6;

  private final double[] point = new double[3];
  private final double[] normal = new double[3];
  private final double[] onA = new double[3];
  private final double[] onB = new double[3];
  private final Simplex simplex = new Simplex();
  private final Convex first = new Convex();
  private final Convex second = new Convex();

  /** The gap between two solids; if they overlap, minus a bound on the depth. */
  public static double between(Solid a, Solid b) {
    return new Distance().convex(new Convex(a), new Convex(b));
  }

  public double[] point() {
    return point;
  }

  public double[] normal() {
    return normal;
  }

  /** The gap between a part and a solid. */
  public double toSolid(Posture posture, int part, Convex solid) {
    return convex(shapeOf(posture, part, first), solid);
  }

  /** The gap between two parts, with a load in its exact shape. */
  public double betweenParts(Posture a, int partA, Posture b, int partB) {
    if (a.body().isLoad(partA) || b.body().isLoad(partB)) {
      return convex(shapeOf(a, partA, first), shapeOf(b, partB, second));
    }
    return betweenCapsules(a, partA, b, partB);
  }

  /** The gap between two parts, with a load as the capsule round it. */
  public double betweenCapsules(Posture a, int partA, Posture b, int partB) {
    return segments(a.ends, 6 * partA, b.ends, 6 * partB)
        - a.body().radius(partA)
        - b.body().radius(partB);
  }

  /** The height of a part's lowest point. */
  public double lowest(Posture posture, int part) {
    normal[0] = 0;
    normal[1] = 0;
    normal[2] = 1;
    if (posture.body().isLoad(part)) {
      posture.load.support(0, 0, -1, point, 0);
      return point[2] - posture.load.radius();
    }
    int at = 6 * part + (posture.ends[6 * part + 2] <= posture.ends[6 * part + 5] ? 0 : 3);
    point[0] = posture.ends[at];
    point[1] = posture.ends[at + 1];
    point[2] = posture.ends[at + 2];
    return point[2] - posture.body().radius(part);
  }

  private static Convex shapeOf(Posture posture, int part, Convex scratch) {
    if (posture.body().isLoad(part)) {
      return posture.load;
    }
    scratch.setCapsule(posture.ends, 6 * part, posture.body().radius(part));
    return scratch;
  }

  /** The distance between two segments, each given by its two ends. */
  double segments(double[] a, int atA, double[] b, int atB) {
    double ux = a[atA + 3] - a[atA];
    double uy = a[atA + 4] - a[atA + 1];
    double uz = a[atA + 5] - a[atA + 2];
    double vx = b[atB + 3] - b[atB];
    double vy = b[atB + 4] - b[atB + 1];
    double vz = b[atB + 5] - b[atB + 2];
    double wx = a[atA] - b[atB];
    double wy = a[atA + 1] - b[atB + 1];
    double wz = a[atA + 2] - b[atB + 2];
    double uu = ux * ux + uy * uy + uz * uz + 1e-30;
    double vv = vx * vx + vy * vy + vz * vz + 1e-30;
    double uv = ux * vx + uy * vy + uz * vz;
    double uw = ux * wx + uy * wy + uz * wz;
    double vw = vx * wx + vy * wy + vz * wz;
    double determinant = uu * vv - uv * uv;
    double s = determinant > 1e-14 * uu * vv ? clamp((uv * vw - vv * uw) / determinant) : 0.5;
    double t = clamp((uv * s + vw) / vv);
    s = clamp((uv * t - uw) / uu);
    point[0] = a[atA] + s * ux;
    point[1] = a[atA + 1] + s * uy;
    point[2] = a[atA + 2] + s * uz;
    return setNormal(wx + s * ux - t * vx, wy + s * uy - t * vy, wz + s * uz - t * vz);
  }

  static double clamp(double value) {
    return value < 0 ? 0 : value > 1 ? 1 : value;
  }

  private double setNormal(double x, double y, double z) {
    double length = Math.sqrt(x * x + y * y + z * z);
    double scale = length > 1e-12 ? 1 / length : 0;
    normal[0] = x * scale;
    normal[1] = y * scale;
    normal[2] = scale > 0 ? z * scale : 1;
    return length;
  }

  /**
   * The Gilbert–Johnson–Keerthi iteration on the cores. The result is the width of a slab that
   * really separates them, so rounding or an early stop can only make it too small.
   */
  double convex(Convex a, Convex b) {
    simplex.clear();
    setNormal(a.pose[9] - b.pose[9], a.pose[10] - b.pose[10], a.pose[11] - b.pose[11]);
    double lower = Double.NEGATIVE_INFINITY;
    double upper = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < MAX_ITERATIONS && upper > TOLERANCE; iteration++) {
      lower = Math.max(lower, separation(a, b, normal[0], normal[1], normal[2]));
      if (upper - lower < TOLERANCE) {
        break;
      }
      upper = Math.sqrt(simplex.add(onA, onB));
      setNormal(simplex.nearest[0], simplex.nearest[1], simplex.nearest[2]);
    }
    if (lower > 0) {
      simplex.witness(point);
      return lower - a.radius() - b.radius();
    }
    return shortestWayOut(a, b) - a.radius() - b.radius();
  }

  private double separation(Convex a, Convex b, double nx, double ny, double nz) {
    a.support(-nx, -ny, -nz, onA, 0);
    b.support(nx, ny, nz, onB, 0);
    return nx * (onA[0] - onB[0]) + ny * (onA[1] - onB[1]) + nz * (onA[2] - onB[2]);
  }

  /** For cores that overlap: the least push along the second's axes, or straight up. */
  private double shortestWayOut(Convex a, Convex b) {
    double best = separation(a, b, 0, 0, 1);
    setNormal(0, 0, 1);
    System.arraycopy(onA, 0, point, 0, 3);
    for (int face = 0; face < 6; face++) {
      double sign = face < 3 ? 1 : -1;
      double x = sign * b.pose[3 * (face % 3)];
      double y = sign * b.pose[3 * (face % 3) + 1];
      double z = sign * b.pose[3 * (face % 3) + 2];
      double length = Math.sqrt(x * x + y * y + z * z);
      double gap = length > 1e-9 ? separation(a, b, x / length, y / length, z / length) : best;
      if (gap > best) {
        best = gap;
        setNormal(x, y, z);
        System.arraycopy(onA, 0, point, 0, 3);
      }
    }
    return best;
  }
}
