package org.armistice.urdf;

import java.util.stream.IntStream;
import org.armistice.kinematics.Capsule;
import org.armistice.kinematics.Vec3;

/** Samples the outer surface of a set of capsules: what the planner will take the link to be. */
final class Hull {
  private final int around;
  private final int rings;
  private final double[] cosines;
  private final double[] sines;
  private final double[] normal = new double[3];

  /** Receives a piece of the surface. */
  interface Visitor {
    /**
     * @param along the share of the way along the capsule's axis at which the piece lies
     * @param normal outwards; valid during the call only
     */
    void visit(int capsule, double along, double[] normal, double area, double slack);
  }

  /**
   * A ring has {@code around} samples. Each cap has {@code rings} rings, and the tube twice that.
   */
  Hull(int around, int rings) {
    this.around = around;
    this.rings = rings;
    double half = Math.PI / around;
    cosines = IntStream.range(0, 2 * around).mapToDouble(i -> StrictMath.cos(i * half)).toArray();
    sines = IntStream.range(0, 2 * around).mapToDouble(i -> StrictMath.sin(i * half)).toArray();
  }

  /**
   * Visits the pieces that no other capsule hides. On a sphere, bands of equal height have equal
   * areas, so the caps' rings are spaced evenly along the axis.
   *
   * @param phase in (0, 1): where in its band each ring lies
   */
  void visit(CapsuleSet capsules, Grid slack, double phase, Visitor visitor) {
    for (int c = 0; c < capsules.size(); c++) {
      Capsule capsule = capsules.get(c);
      Vec3 axis = capsule.to().minus(capsule.from());
      double length = axis.norm();
      double radius = capsule.radius();
      Vec3 w = length > 1e-9 ? axis.unit() : Vec3.Z;
      Vec3 u = (Math.abs(w.x()) < 0.7 ? Vec3.X : Vec3.Y).cross(w).unit();
      Vec3 v = w.cross(u);
      for (int ring = 0; ring < 4 * rings; ring++) {
        double place = (ring + phase) / rings - 2;
        double along = Math.max(0, Math.min(1, (place + 1) / 2));
        double rise = place - (2 * along - 1);
        double spread = Math.sqrt(1 - rise * rise);
        double height = (Math.abs(place) > 1 ? radius : length / 2) / rings;
        double area = 2 * Math.PI * radius * height / around;
        Vec3 centre = capsule.from().plus(axis.times(along));
        for (int i = (ring + (int) (16 * phase)) % 2; i < 2 * around; i += 2) {
          double a = spread * cosines[i];
          double b = spread * sines[i];
          normal[0] = a * u.x() + b * v.x() + rise * w.x();
          normal[1] = a * u.y() + b * v.y() + rise * w.y();
          normal[2] = a * u.z() + b * v.z() + rise * w.z();
          double x = centre.x() + radius * normal[0];
          double y = centre.y() + radius * normal[1];
          double z = centre.z() + radius * normal[2];
          if (!hidden(capsules, c, x, y, z)) {
            visitor.visit(c, along, normal, area, slack.at(x, y, z));
          }
        }
      }
    }
  }

  /** Of two surfaces that coincide, the earlier capsule's counts. */
  private static boolean hidden(CapsuleSet capsules, int own, double x, double y, double z) {
    for (int c = 0; c < capsules.size(); c++) {
      if (c != own && capsules.gap(c, x, y, z) < (c < own ? 1e-9 : -1e-9)) {
        return true;
      }
    }
    return false;
  }
}
