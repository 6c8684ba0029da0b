package org.armistice.planners.fabrics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.armistice.agent.Situation;
import org.armistice.cell.Bodies;
import org.armistice.cell.Cell;
import org.armistice.cell.FabricsSettings;
import org.armistice.collision.Body;
import org.armistice.collision.Distance;
import org.armistice.collision.MovingObstacle;
import org.armistice.collision.Posture;
import org.armistice.collision.Scenery;
import org.armistice.collision.Survey;
import org.armistice.kinematics.Vec3;
import org.armistice.transport.Prediction;

/**
 * Sets up a round's rollout: who takes part, and what each is expected to do under the cell's mode.
 */
final class Cast {
  /** H Δt of Bakker et al., eq. 9, in seconds. */
  private static final double EXTRAPOLATION = 0.3;

  /** Robots farther apart than this cannot matter within a rollout. */
  private static final double SIGHT = 0.5;

  /** A neighbour in the rollout, with the newest stance heard from it if it is under fabrics. */
  record Neighbour(Actor actor, Prediction prediction, Optional<Stance> stance, double gap) {}

  private final Cell cell;
  private final Bodies bodies;
  private final Map<String, Body> wornBy = new HashMap<>();
  private final Map<String, List<Fabric>> fabrics = new HashMap<>();
  private final Distance distance = new Distance();

  Cast(Cell cell, Bodies bodies) {
    this.cell = cell;
    this.bodies = bodies;
  }

  Actor own(Body body, Situation situation) {
    return new Actor(body.robot(), fabric(body, 0), situation.committed(), situation.switchTime());
  }

  /**
   * The neighbours in sight. Each starts where its newest plan has it. That plan is its own last
   * rollout, which so stands in for any message that has been lost since.
   */
  List<Neighbour> neighbours(Posture own, Situation situation) {
    List<Neighbour> found = new ArrayList<>();
    List<Prediction> all = situation.neighbours();
    Map<String, Integer> copies = new HashMap<>();
    for (int i = 0; i < all.size(); i++) {
      Prediction other = all.get(i);
      // Of a robot's committed plan and its newly admitted one, the second is the likelier.
      boolean outdated =
          other.movable() && i + 1 < all.size() && all.get(i + 1).robot().equals(other.robot());
      Body body = bodies.of(other.robot(), other.load());
      double gap =
          Survey.gap(
              own, body.at(other.trajectory().position(situation.switchTime())), SIGHT, distance);
      if (!outdated && gap < SIGHT) {
        Fabric fabric = fabric(body, copies.merge(other.robot(), 1, Integer::sum) - 1);
        Actor actor = new Actor(other.robot(), fabric, other.trajectory(), situation.switchTime());
        Optional<Stance> stance =
            other.note().filter(note -> other.movable()).flatMap(note -> note.read(Stance.CODEC));
        actor.motive = motive(actor, other, stance);
        found.add(new Neighbour(actor, other, stance, gap));
      }
    }
    return found;
  }

  private Actor.Motive motive(Actor actor, Prediction other, Optional<Stance> stance) {
    Optional<Attractor> attractor = stance.filter(told -> !told.stuck()).flatMap(Stance::attractor);
    if (cell.fabrics().mode() == FabricsSettings.Mode.REACTIVE) {
      return new Actor.Motive.Coasting();
    } else if (attractor.isEmpty()) {
      return new Actor.Motive.Plan(other.trajectory());
    } else if (cell.fabrics().mode() == FabricsSettings.Mode.ROLLOUT) {
      return new Actor.Motive.Policy(attractor.get(), stance.orElseThrow().speedShare());
    }
    Vec3 estimate = actor.hand.plus(actor.handSpeed.times(EXTRAPOLATION));
    return new Actor.Motive.Policy(new Attractor.Hand(estimate, Attractor.USUAL), 1);
  }

  Rollout rollout(Actor own, List<Neighbour> neighbours, Situation situation) {
    List<Actor> actors =
        Stream.concat(Stream.of(own), neighbours.stream().map(Neighbour::actor)).toList();
    double now = situation.switchTime();
    double tolerance = cell.safety().trackingTolerance();
    Scenery scenery = situation.scenery();
    List<Block> blocks = new ArrayList<>();
    scenery
        .obstacles()
        .forEach(solid -> blocks.add(new Block(solid, Vec3.ZERO, cell.clearance() + tolerance)));
    scenery.objects().forEach(solid -> blocks.add(new Block(solid, Vec3.ZERO, tolerance)));
    for (MovingObstacle obstacle : scenery.moving()) {
      Vec3 speed =
          obstacle.centre(now + EXTRAPOLATION).minus(obstacle.centre(now)).times(1 / EXTRAPOLATION);
      blocks.add(new Block(obstacle.at(now), speed, cell.clearance() + tolerance));
    }
    List<Spheres> robots = actors.stream().map(actor -> actor.fabric.spheres).toList();
    blocks.removeIf(
        block -> robots.stream().noneMatch(spheres -> block.mayBeWithin(SIGHT, spheres)));
    double table = scenery.tableHeight().orElse(Double.NEGATIVE_INFINITY) + tolerance;
    return new Rollout(
        actors, new World(table, blocks, robots, cell.clearance() + 2 * tolerance), now);
  }

  /**
   * A robot that may have stopped anywhere is reported in several places, and needs a fabric for
   * each.
   */
  private Fabric fabric(Body body, int copy) {
    List<Fabric> own = fabrics.computeIfAbsent(body.robot(), name -> new ArrayList<>());
    if (!body.equals(wornBy.put(body.robot(), body))) {
      own.clear();
    }
    while (own.size() <= copy) {
      own.add(new Fabric(body));
    }
    return own.get(copy);
  }
}
