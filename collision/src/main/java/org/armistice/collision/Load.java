package org.armistice.collision;

import java.util.Optional;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.ToolTarget;
import org.armistice.kinematics.Vec3;

/**
 * An object in a robot's tool.
 *
 * @param liftedFrom where its centre rested before the grip
 * @param shared whether several robots hold it, each as its load
 */
public record Load(
    String name, Shape shape, Pose toolFromLoad, Vec3 liftedFrom, boolean shared, Face face) {
  /** The load that one robot holds. */
  public Load(String name, Shape shape, Pose toolFromLoad, Vec3 liftedFrom) {
    this(name, shape, toolFromLoad, liftedFrom, false, Face.TOP);
  }

  /** The load of a tool that holds an object just where both are, together with other tools. */
  public static Load heldTogether(Solid object, Pose worldFromTool) {
    Pose grasp = worldFromTool.inverse().times(object.worldFromSolid());
    return new Load(
        object.name(),
        object.shape(),
        grasp,
        object.worldFromSolid().origin(),
        true,
        object.face());
  }

  /**
   * The load that an object becomes when a tool grips it. The grip centres it on the tool point.
   */
  public static Load gripped(Solid object, Pose worldFromTool) {
    Pose grasp = worldFromTool.inverse().times(object.worldFromSolid());
    Pose centred = grasp.withOrigin(grasp.rotate(object.face().centre(object.shape())).times(-1));
    return new Load(
        object.name(),
        object.shape(),
        centred,
        object.worldFromSolid().origin(),
        false,
        object.face());
  }

  /** Where the tool must be to stand this load upright with its centre at a point. */
  public ToolTarget placing(Vec3 centre, Optional<Double> yaw) {
    ToolTarget upright =
        face == Face.TOP
            ? ToolTarget.down(centre.plus(face.centre(shape)))
            : new ToolTarget(
                toolFromLoad.origin(),
                centre,
                new ToolTarget.Axis(toolFromLoad.zAxis(), Vec3.Z),
                Optional.empty());
    return yaw.map(
            angle ->
                new ToolTarget.Axis(toolFromLoad.xAxis(), Pose.rotation(Vec3.Z, angle).xAxis()))
        .map(upright::turned)
        .orElse(upright);
  }

  /** Where the tool point was in the grip. Of a side grip, only while the tool has not turned. */
  public Vec3 toolPointAtLift(Pose worldFromTool) {
    return face == Face.TOP
        ? liftedFrom.plus(face.centre(shape))
        : liftedFrom.minus(worldFromTool.rotate(toolFromLoad.origin()));
  }

  /** The object that this load becomes when it is released: upright, with the yaw that it has. */
  public Solid released(Pose worldFromTool, Vec3 centre) {
    return new Solid(
        name,
        shape,
        Pose.of(centre, new Vec3(0, 0, worldFromTool.times(toolFromLoad).yaw())),
        face);
  }
}
