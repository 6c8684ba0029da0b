package org.armistice.mpc;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.armistice.cell.Cell;
import org.armistice.collision.Body;
import org.armistice.kinematics.Arm;
import org.armistice.kinematics.Link;
import org.armistice.kinematics.RobotModel;

/** The links of each robot that stay put however it makes room: those up to its first joint. */
final class Trunks implements Function<String, Body> {
  private final Cell cell;
  private final Map<String, Body> known = new HashMap<>();

  Trunks(Cell cell) {
    this.cell = cell;
  }

  @Override
  public Body apply(String robot) {
    return known.computeIfAbsent(robot, this::trunk);
  }

  private Body trunk(String name) {
    Arm arm = cell.robot(name).orElseThrow().arm();
    RobotModel model = arm.model();
    List<Link> links = model.links().stream().filter(link -> link.frame() <= 1).toList();
    RobotModel trunk =
        new RobotModel(model.name(), model.joints(), links, model.lastJointFromTip(), List.of());
    return new Body(
        name,
        new Arm(trunk, arm.worldFromBase(), arm.velocity(), arm.acceleration()),
        Optional.empty());
  }
}
