package org.armistice.urdf;

import java.util.List;
import java.util.stream.IntStream;
import org.armistice.kinematics.Capsule;
import org.armistice.kinematics.Vec3;

/** The capsules of one link while they are being fitted, as numbers that a descent can change. */
final class CapsuleSet {
  /** A capsule is its two ends and then its radius. */
  static final int SIZE = 7;

  static final int RADIUS = 6;

  final double[] numbers;

  /** After {@link #gap}: the nearest point's share of the way along the axis. */
  double along;

  /** After {@link #gap}: from that point to the one asked about. */
  final double[] offset = new double[3];

  CapsuleSet(List<Capsule> capsules) {
    numbers = new double[SIZE * capsules.size()];
    for (int c = 0; c < capsules.size(); c++) {
      capsules.get(c).from().writeTo(numbers, SIZE * c);
      capsules.get(c).to().writeTo(numbers, SIZE * c + 3);
      numbers[SIZE * c + RADIUS] = capsules.get(c).radius();
    }
  }

  int size() {
    return numbers.length / SIZE;
  }

  Capsule get(int capsule) {
    int at = SIZE * capsule;
    return new Capsule(Vec3.at(numbers, at), Vec3.at(numbers, at + 3), numbers[at + RADIUS]);
  }

  List<Capsule> toList() {
    return IntStream.range(0, size()).mapToObj(this::get).toList();
  }

  double gap(int capsule, Vec3 point) {
    return gap(capsule, point.x(), point.y(), point.z());
  }

  /** The signed distance of a point from a capsule's surface, negative inside. */
  double gap(int capsule, double x, double y, double z) {
    double[] n = numbers;
    int at = SIZE * capsule;
    double ux = n[at + 3] - n[at];
    double uy = n[at + 4] - n[at + 1];
    double uz = n[at + 5] - n[at + 2];
    double px = x - n[at];
    double py = y - n[at + 1];
    double pz = z - n[at + 2];
    double t = (px * ux + py * uy + pz * uz) / (ux * ux + uy * uy + uz * uz + 1e-30);
    along = t < 0 ? 0 : t > 1 ? 1 : t;
    offset[0] = px -= along * ux;
    offset[1] = py -= along * uy;
    offset[2] = pz -= along * uz;
    return Math.sqrt(px * px + py * py + pz * pz) - n[at + RADIUS];
  }

  /** The capsule with the least gap from a point. */
  int nearest(Vec3 point) {
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int c = 0; c < size() && size() > 1; c++) {
      double gap = gap(c, point);
      if (gap < least) {
        least = gap;
        nearest = c;
      }
    }
    return nearest;
  }

  /** Widens the nearest capsule until it holds a point. */
  void include(Vec3 point) {
    int capsule = nearest(point);
    numbers[SIZE * capsule + RADIUS] += Math.max(0, gap(capsule, point));
  }
}
