package org.armistice.kinematics;

/** A point or a direction in space, in metres. */
public record Vec3(double x, double y, double z) {
  public static final Vec3 ZERO = new Vec3(0, 0, 0);
  public static final Vec3 X = new Vec3(1, 0, 0);
  public static final Vec3 Y = new Vec3(0, 1, 0);
  public static final Vec3 Z = new Vec3(0, 0, 1);

  /** Reads three numbers of a flat array. */
  public static Vec3 at(double[] flat, int offset) {
    return new Vec3(flat[offset], flat[offset + 1], flat[offset + 2]);
  }

  /** Writes three numbers of a flat array. */
  public void writeTo(double[] flat, int offset) {
    flat[offset] = x;
    flat[offset + 1] = y;
    flat[offset + 2] = z;
  }

  public Vec3 plus(Vec3 other) {
    return new Vec3(x + other.x, y + other.y, z + other.z);
  }

  public Vec3 minus(Vec3 other) {
    return new Vec3(x - other.x, y - other.y, z - other.z);
  }

  public Vec3 times(double factor) {
    return new Vec3(factor * x, factor * y, factor * z);
  }

  public double dot(Vec3 other) {
    return x * other.x + y * other.y + z * other.z;
  }

  public Vec3 cross(Vec3 other) {
    return new Vec3(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  public double norm() {
    return Math.sqrt(dot(this));
  }

  public double distanceTo(Vec3 other) {
    return minus(other).norm();
  }

  /** This direction with length one. */
  public Vec3 unit() {
    return times(1 / norm());
  }
}
