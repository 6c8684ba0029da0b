package org.armistice.collision;

import org.armistice.kinematics.Capsule;
import org.armistice.kinematics.Vec3;

/** Where each part of a body is at one instant. {@link Body#place} fills it. */
public final class Posture {
  private final Body body;

  /** Each part's two ends. */
  final double[] ends;

  final double[] toolPoint = new double[3];
  final Convex load;

  private final double[] centres;

  /** The least and then the greatest corner of a box round all parts. */
  final double[] bounds = new double[6];

  public Posture(Body body) {
    this.body = body;
    ends = new double[6 * body.parts()];
    centres = new double[3 * body.parts()];
    load = body.load().map(held -> new Convex(held.shape())).orElseGet(Convex::new);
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

  void updateBounds() {
    for (int i = 0; i < 3; i++) {
      double least = Double.POSITIVE_INFINITY;
      double greatest = Double.NEGATIVE_INFINITY;
      for (int part = 0; part < body.parts(); part++) {
        double a = ends[6 * part + i];
        double b = ends[6 * part + 3 + i];
        double centre = 0.5 * (a + b);
        double half = 0.5 * Math.abs(a - b) + body.radius(part);
        centres[3 * part + i] = centre;
        least = centre - half < least ? centre - half : least;
        greatest = centre + half > greatest ? centre + half : greatest;
      }
      bounds[i] = least;
      bounds[3 + i] = greatest;
    }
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
    double reach = gap + body.extent(part);
    return other.squaredDistanceFromBounds(
            centres[3 * part], centres[3 * part + 1], centres[3 * part + 2])
        <= reach * reach;
  }

  /** The same test for two parts. */
  public boolean mayBeWithin(double gap, int part, Posture other, int otherPart) {
    double x = centres[3 * part] - other.centres[3 * otherPart];
    double y = centres[3 * part + 1] - other.centres[3 * otherPart + 1];
    double z = centres[3 * part + 2] - other.centres[3 * otherPart + 2];
    double reach = gap + body.extent(part) + other.body.extent(otherPart);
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
    return solid
            .convex()
            .distanceTo(centres[3 * part], centres[3 * part + 1], centres[3 * part + 2])
        <= gap + body.extent(part);
  }

  private double squaredDistanceFromBounds(double x, double y, double z) {
    double dx = x < bounds[0] ? bounds[0] - x : x > bounds[3] ? x - bounds[3] : 0;
    double dy = y < bounds[1] ? bounds[1] - y : y > bounds[4] ? y - bounds[4] : 0;
    double dz = z < bounds[2] ? bounds[2] - z : z > bounds[5] ? z - bounds[5] : 0;
    return dx * dx + dy * dy + dz * dz;
  }
}
