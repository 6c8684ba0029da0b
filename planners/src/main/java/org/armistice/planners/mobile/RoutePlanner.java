package org.armistice.planners.mobile;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.armistice.cell.Task;
import org.armistice.kinematics.DiffDrive;

/**
 * One run of the global level (Voos, section III-A): the route to a goal against what robots with
 * priority have posted, or else a route to a place to wait.
 */
final class RoutePlanner {
  /** How many seconds a robot adds to its way to go round something that need not stay. */
  private static final double LONGEST_DETOUR = 5;

  /** No deadline makes a robot drive slower than this share of its top speed. */
  private static final double SLOWEST = 0.3;

  /** How far a goal is moved out of a tight spot, and how deep in one it may lie. */
  private static final double NUDGE = 0.02;

  private static final double TOUCHING = -0.015;

  /** A robot that cannot get out of the way in time holds the others up, by about this long. */
  private static final double[] HOLD_UPS = {0, 3, 8};

  private static final int RINGS = 24;
  private static final int SPOKES = 16;

  private final Blackboard board;
  private final DiffDrive drive;
  private final TrafficView traffic;
  private final List<Footprint> fixed;
  private final List<Footprint> temporary;

  /** What comes of planning for a goal. */
  sealed interface Outcome {
    record Found(Route route) implements Outcome {}

    /** The goal or the way is taken, and {@code near} is where to wait for it. */
    record Blocked(List<String> by, Point near) implements Outcome {}

    /** The robot cannot get out of the way of those with priority. */
    record Trapped() implements Outcome {}
  }

  RoutePlanner(Blackboard board, DiffDrive drive, Priority priority, double followingTime) {
    this.board = board;
    this.drive = drive;
    traffic = new TrafficView(board, drive, priority, followingTime);
    fixed = board.fixed();
    temporary = board.temporary();
  }

  /** Whether the rest of a route keeps at least a third of the margins that it was planned with. */
  boolean isClear(Route route, double until) {
    Route rest = route.from(board.now);
    Point goal = rest.last().place();
    return occupants(goal, false).isEmpty()
        && traffic
            .between(rest.first(), goal, join(fixed, temporary), traffic.parked(false), 0, 1.0 / 3)
            .isClear(rest, until);
  }

  /**
   * Plans for an errand's goal, which for a robot without one is where it is.
   *
   * @param aim when to arrive; the robot drives no faster than that needs
   * @param heldUp whether robots that move count as standing where their plans end, too
   */
  Outcome plan(Errand errand, double aim, boolean heldUp) {
    Point goal = errand.goal().orElse(board.here);
    List<String> occupants = occupants(goal, !errand.passing());
    if (!occupants.isEmpty()) {
      return new Outcome.Blocked(occupants, goal);
    }
    return to(
        errand.target().orElse(null) instanceof Task.Drive ? nudged(goal) : goal, aim, heldUp);
  }

  /** Who or what keeps the robot off a place. A robot that has finished there may count or not. */
  private List<String> occupants(Point place, boolean finishedToo) {
    List<Footprint> taken = join(join(fixed, temporary), traffic.ends());
    return names(
        finishedToo ? join(taken, traffic.finished()) : taken,
        footprint -> footprint.gap(place) < TOUCHING);
  }

  /** A point by the goal that the local level's margin allows. */
  private Point nudged(Point goal) {
    Point place = goal;
    for (Footprint footprint : join(fixed, traffic.finished())) {
      Footprint.Side side = footprint.facing(place);
      place = place.plus(side.normal().times(Math.max(0, NUDGE - side.gap(place))));
    }
    return place.distanceTo(goal) <= NUDGE - TOUCHING + 1e-9 ? place : goal;
  }

  /**
   * The robot goes round whatever stands in its way if that is not far. Otherwise it counts on
   * those that can make way to do so, and waits for those that will go.
   */
  private Outcome to(Point goal, double aim, boolean heldUp) {
    Optional<List<Point>> direct = path(goal, fixed, List.of());
    if (direct.isEmpty()) {
      return new Outcome.Blocked(
          names(fixed, footprint -> footprint.gap(board.here, goal) < TrafficView.MARGIN), goal);
    }
    double longest = ShortestPath.length(direct.get()) + LONGEST_DETOUR * drive.speed();
    List<Footprint> firm = join(fixed, temporary);
    List<Footprint> inTheWay =
        traffic.parked(heldUp).stream().filter(footprint -> footprint.gap(goal) > 0).toList();
    for (List<Footprint> parked : List.of(inTheWay, List.<Footprint>of())) {
      Optional<List<Point>> path =
          temporary.isEmpty() && parked.isEmpty() ? direct : path(goal, firm, parked);
      if (path.isPresent() && ShortestPath.length(path.get()) <= longest) {
        return along(path.get(), firm, parked, aim);
      }
    }
    return firstHalt(direct.get());
  }

  private Optional<List<Point>> path(Point goal, List<Footprint> firm, List<Footprint> parked) {
    return ShortestPath.between(board.here, goal, traffic.from(goal, firm, parked, 0));
  }

  private Outcome along(
      List<Point> path, List<Footprint> firm, List<Footprint> parked, double aim) {
    Departure departure = Departure.of(drive, board.situation, path.get(1));
    for (double holdUp : HOLD_UPS) {
      Optional<Route> route =
          timed(
              departure, traffic.from(path.get(path.size() - 1), firm, parked, holdUp), path, aim);
      if (route.isPresent()) {
        return new Outcome.Found(route.get());
      }
    }
    return new Outcome.Trapped();
  }

  /** Where a path first comes near something that will go. */
  private Outcome firstHalt(List<Point> path) {
    for (int i = 1; i < path.size(); i++) {
      int samples = (int) Math.ceil(path.get(i).distanceTo(path.get(i - 1)) / drive.radius());
      for (int k = 0; k < samples; k++) {
        Point place = path.get(i - 1).towards(path.get(i), (double) k / samples);
        List<String> near =
            names(
                temporary,
                footprint -> footprint.gap(place) < traffic.slack() + 2 * drive.radius());
        if (!near.isEmpty()) {
          return new Outcome.Blocked(near, place);
        }
      }
    }
    return new Outcome.Blocked(names(temporary, footprint -> true), board.here);
  }

  /** The slowest of a few paces that arrives in time, or else the fastest. */
  private static Optional<Route> timed(
      Departure departure, Traffic traffic, List<Point> path, double aim) {
    double top = departure.topSpeed();
    double length = ShortestPath.length(path);
    double time = aim - departure.time(0) - departure.turningTime() - Departure.INTERVAL;
    double least = time <= 0 ? top : Math.max(SLOWEST * top, length / time);
    for (double pace :
        DoubleStream.of(least, 1.3 * least, top).map(v -> Math.min(v, top)).distinct().toArray()) {
      Optional<Route> route = new TimedSearch(departure, traffic, path, pace).find();
      if (route.isPresent()
          && (pace == top || route.get().last().time() <= aim + Departure.INTERVAL)) {
        return route.map(found -> WaypointProgram.improve(found, departure, traffic));
      }
    }
    return Optional.empty();
  }

  /** The route to a place near a point where the robot is in nobody's way, or else near itself. */
  Route toWaitNear(Point point) {
    for (Point centre : List.of(point, board.here)) {
      Optional<Point> place = waitingPlace(centre);
      if (place.isPresent()
          && to(place.get(), Double.NEGATIVE_INFINITY, false) instanceof Outcome.Found found) {
        return found.route();
      }
    }
    return Route.standing(board.now, board.here);
  }

  /** The first free place on widening rings, starting from the robot's side. */
  private Optional<Point> waitingPlace(Point centre) {
    List<Footprint> taken =
        join(join(fixed, temporary), join(traffic.parked(false), traffic.ends()));
    double towardsRobot = board.here.minus(centre).angle();
    for (int ring = 0; ring <= RINGS; ring++) {
      for (int spoke = 0; spoke < (ring == 0 ? 1 : SPOKES); spoke++) {
        double turn = (spoke % 2 == 0 ? spoke : -spoke - 1) * Math.PI / SPOKES;
        Point place = centre.plus(Point.polar(ring * drive.radius(), towardsRobot + turn));
        double room = ring == 0 ? 0 : traffic.slack();
        if (taken.stream().allMatch(footprint -> footprint.gap(place) >= room)) {
          return Optional.of(place);
        }
      }
    }
    return Optional.empty();
  }

  private static List<Footprint> join(List<Footprint> some, List<Footprint> more) {
    return Stream.concat(some.stream(), more.stream()).toList();
  }

  private static List<String> names(List<Footprint> footprints, Predicate<Footprint> which) {
    return footprints.stream().filter(which).map(Footprint::name).distinct().toList();
  }
}
