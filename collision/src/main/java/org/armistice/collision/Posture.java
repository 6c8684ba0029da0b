package org.armistice.collision;

import org.armistice.kinematics.Capsule;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.Vec3;

/** Where each part of a body is at one instant. {@link Body#place} fills it. */
public final class Posture {
  private Body body;

  /** Each part's two ends. */
  double[] ends = new double[0];

  final double[] toolPoint = new double[3];
  final Convex load = new Convex();

  /** For each part, the centre and the radius of a ball round it. */
  private double[] balls = new double[0];

  /** The least and then the greatest corner of a box round all parts. */
  final double[] bounds = new double[6];

  public Posture(Body body) {
    this.body = body;
    become(body);
  }

  /** Turns into a posture of another body, yet to be placed. It allocates only for more parts. */
  public void become(Body other) {
    body = other;
    if (ends.length < 6 * other.parts()) {
      ends = new double[6 * other.parts()];
      balls = new double[4 * other.parts()];
    }
    for (int part = 0; part < other.parts(); part++) {
      balls[4 * part + 3] = other.extent(part);
    }
    load.setShape(other.loadShape);
  }

  public Body body() {
    return body;
  }

  /** The tool point in the world. Callers only read it. */
  public double[] toolPoint() {
    return toolPoint;
  }

  /** A part's capsule in the world. For a load it is the capsule round it. */
  public Capsule capsule(int part) {
    return new Capsule(Vec3.at(ends, 6 * part), Vec3.at(ends, 6 * part + 3), body.radius(part));
  }

  /**
   * Sets the ends, balls and bounds from flat frames, and each part's frame, ends in it and radius.
   */
  void placeParts(double[] f, int[] frames, double[] local, double[] radii) {
    double leastX = Double.POSITIVE_INFINITY;
    double leastY = leastX;
    double leastZ = leastX;
    double mostX = Double.NEGATIVE_INFINITY;
    double mostY = mostX;
    double mostZ = mostX;
    for (int part = 0; part < frames.length; part++) {
      int m = frames[part] * Pose.SIZE;
      int at = 6 * part;
      double ax = local[at];
      double ay = local[at + 1];
      double az = local[at + 2];
      double bx = local[at + 3];
      double by = local[at + 4];
      double bz = local[at + 5];
      double fromX = f[m] * ax + f[m + 3] * ay + f[m + 6] * az + f[m + 9];
      double fromY = f[m + 1] * ax + f[m + 4] * ay + f[m + 7] * az + f[m + 10];
      double fromZ = f[m + 2] * ax + f[m + 5] * ay + f[m + 8] * az + f[m + 11];
      double toX = f[m] * bx + f[m + 3] * by + f[m + 6] * bz + f[m + 9];
      double toY = f[m + 1] * bx + f[m + 4] * by + f[m + 7] * bz + f[m + 10];
      double toZ = f[m + 2] * bx + f[m + 5] * by + f[m + 8] * bz + f[m + 11];
      double x = 0.5 * (fromX + toX);
      double y = 0.5 * (fromY + toY);
      double z = 0.5 * (fromZ + toZ);
      double halfX = Math.abs(x - fromX) + radii[part];
      double halfY = Math.abs(y - fromY) + radii[part];
      double halfZ = Math.abs(z - fromZ) + radii[part];
      ends[at] = fromX;
      ends[at + 1] = fromY;
      ends[at + 2] = fromZ;
      ends[at + 3] = toX;
      ends[at + 4] = toY;
      ends[at + 5] = toZ;
      balls[4 * part] = x;
      balls[4 * part + 1] = y;
      balls[4 * part + 2] = z;
      leastX = x - halfX < leastX ? x - halfX : leastX;
      leastY = y - halfY < leastY ? y - halfY : leastY;
      leastZ = z - halfZ < leastZ ? z - halfZ : leastZ;
      mostX = x + halfX > mostX ? x + halfX : mostX;
      mostY = y + halfY > mostY ? y + halfY : mostY;
      mostZ = z + halfZ > mostZ ? z + halfZ : mostZ;
    }
    bounds[0] = leastX;
    bounds[1] = leastY;
    bounds[2] = leastZ;
    bounds[3] = mostX;
    bounds[4] = mostY;
    bounds[5] = mostZ;
  }

  /** A quick test: false means that a part lies wholly above that height. */
  public boolean mayBeBelow(double height, int part) {
    return balls[4 * part + 2] - balls[4 * part + 3] < height;
  }

  /** A quick test: false means that all parts of the two postures are farther apart than that. */
  public boolean mayBeWithin(double gap, Posture other) {
    for (int i = 0; i < 3; i++) {
      if (bounds[i] - other.bounds[3 + i] > gap || other.bounds[i] - bounds[3 + i] > gap) {
        return false;
      }
    }
    return true;
  }

  /** The same test for one part against a whole posture. */
  public boolean mayBeWithin(double gap, int part, Posture other) {
    double reach = gap + balls[4 * part + 3];
    return other.squaredDistanceFromBounds(
            balls[4 * part], balls[4 * part + 1], balls[4 * part + 2])
        <= reach * reach;
  }

  /** The same test for two parts. */
  public boolean mayBeWithin(double gap, int part, Posture other, int otherPart) {
    double x = balls[4 * part] - other.balls[4 * otherPart];
    double y = balls[4 * part + 1] - other.balls[4 * otherPart + 1];
    double z = balls[4 * part + 2] - other.balls[4 * otherPart + 2];
    double reach = gap + balls[4 * part + 3] + other.balls[4 * otherPart + 3];
    return x * x + y * y + z * z <= reach * reach;
  }

  /** The same test for the whole posture against a solid. */
  public boolean mayBeWithin(double gap, Fixture solid) {
    Vec3 centre = solid.solid().worldFromSolid().origin();
    double reach = gap + solid.extent();
    return squaredDistanceFromBounds(centre.x(), centre.y(), centre.z()) <= reach * reach;
  }

  /** The same test for a part against a solid. */
  public boolean mayBeWithin(double gap, int part, Fixture solid) {
    Vec3 centre = solid.solid().worldFromSolid().origin();
    double x = balls[4 * part];
    double y = balls[4 * part + 1];
    double z = balls[4 * part + 2];
    double reach = gap + balls[4 * part + 3];
    return square(x - centre.x()) + square(y - centre.y()) + square(z - centre.z())
            <= square(reach + solid.extent())
        && solid.convex().distanceTo(x, y, z) <= reach;
  }

  private double squaredDistanceFromBounds(double x, double y, double z) {
    return square(outside(x, bounds[0], bounds[3]))
        + square(outside(y, bounds[1], bounds[4]))
        + square(outside(z, bounds[2], bounds[5]));
  }

  /** How far a value lies outside a range, with no branch to mispredict. */
  private static double outside(double value, double least, double most) {
    return 0.5 * (Math.abs(value - least) + Math.abs(value - most) - (most - least));
  }

  private static double square(double value) {
    return value * value;
  }
}
