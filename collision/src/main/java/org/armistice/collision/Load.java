package org.armistice.collision;

import org.armistice.kinematics.Pose;
import org.armistice.kinematics.Vec3;

/**
 * An object in a robot's tool.
 *
 * @param liftedFrom where its centre rested before the grip
 * @param shared whether several robots hold it, each as its load
 */
public record Load(String name, Shape shape, Pose toolFromLoad, Vec3 liftedFrom, boolean shared) {
  /** The load that one robot holds. */
  public Load(String name, Shape shape, Pose toolFromLoad, Vec3 liftedFrom) {
    this(name, shape, toolFromLoad, liftedFrom, false);
  }

  /** The load of a tool that holds an object just where both are, together with other tools. */
  public static Load heldTogether(Solid object, Pose worldFromTool) {
    Pose grasp = worldFromTool.inverse().times(object.worldFromSolid());
    return new Load(object.name(), object.shape(), grasp, object.worldFromSolid().origin(), true);
  }

  /**
   * The load that an object becomes when a tool grips it. The grip centres it on the tool point.
   */
  public static Load gripped(Solid object, Pose worldFromTool) {
    Pose grasp = worldFromTool.inverse().times(object.worldFromSolid());
    Pose centred = grasp.withOrigin(grasp.zAxis().times(-object.shape().halfExtents().z()));
    return new Load(object.name(), object.shape(), centred, object.worldFromSolid().origin());
  }

  /** Where the tool point must be to put this load's centre at a point. */
  public Vec3 toolPointToPlaceAt(Vec3 centre) {
    return centre.plus(new Vec3(0, 0, shape.halfExtents().z()));
  }

  /** The object that this load becomes when it is released: upright, with the yaw that it has. */
  public Solid released(Pose worldFromTool, Vec3 centre) {
    return new Solid(
        name, shape, Pose.of(centre, new Vec3(0, 0, worldFromTool.times(toolFromLoad).yaw())));
  }
}
