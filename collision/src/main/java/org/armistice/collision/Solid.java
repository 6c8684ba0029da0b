package org.armistice.collision;

import org.armistice.kinematics.Pose;
import org.armistice.kinematics.Vec3;

/** A named shape that stands in the cell: an obstacle, or an object at rest. */
public record Solid(String name, Shape shape, Pose worldFromSolid) {

  /** The centre of its top face, where a tool grips it. */
  public Vec3 gripPoint() {
    return worldFromSolid.apply(new Vec3(0, 0, shape.halfExtents().z()));
  }
}
