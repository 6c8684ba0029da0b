package org.armistice.kinematics;

import java.util.Comparator;
import java.util.stream.Stream;

/**
 * A rigid transform: a frame's three axes and its origin, seen from another frame.
 *
 * <p>A pose named {@code aFromB} maps coordinates of frame B to frame A, so that {@code
 * aFromB.times(bFromC)} is {@code aFromC}. In flat arrays a pose takes {@link #SIZE} numbers, in
 * the order of this record.
 */
public record Pose(Vec3 xAxis, Vec3 yAxis, Vec3 zAxis, Vec3 origin) {
  public static final int SIZE = 12;
  public static final Pose IDENTITY = translation(Vec3.ZERO);

  public static Pose translation(Vec3 xyz) {
    return new Pose(Vec3.X, Vec3.Y, Vec3.Z, xyz);
  }

  /** A position with fixed-axis roll, pitch and yaw, as in URDF. */
  public static Pose of(Vec3 xyz, Vec3 rpy) {
    return translation(xyz)
        .times(rotation(Vec3.Z, rpy.z()))
        .times(rotation(Vec3.Y, rpy.y()))
        .times(rotation(Vec3.X, rpy.x()));
  }

  /** A turn about a unit axis through the origin. */
  public static Pose rotation(Vec3 axis, double angle) {
    return new Pose(
        turned(Vec3.X, axis, angle),
        turned(Vec3.Y, axis, angle),
        turned(Vec3.Z, axis, angle),
        Vec3.ZERO);
  }

  /** Rodrigues' formula. */
  private static Vec3 turned(Vec3 v, Vec3 axis, double angle) {
    double cos = Math.cos(angle);
    return v.times(cos)
        .plus(axis.cross(v).times(Math.sin(angle)))
        .plus(axis.times(axis.dot(v) * (1 - cos)));
  }

  /** Reads a pose of a flat array. */
  public static Pose at(double[] flat, int offset) {
    return new Pose(
        Vec3.at(flat, offset),
        Vec3.at(flat, offset + 3),
        Vec3.at(flat, offset + 6),
        Vec3.at(flat, offset + 9));
  }

  /** Writes this pose into a flat array. */
  public void writeTo(double[] flat, int offset) {
    xAxis.writeTo(flat, offset);
    yAxis.writeTo(flat, offset + 3);
    zAxis.writeTo(flat, offset + 6);
    origin.writeTo(flat, offset + 9);
  }

  public Vec3 rotate(Vec3 direction) {
    return xAxis
        .times(direction.x())
        .plus(yAxis.times(direction.y()))
        .plus(zAxis.times(direction.z()));
  }

  public Vec3 apply(Vec3 point) {
    return rotate(point).plus(origin);
  }

  public Pose times(Pose other) {
    return new Pose(
        rotate(other.xAxis), rotate(other.yAxis), rotate(other.zAxis), apply(other.origin));
  }

  public Pose inverse() {
    return new Pose(
        unrotate(Vec3.X), unrotate(Vec3.Y), unrotate(Vec3.Z), unrotate(origin).times(-1));
  }

  private Vec3 unrotate(Vec3 direction) {
    return new Vec3(xAxis.dot(direction), yAxis.dot(direction), zAxis.dot(direction));
  }

  /** The same orientation at another place. */
  public Pose withOrigin(Vec3 xyz) {
    return new Pose(xAxis, yAxis, zAxis, xyz);
  }

  /** The rotation vector, in the outer frame, that turns these axes into another pose's. */
  public Vec3 turnTo(Pose other) {
    Vec3 sine =
        xAxis
            .cross(other.xAxis)
            .plus(yAxis.cross(other.yAxis))
            .plus(zAxis.cross(other.zAxis))
            .times(0.5);
    double cosine =
        0.5 * (xAxis.dot(other.xAxis) + yAxis.dot(other.yAxis) + zAxis.dot(other.zAxis) - 1);
    double angle = Math.atan2(sine.norm(), cosine);
    if (sine.norm() > 1e-9 || cosine > 0) {
      return sine.norm() > 0 ? sine.times(angle / sine.norm()) : sine;
    }
    // After half a turn, the sum of an axis and its image lies along the axis of the turn.
    return Stream.of(xAxis.plus(other.xAxis), yAxis.plus(other.yAxis), zAxis.plus(other.zAxis))
        .max(Comparator.comparingDouble(Vec3::norm))
        .orElseThrow()
        .unit()
        .times(angle);
  }

  /** This pose shifted, and turned about its own origin by a rotation vector of the outer frame. */
  public Pose moved(Vec3 shift, Vec3 turn) {
    double angle = turn.norm();
    Pose turned = angle == 0 ? this : rotation(turn.times(1 / angle), angle).times(this);
    return turned.withOrigin(origin.plus(shift));
  }

  /** The heading of the x axis about the vertical. */
  public double yaw() {
    return Math.atan2(xAxis.y(), xAxis.x());
  }
}
