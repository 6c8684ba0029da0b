package org.armistice.planners.mobile;

import org.armistice.kinematics.JointVector;

/** A point or a direction on the floor, in metres. */
public record Point(double x, double y) {
  static final Point ORIGIN = new Point(0, 0);

  /** The x and y of a robot's pose or speed. */
  static Point of(JointVector q) {
    return new Point(q.get(0), q.get(1));
  }

  static Point polar(double length, double angle) {
    return new Point(length * Math.cos(angle), length * Math.sin(angle));
  }

  Point plus(Point other) {
    return new Point(x + other.x, y + other.y);
  }

  Point minus(Point other) {
    return new Point(x - other.x, y - other.y);
  }

  Point times(double factor) {
    return new Point(factor * x, factor * y);
  }

  double dot(Point other) {
    return x * other.x + y * other.y;
  }

  /** Positive if the other lies to the left of this direction. */
  double cross(Point other) {
    return x * other.y - y * other.x;
  }

  double norm() {
    return Math.sqrt(dot(this));
  }

  double distanceTo(Point other) {
    return minus(other).norm();
  }

  double angle() {
    return Math.atan2(y, x);
  }

  /** This direction with length one. Any direction serves for a vector that has none. */
  Point unit() {
    double length = norm();
    return length < 1e-12 ? new Point(1, 0) : times(1 / length);
  }

  Point towards(Point other, double fraction) {
    return plus(other.minus(this).times(fraction));
  }

  /** The point of a segment that is nearest to this one. */
  Point nearestOn(Point from, Point to) {
    Point along = to.minus(from);
    double fraction = minus(from).dot(along) / (along.dot(along) + 1e-30);
    return from.towards(to, Math.max(0, Math.min(1, fraction)));
  }

  /** The same angle, between −π and π. */
  static double wrapped(double angle) {
    return angle - 2 * Math.PI * Math.rint(angle / (2 * Math.PI));
  }
}
