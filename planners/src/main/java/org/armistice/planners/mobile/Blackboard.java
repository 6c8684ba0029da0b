package org.armistice.planners.mobile;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.armistice.agent.Situation;
import org.armistice.cell.Cell;
import org.armistice.collision.MovingObstacle;
import org.armistice.kinematics.DiffDrive;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Polyline;
import org.armistice.kinematics.Trajectory;
import org.armistice.transport.Prediction;

/** One round's reading of what the coordinator has relayed, from one robot's point of view. */
final class Blackboard {
  /** An arm's links up to this joint stay put however it makes room. */
  private static final int TRUNK = 1;

  /** The postures of an arm's way are taken this far apart, in radians. */
  private static final double WAY_STEP = 0.2;

  final Situation situation;
  final double now;
  final Point here;
  final List<Footprint> scenery;
  private final Cell cell;
  private final Floor floor;
  private final Map<String, Peer> peers = new LinkedHashMap<>();
  private boolean complete = true;

  /**
   * Another mobile robot whose agent is alive.
   *
   * @param distance δ, the least between the two centres
   */
  record Peer(
      Prediction prediction, DiffDrive drive, double distance, Posting posting, Priority priority) {
    String name() {
      return prediction.robot();
    }

    /** Where its admitted plan leaves it. */
    Footprint atRest() {
      return Footprint.disc(name(), Point.of(prediction.trajectory().endPosition()), distance);
    }
  }

  /** A moving obstacle, with the least distance between its centre and the robot's. */
  record Passer(String name, Route route, double distance) {}

  Blackboard(Cell cell, Floor floor, Situation situation) {
    this.cell = cell;
    this.floor = floor;
    this.situation = situation;
    now = situation.switchTime();
    here = Point.of(situation.position());
    scenery = floor.of(situation.scenery());
    for (Prediction other : situation.neighbours()) {
      Optional<DiffDrive> drive = driveOf(other.robot());
      if (drive.isPresent() && other.movable() && !peers.containsKey(other.robot())) {
        Optional<Posting> posting = Posting.in(other.note());
        complete &= posting.isPresent();
        posting.ifPresent(
            posted ->
                peers.put(
                    other.robot(),
                    new Peer(
                        other,
                        drive.get(),
                        floor.distanceFrom(drive.get()),
                        posted,
                        Priority.of(cell, other.robot(), posted.role(), posted.since()))));
      }
    }
  }

  Collection<Peer> peers() {
    return peers.values();
  }

  Optional<Peer> peer(String robot) {
    return Optional.ofNullable(peers.get(robot));
  }

  /** Whether all robots of higher priority have posted their routes. */
  boolean isTurnOf(Priority own) {
    return complete
        && peers().stream()
            .noneMatch(peer -> peer.priority().isAbove(own) && peer.posting().route().isEmpty());
  }

  /** Another robot's footprints at a time of its predicted motion. */
  List<Footprint> footprints(Prediction other, double time) {
    JointVector q = other.trajectory().position(time);
    return driveOf(other.robot())
        .map(
            drive -> List.of(Footprint.disc(other.robot(), Point.of(q), floor.distanceFrom(drive))))
        .orElseGet(() -> floor.of(other.robot(), other.load(), q, q.size()));
  }

  Optional<Footprint> footprint(MovingObstacle obstacle, double time) {
    return floor.of(obstacle, time);
  }

  /** The moving obstacles as discs on routes, but for those overhead or stopped for good. */
  List<Passer> passers() {
    return situation.scenery().moving().stream()
        .flatMap(obstacle -> passer(obstacle).stream())
        .toList();
  }

  private Optional<Passer> passer(MovingObstacle obstacle) {
    Route route =
        new Route(
                obstacle.path().stream()
                    .map(
                        due ->
                            new Route.Waypoint(
                                due.time(), new Point(due.centre().x(), due.centre().y())))
                    .toList())
            .from(now);
    return route.waypoints().stream()
        .flatMap(
            due ->
                floor.of(obstacle, due.time()).stream()
                    .flatMap(
                        shape ->
                            shape.corners().stream()
                                .map(corner -> corner.distanceTo(due.place()) + shape.radius())))
        .max(Double::compare)
        .filter(distance -> !obstacle.isParkedAt(now))
        .map(distance -> new Passer(obstacle.name(), route, distance));
  }

  /** Whether a neighbour can come within a distance of this robot's present place. */
  boolean isWithin(double distance, Prediction other) {
    Trajectory motion = other.trajectory();
    return driveOf(other.robot())
            .map(
                drive ->
                    here.distanceTo(Point.of(motion.position(now)))
                        - floor.distanceFrom(drive)
                        - drive.speed() * Math.max(0, motion.end() - now))
            .orElseGet(() -> floor.gapFromReach(other.robot(), other.load(), here))
        < distance;
  }

  /** What will not make way: scenery, arms' trunks, and robots that are dead or paused. */
  List<Footprint> fixed() {
    List<Footprint> fixed = new ArrayList<>(scenery);
    situation.scenery().moving().stream()
        .filter(obstacle -> obstacle.isParkedAt(now))
        .forEach(obstacle -> floor.of(obstacle, now).ifPresent(fixed::add));
    for (Prediction other : situation.neighbours()) {
      Trajectory motion = other.trajectory();
      if (!other.movable()) {
        fixed.addAll(footprints(other, motion.end()));
      } else if (driveOf(other.robot()).isEmpty()) {
        fixed.addAll(floor.of(other.robot(), other.load(), motion.endPosition(), TRUNK));
      }
    }
    return fixed.stream().distinct().toList();
  }

  /** What will not make way but will go: robots in a {@code wait}, and ways ceded to arms. */
  List<Footprint> temporary() {
    Stream<Footprint> holding =
        peers().stream()
            .filter(peer -> peer.posting().role() == Posting.Role.HOLDING)
            .map(Peer::atRest);
    return Stream.concat(holding, ceded().stream()).toList();
  }

  /** The arms that could make way, where their plans end: those at rest, or all. */
  List<Footprint> arms(boolean movingToo) {
    return situation.neighbours().stream()
        .filter(other -> other.movable() && driveOf(other.robot()).isEmpty())
        .filter(other -> movingToo || other.trajectory().end() <= now)
        .flatMap(other -> merged(footprints(other, other.trajectory().end())).stream())
        .toList();
  }

  /** The ways of the arms that the coordinator has given right of way over this robot. */
  private List<Footprint> ceded() {
    return situation.directive().yieldsTo().stream()
        .flatMap(
            way ->
                merged(
                    Polyline.sampled(way.postures(), WAY_STEP).stream()
                        .flatMap(q -> floor.of(way.robot(), way.load(), q, q.size()).stream())
                        .toList())
                    .stream())
        .toList();
  }

  private static Optional<Footprint> merged(List<Footprint> parts) {
    return parts.stream()
        .max(Comparator.comparingDouble(Footprint::radius))
        .map(
            widest ->
                Footprint.around(
                    widest.name(),
                    parts.stream().flatMap(part -> part.corners().stream()).toList(),
                    widest.radius()));
  }

  private Optional<DiffDrive> driveOf(String robot) {
    return cell.robot(robot).flatMap(other -> other.arm().drive());
  }
}
