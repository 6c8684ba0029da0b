package org.armistice.planners.mobile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.armistice.kinematics.DiffDrive;

/**
 * One run of the global level (Voos, section III-A): the route to a goal against what robots with
 * priority have posted, or else a route to a place to wait.
 */
final class RoutePlanner {
  /** What a route keeps from things that are fixed, beyond what the gate demands. */
  private static final double MARGIN = 0.04;

  /** From other robots it keeps what the faster covers in this long, since they are not on time. */
  private static final double SLACK_TIME = 0.3;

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
  private final Priority priority;
  private final double uncertainty;
  private final Route.Waypoint start;
  private final List<Footprint> fixed;

  RoutePlanner(Blackboard board, DiffDrive drive, Priority priority, double followingTime) {
    this.board = board;
    this.drive = drive;
    this.priority = priority;
    uncertainty = SLACK_TIME + followingTime + 2 * board.situation.clockError();
    start = new Route.Waypoint(board.now, board.here);
    fixed = Stream.concat(board.fixed().stream(), board.ceded().stream()).toList();
  }

  /** Whether the rest of a route keeps at least a third of the margins that it was planned with. */
  boolean isClear(Route route, double until) {
    Route rest = route.from(board.now);
    Point goal = rest.last().place();
    return occupants(goal, false).isEmpty()
        && traffic(rest.first(), goal, parked(false), 0, 1.0 / 3).isClear(rest, until);
  }

  /**
   * Who or what keeps the robot off a place for good.
   *
   * @param finishedToo whether a robot that has finished there counts
   */
  List<String> occupants(Point place, boolean finishedToo) {
    Stream<Footprint> ends =
        ahead()
            .map(
                peer -> Footprint.disc(peer.name(), routeOf(peer).last().place(), peer.distance()));
    Stream<Footprint> finished =
        board.peers().stream()
            .filter(
                peer ->
                    finishedToo && isParked(peer) && peer.posting().role() == Posting.Role.FINISHED)
            .map(Blackboard.Peer::atRest);
    return Stream.concat(fixed.stream(), Stream.concat(ends, finished))
        .filter(footprint -> footprint.gap(place) < TOUCHING)
        .map(Footprint::name)
        .distinct()
        .toList();
  }

  /** The fixed things on the straight line to a goal. */
  List<String> barriers(Point goal) {
    return fixed.stream()
        .filter(footprint -> footprint.gap(board.here, goal) < MARGIN)
        .map(Footprint::name)
        .distinct()
        .toList();
  }

  /** A point by the goal that the local level's margin allows. */
  Point nudged(Point goal) {
    Point place = goal;
    for (Footprint footprint : fixed) {
      Footprint.Side side = footprint.facing(place);
      place = place.plus(side.normal().times(Math.max(0, NUDGE - side.gap(place))));
    }
    return place.distanceTo(goal) <= NUDGE - TOUCHING + 1e-9 ? place : goal;
  }

  /**
   * The route to a free place, unless fixed things bar the way. It goes round robots that stand,
   * and where there is no way round them counts on their making way.
   *
   * @param aim when to arrive; the robot drives no faster than that needs
   * @param heldUp whether robots that move count as standing where their plans end, too
   */
  Optional<Route> to(Point goal, double aim, boolean heldUp) {
    List<Footprint> inTheWay =
        parked(heldUp).stream().filter(footprint -> footprint.gap(goal) > 0).toList();
    return to(goal, aim, inTheWay)
        .or(() -> inTheWay.isEmpty() ? Optional.empty() : to(goal, aim, List.of()));
  }

  private Optional<Route> to(Point goal, double aim, List<Footprint> parked) {
    return ShortestPath.between(board.here, goal, traffic(start, goal, parked, 0, 1))
        .map(
            path -> {
              Departure departure = Departure.of(drive, board.situation, path.get(1));
              for (double holdUp : HOLD_UPS) {
                Optional<Route> route =
                    timed(departure, traffic(start, goal, parked, holdUp, 1), path, aim);
                if (route.isPresent()) {
                  return route.get();
                }
              }
              return Route.standing(board.now, board.here);
            });
  }

  /** The slowest of a few paces that arrives in time, or else the fastest. */
  private static Optional<Route> timed(
      Departure departure, Traffic traffic, List<Point> path, double aim) {
    double top = departure.topSpeed();
    double length = 0;
    for (int i = 1; i < path.size(); i++) {
      length += path.get(i).distanceTo(path.get(i - 1));
    }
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
    return Stream.of(point, board.here)
        .distinct()
        .flatMap(
            centre ->
                waitingPlace(centre)
                    .flatMap(place -> to(place, Double.NEGATIVE_INFINITY, false))
                    .stream())
        .findFirst()
        .orElseGet(() -> Route.standing(board.now, board.here));
  }

  private Optional<Point> waitingPlace(Point centre) {
    double slack = uncertainty * drive.speed();
    List<Footprint> taken = new ArrayList<>(fixed);
    taken.addAll(parked(false));
    ahead()
        .forEach(
            peer ->
                taken.add(
                    Footprint.disc(peer.name(), routeOf(peer).last().place(), peer.distance())));
    double towardsRobot = board.here.minus(centre).angle();
    for (int ring = 0; ring <= RINGS; ring++) {
      for (int spoke = 0; spoke < (ring == 0 ? 1 : SPOKES); spoke++) {
        double turn = (spoke % 2 == 0 ? spoke : -spoke - 1) * Math.PI / SPOKES;
        Point place = centre.plus(Point.polar(ring * drive.radius(), towardsRobot + turn));
        double room = ring == 0 ? 0 : slack;
        if (taken.stream().allMatch(footprint -> footprint.gap(place) >= room)) {
          return Optional.of(place);
        }
      }
    }
    return Optional.empty();
  }

  /** The traffic for a route, with a share of the usual margins and the others late by a time. */
  private Traffic traffic(
      Route.Waypoint from, Point goal, List<Footprint> parked, double holdUp, double share) {
    List<Footprint> standing =
        new ArrayList<>(Traffic.withMargin(fixed, share * MARGIN, from.place(), goal));
    standing.addAll(
        Traffic.withMargin(
            parked, share * (MARGIN + uncertainty * drive.speed()), from.place(), goal));
    List<Traffic.Mover> movers =
        ahead()
            .map(
                peer -> {
                  double slack =
                      MARGIN + uncertainty * Math.max(drive.speed(), peer.drive().speed());
                  Route route = routeOf(peer).from(board.now).delayed(holdUp);
                  return Traffic.mover(
                      peer.name(), route, peer.distance() + share * slack, from, goal);
                })
            .toList();
    Stream<Traffic.Mover> obstacles =
        board.situation.scenery().moving().stream()
            .flatMap(obstacle -> board.passer(obstacle).stream())
            .map(
                passer ->
                    Traffic.mover(
                        passer.name(),
                        passer.route(),
                        passer.distance() + share * (MARGIN + 2 * uncertainty * drive.speed()),
                        from,
                        goal));
    return new Traffic(standing, Stream.concat(movers.stream(), obstacles).toList());
  }

  /** The robots whose routes this one must avoid. */
  private Stream<Blackboard.Peer> ahead() {
    return board.peers().stream()
        .filter(
            peer ->
                peer.priority().isAbove(priority)
                    && peer.posting().route().isPresent()
                    && peer.posting().role() != Posting.Role.HOLDING);
  }

  /** The robots that stand but would make way; for a robot that is held up, all that would. */
  private List<Footprint> parked(boolean heldUp) {
    Stream<Footprint> mobile =
        board.peers().stream()
            .filter(
                peer ->
                    priority.isAbove(peer.priority())
                        && (isParked(peer) || (heldUp && isNear(peer))))
            .map(Blackboard.Peer::atRest);
    return Stream.concat(mobile, board.arms(heldUp).stream()).toList();
  }

  private boolean isNear(Blackboard.Peer peer) {
    return peer.atRest().gap(board.here) < peer.distance();
  }

  private boolean isParked(Blackboard.Peer peer) {
    return peer.posting().role() != Posting.Role.TRAVELLING
        && routeOf(peer).last().time() <= board.now;
  }

  private Route routeOf(Blackboard.Peer peer) {
    return peer.posting()
        .route()
        .orElseGet(() -> Route.standing(board.now, peer.atRest().corners().get(0)));
  }
}
