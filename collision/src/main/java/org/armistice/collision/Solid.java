package org.armistice.collision;

import org.armistice.kinematics.Pose;
import org.armistice.kinematics.ToolTarget;
import org.armistice.kinematics.Vec3;

/**
 * A named shape that stands in the cell: an obstacle, or an object at rest.
 *
 * @param face where a tool grips it
 */
public record Solid(String name, Shape shape, Pose worldFromSolid, Face face) {

  /** An obstacle, or an object that is gripped from above. */
  public Solid(String name, Shape shape, Pose worldFromSolid) {
    this(name, shape, worldFromSolid, Face.TOP);
  }

  /** The centre of the face on which a tool grips it. */
  public Vec3 gripPoint() {
    return worldFromSolid.apply(face.centre(shape));
  }

  /** Where a tool grips it: straight down on its top, or square to its side. */
  public ToolTarget grip() {
    return face == Face.TOP
        ? ToolTarget.down(gripPoint())
        : ToolTarget.pointing(gripPoint(), worldFromSolid.rotate(face.outwards()).times(-1));
  }

  /** The same solid in another pose. */
  public Solid at(Pose elsewhere) {
    return new Solid(name, shape, elsewhere, face);
  }
}
