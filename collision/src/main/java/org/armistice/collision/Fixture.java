package org.armistice.collision;

import org.armistice.kinematics.Vec3;

/**
 * A solid made ready for distance queries.
 *
 * @param obstacle whether robots keep the clearance from it; an object they need only not touch
 * @param extent the radius of the ball round its centre that contains it
 */
public record Fixture(Solid solid, boolean obstacle, Convex convex, double extent, Vec3 gripPoint) {

  public static Fixture obstacle(Solid solid) {
    return of(solid, true);
  }

  static Fixture of(Solid solid, boolean obstacle) {
    return new Fixture(
        solid, obstacle, new Convex(solid), solid.shape().halfExtents().norm(), solid.gripPoint());
  }
}
