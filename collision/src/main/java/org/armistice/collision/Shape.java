package org.armistice.collision;

import org.armistice.kinematics.Vec3;

/** The exact shape of an obstacle or an object, centred on its own frame. */
public sealed interface Shape {

  /** A box with these edge lengths. */
  record Box(Vec3 size) implements Shape {
    @Override
    public Vec3 halfExtents() {
      return size.times(0.5);
    }
  }

  /** A cylinder along z. */
  record Cylinder(double radius, double length) implements Shape {
    @Override
    public Vec3 halfExtents() {
      return new Vec3(radius, radius, length / 2);
    }
  }

  /** A ball. */
  record Sphere(double radius) implements Shape {
    @Override
    public Vec3 halfExtents() {
      return new Vec3(radius, radius, radius);
    }
  }

  /** How far the shape reaches along each of its axes. */
  Vec3 halfExtents();
}
