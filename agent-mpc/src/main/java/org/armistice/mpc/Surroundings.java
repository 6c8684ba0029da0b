package org.armistice.mpc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.armistice.agent.Situation;
import org.armistice.cell.Bodies;
import org.armistice.cell.Cell;
import org.armistice.collision.Body;
import org.armistice.collision.Load;
import org.armistice.collision.Posture;
import org.armistice.collision.Scenery;
import org.armistice.collision.Spacing;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Vec3;
import org.armistice.mpc.route.FreeSpace;
import org.armistice.transport.Prediction;

/** One round's view of what is round a robot, in the forms that the planner's parts ask for. */
final class Surroundings {
  /** The MPC lifts a motion that only grazes the table, so a quick look ignores this much. */
  private static final double GRAZE = 0.04;

  final Situation situation;
  final Body body;
  final Traffic traffic;

  private final Cell cell;
  private final Bodies bodies;
  private final Function<String, Body> trunks;
  private final Spacing spacing;

  /** Which other robots count as standing where their plans end. The rest count by their bases. */
  enum Robots {
    /** Those that cannot be asked to make room. */
    STUCK,
    ALL
  }

  Surroundings(
      Cell cell, Body body, Bodies bodies, Function<String, Body> trunks, Situation situation) {
    this.cell = cell;
    this.body = body;
    this.bodies = bodies;
    this.trunks = trunks;
    this.situation = situation;
    traffic = new Traffic(cell, body, situation);
    spacing = new Spacing(cell.clearance(), cell.safety().trackingTolerance());
  }

  /** What the MPC keeps between robots that are slow. */
  double room() {
    return spacing.betweenRobots() + cell.mpc().margin();
  }

  Body bodyOf(String robot, Optional<Load> load) {
    return bodies.of(robot, load);
  }

  /** The space among all scenery, for a robot that may set its load down at {@code destination}. */
  FreeSpace space(Robots robots, Optional<Vec3> destination) {
    return new FreeSpace(
        body,
        situation.scenery(),
        spacing,
        destination,
        standing(robots),
        0.8 * cell.mpc().margin());
  }

  /** The space among only those things that the MPC cannot get round by itself. */
  FreeSpace coarseSpace() {
    OptionalDouble table = cell.tableHeight().stream().map(height -> height - GRAZE).findAny();
    Scenery scenery = new Scenery(table, situation.scenery().obstacles(), List.of());
    return new FreeSpace(
        body,
        scenery,
        spacing,
        Optional.empty(),
        standing(Robots.STUCK),
        0.5 * cell.mpc().margin());
  }

  private List<Posture> standing(Robots robots) {
    List<Posture> postures = new ArrayList<>();
    for (Prediction neighbour : situation.neighbours()) {
      boolean whole = robots == Robots.ALL || !neighbour.movable();
      Body shape =
          whole ? bodies.of(neighbour.robot(), neighbour.load()) : trunks.apply(neighbour.robot());
      postures.add(shape.at(neighbour.trajectory().endPosition()));
    }
    return postures;
  }

  /**
   * The robots that cannot make room, and where they end up. When it changes, old answers are void.
   */
  List<JointVector> stuckRobots() {
    return situation.neighbours().stream()
        .filter(other -> !other.movable())
        .map(other -> other.trajectory().endPosition())
        .toList();
  }
}
