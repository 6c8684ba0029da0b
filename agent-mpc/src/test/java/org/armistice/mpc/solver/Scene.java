package org.armistice.mpc.solver;

import java.util.List;
import java.util.Optional;
import org.armistice.cell.Cell;
import org.armistice.cell.CellLoader;
import org.armistice.cell.InvalidCellException;
import org.armistice.cell.Robot;
import org.armistice.collision.Body;
import org.armistice.collision.Load;
import org.armistice.collision.Scenery;
import org.armistice.collision.Shape;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.Trajectory;
import org.armistice.kinematics.Vec3;

/** Two arms that face each other across a post, and requests for the first. */
final class Scene {
  private static final String CELL =
      """
      version: 1
      name: scene
      table: {height: 0}
      obstacles:
      - {name: post, cylinder: {radius: 0.04, length: 0.3}, xyz: [0.45, 0.3, 0.15]}
      objects:
      - {name: part, box: [0.1, 0.1, 0.1], xyz: [0.4, -0.3, 0.05]}
      robots:
      - name: own
        model: ur5e
        tool: {length: 0.12, radius: 0.03}
        limits: {velocity: 3, acceleration: 6}
        home: [2.2, -1.76, 2.18, -1.99, -1.57, 0]
      - name: other
        model: panda
        base: {xyz: [-0.95, 0, 0]}
        limits: {acceleration: 5}
        home: [1.5, 0.19, 0.12, -1.66, 0, 1.88, 0.78]
      """;

  final Cell cell;
  final Robot robot;
  final Body other;

  Scene(String... overrides) throws InvalidCellException {
    cell = CellLoader.parse("scene", CELL, List.of(overrides));
    robot = cell.robots().get(0);
    other = new Body("other", cell.robots().get(1).arm(), Optional.empty());
  }

  Request request(
      JointVector from, JointVector to, Trajectory neighbour, boolean loaded, boolean repelled) {
    Load load =
        new Load(
            "load",
            new Shape.Box(new Vec3(0.05, 0.07, 0.04)),
            Pose.translation(new Vec3(0, 0, 0.02)),
            Vec3.ZERO);
    Body body = new Body("own", robot.arm(), loaded ? Optional.of(load) : Optional.empty());
    return new Request(
        0,
        Trajectory.rest(0, from),
        Optional.of(to),
        to,
        body,
        new Scenery(cell.tableHeight(), cell.obstacles(), cell.objects()).near(body, 0.1),
        List.of(),
        new Funnel(Optional.empty(), new Vec3(0.4, -0.3, 0.1), true, 0.08, 4),
        List.of(new Request.Neighbour(other, neighbour, 0)),
        repelled ? List.of("other") : List.of(),
        0,
        0,
        1);
  }
}
