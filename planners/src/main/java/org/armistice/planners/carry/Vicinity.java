package org.armistice.planners.carry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.armistice.agent.Situation;
import org.armistice.cell.Bodies;
import org.armistice.cell.Cell;
import org.armistice.cell.Robot;
import org.armistice.collision.Body;
import org.armistice.collision.Fixture;
import org.armistice.collision.Posture;
import org.armistice.collision.Scenery;
import org.armistice.collision.Solid;
import org.armistice.collision.Spacing;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Polyline;
import org.armistice.transport.Directive;

/** Puts what a round says of the cell into the forms that one carrying arm's planner asks for. */
final class Vicinity {
  /** Points of interest see a moving obstacle where it is after these many seconds. */
  private static final List<Double> SOON = List.of(0.0, 0.5, 1.0);

  /** Postures of another robot's way are this many radians apart. */
  private static final double WAY_STEP = 0.2;

  private static final double FAR = 0.6;

  final Body body;
  final Spacing spacing;
  private final Bodies bodies;
  private final Solid object;

  Vicinity(Cell cell, Robot robot) {
    body = new Body(robot.name(), robot.arm(), robot.load());
    spacing = new Spacing(cell.clearance(), cell.safety().trackingTolerance());
    bodies = new Bodies(cell);
    object = cell.carry().orElseThrow().object();
  }

  Refuge refuge(Situation situation, Formation formation, double speed) {
    List<Posture> ways = new ArrayList<>();
    for (Directive.Way way : situation.directive().yieldsTo()) {
      Body other = bodies.of(way.robot(), way.load());
      Polyline.sampled(way.postures(), WAY_STEP).forEach(q -> ways.add(other.at(q)));
    }
    Scenery scenery = situation.scenery();
    List<Fixture> solids =
        Stream.concat(scenery.obstacles().stream(), scenery.objects().stream())
            .filter(solid -> !solid.name().equals(object.name()))
            .map(solid -> Fixture.obstacle(solid))
            .toList();
    return new Refuge(formation, object, spacing, situation, solids, ways, Math.max(speed, 1e-3));
  }

  PointsOfInterest.Around around(
      Situation situation, Optional<JointVector> destination, double toGo) {
    double now = situation.switchTime();
    List<Fixture> passing =
        situation.scenery().moving().stream()
            .flatMap(obstacle -> SOON.stream().map(later -> obstacle.at(now + later)))
            .distinct()
            .map(solid -> Fixture.obstacle(solid))
            .toList();
    List<Posture> robots =
        situation.neighbours().stream()
            .filter(other -> !other.robot().equals(body.robot()))
            .map(
                other ->
                    bodies.of(other.robot(), other.load()).at(other.trajectory().endPosition()))
            .toList();
    return new PointsOfInterest.Around(
        situation.scenery().tableHeight(),
        situation.scenery().near(body, FAR),
        passing,
        robots,
        destination.map(body::at),
        toGo);
  }
}
