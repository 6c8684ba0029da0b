package org.armistice.planners.mobile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A part of the floor that a robot's centre must stay out of: all points within a radius of a
 * convex polygon.
 *
 * @param name the robot or solid that it stands for
 * @param corners anticlockwise; one makes a disc and two a stadium
 */
record Footprint(String name, List<Point> corners, double radius) {
  /** The half-plane normal · p ≥ offset, which holds nothing of the footprint. */
  record Side(Point normal, double offset) {
    double gap(Point point) {
      return normal.dot(point) - offset;
    }
  }

  static Footprint disc(String name, Point centre, double radius) {
    return new Footprint(name, List.of(centre), radius);
  }

  /** The footprint round the convex hull of some points, by Andrew's monotone chain. */
  static Footprint around(String name, List<Point> points, double radius) {
    List<Point> sorted =
        points.stream()
            .distinct()
            .sorted(Comparator.comparingDouble(Point::x).thenComparingDouble(Point::y))
            .toList();
    List<Point> hull = new ArrayList<>();
    for (int pass = 0; pass < 2 && sorted.size() > 1; pass++) {
      int base = hull.size();
      for (int i = 0; i < sorted.size(); i++) {
        Point next = sorted.get(pass == 0 ? i : sorted.size() - 1 - i);
        while (hull.size() >= base + 2 && !turnsLeft(hull, next)) {
          hull.remove(hull.size() - 1);
        }
        hull.add(next);
      }
      hull.remove(hull.size() - 1);
    }
    return new Footprint(name, hull.isEmpty() ? sorted : hull, radius);
  }

  private static boolean turnsLeft(List<Point> hull, Point next) {
    Point before = hull.get(hull.size() - 2);
    return hull.get(hull.size() - 1).minus(before).cross(next.minus(before)) > 1e-12;
  }

  Footprint grown(double by) {
    return new Footprint(name, corners, radius + by);
  }

  /** The distance of a point; negative inside. */
  double gap(Point point) {
    return facing(point).gap(point);
  }

  /** The distance of a segment; negative if it enters. */
  double gap(Point from, Point to) {
    Side side = facing(from, to);
    return Math.min(side.gap(from), side.gap(to));
  }

  /** A quick test on the boxes round the two: false means that a segment stays outside. */
  boolean mayMeet(Point from, Point to) {
    double west = Math.min(from.x(), to.x()) - radius;
    double east = Math.max(from.x(), to.x()) + radius;
    double south = Math.min(from.y(), to.y()) - radius;
    double north = Math.max(from.y(), to.y()) + radius;
    int beyondAll = 0b1111;
    for (int i = 0; i < corners.size() && beyondAll != 0; i++) {
      Point corner = corners.get(i);
      beyondAll &=
          (corner.x() < west ? 1 : 0)
              | (corner.x() > east ? 2 : 0)
              | (corner.y() < south ? 4 : 0)
              | (corner.y() > north ? 8 : 0);
    }
    return beyondAll == 0;
  }

  /** The half-plane that a point lies deepest in. */
  Side facing(Point point) {
    return side(outwards(point));
  }

  /** The half-plane that a whole segment lies deepest in, if it is outside. */
  Side facing(Point from, Point to) {
    Point best = outwards(from);
    best = shorter(best, outwards(to));
    for (Point corner : corners) {
      best = shorter(best, corner.nearestOn(from, to).minus(corner));
    }
    return side(best);
  }

  /** From the outline's nearest point to this one, reversed for a point inside the polygon. */
  private Point outwards(Point point) {
    Point previous = corners.get(corners.size() - 1);
    Point best = point.minus(previous);
    boolean inside = corners.size() > 2;
    for (int i = 0; i < corners.size() && corners.size() > 1; i++) {
      Point corner = corners.get(i);
      best = shorter(best, point.minus(point.nearestOn(previous, corner)));
      inside &= corner.minus(previous).cross(point.minus(previous)) > 0;
      previous = corner;
    }
    return inside ? best.times(-1) : best;
  }

  private Side side(Point direction) {
    Point normal = direction.unit();
    double farthest = Double.NEGATIVE_INFINITY;
    for (Point corner : corners) {
      farthest = Math.max(farthest, normal.dot(corner));
    }
    return new Side(normal, farthest + radius);
  }

  private static Point shorter(Point a, Point b) {
    return b.dot(b) < a.dot(a) ? b : a;
  }
}
