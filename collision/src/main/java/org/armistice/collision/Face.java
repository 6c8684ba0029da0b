package org.armistice.collision;

import org.armistice.kinematics.Vec3;

/** The side of an object, in its own frame, on whose centre a tool grips it. */
public enum Face {
  TOP(0, 0, 1),
  PLUS_X(1, 0, 0),
  MINUS_X(-1, 0, 0),
  PLUS_Y(0, 1, 0),
  MINUS_Y(0, -1, 0);

  private final int x;
  private final int y;
  private final int z;

  Face(int x, int y, int z) {
    this.x = x;
    this.y = y;
    this.z = z;
  }

  Vec3 outwards() {
    return new Vec3(x, y, z);
  }

  Vec3 centre(Shape shape) {
    Vec3 half = shape.halfExtents();
    return new Vec3(x * half.x(), y * half.y(), z * half.z());
  }
}
