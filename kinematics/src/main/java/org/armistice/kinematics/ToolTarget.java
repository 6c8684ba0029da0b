package org.armistice.kinematics;

import java.util.Optional;

/**
 * Where a tool must be: a point and an axis that move with it, and where each belongs in the world.
 * The turn about that axis is free unless a second axis is given.
 *
 * @param point in the tool's frame: zero for the tool point, or the centre of a load
 * @param position where that point belongs
 * @param across at right angles to {@code along}
 */
public record ToolTarget(Vec3 point, Vec3 position, Axis along, Optional<Axis> across) {
  private static final Vec3 DOWN = new Vec3(0, 0, -1);

  /** A unit direction in the tool's frame, and the direction that it is to have in the world. */
  public record Axis(Vec3 inTool, Vec3 inWorld) {
    /** The cosine of the angle by which a tool misses it. */
    double cosine(Pose worldFromTool) {
      return worldFromTool.rotate(inTool).dot(inWorld);
    }
  }

  /** The tool point at a position, with the tool straight down. */
  public static ToolTarget down(Vec3 position) {
    return pointing(position, DOWN);
  }

  /** The tool point at a position, with the tool's z axis along a unit direction. */
  public static ToolTarget pointing(Vec3 position, Vec3 direction) {
    return new ToolTarget(Vec3.ZERO, position, new Axis(Vec3.Z, direction), Optional.empty());
  }

  /** The whole pose, which leaves nothing free. */
  public static ToolTarget exactly(Pose worldFromTool) {
    return pointing(worldFromTool.origin(), worldFromTool.zAxis())
        .turned(new Axis(Vec3.X, worldFromTool.xAxis()));
  }

  /** The same target with its free turn fixed. */
  public ToolTarget turned(Axis second) {
    return new ToolTarget(point, position, along, Optional.of(second));
  }

  /** The same orientation at another place. */
  public ToolTarget at(Vec3 elsewhere) {
    return new ToolTarget(point, elsewhere, along, across);
  }

  /** Whether a tool is within so many metres and radians of it. */
  public boolean isMetBy(Pose worldFromTool, double distance, double angle) {
    double cosine = Math.cos(angle);
    return worldFromTool.apply(point).distanceTo(position) <= distance
        && along.cosine(worldFromTool) >= cosine
        && (across.isEmpty() || across.get().cosine(worldFromTool) >= cosine);
  }

  /** Whether it is the usual kind, of {@link #down}. */
  public boolean isDown() {
    return equals(down(position));
  }
}
