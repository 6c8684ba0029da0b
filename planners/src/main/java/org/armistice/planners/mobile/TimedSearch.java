package org.armistice.planners.mobile;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds waypoints that keep clear of all traffic, by weighted A* over places and times.
 *
 * <p>Eq. 3 of Voos is not convex: each robot can be passed on either side, or waited for. This
 * search makes those choices, and {@link WaypointProgram} then finds the best route that keeps to
 * them.
 */
final class TimedSearch {
  /** No more legs than this are planned against traffic. The rest follows the shortest path. */
  static final int MOST_LEGS = 40;

  private static final int BUDGET = 4000;
  private static final double GREED = 1.3;

  /** What a second of driving costs beside a second of waiting, and a squared radian of turning. */
  private static final double EFFORT = 0.3;

  private static final double TURNING = 0.15;

  /** Directions from the shortest path. The right is preferred, so robots pass left to left. */
  private static final double[] SWERVES = {
    0, -0.3, 0.35, -0.7, 0.75, -1.5, 1.5, -2.3, 2.3, Math.PI
  };

  private final Departure departure;
  private final Traffic traffic;
  private final List<Point> path;
  private final double pace;
  private final double[] beyond;
  private final double freeFrom;
  private final PriorityQueue<Node> open =
      new PriorityQueue<>(Comparator.comparingDouble(Node::estimate));
  private final Set<Square> closed = new HashSet<>();

  /** {@code corner} is the point of the shortest path to head for. */
  private record Node(
      Route.Waypoint at,
      int leg,
      int corner,
      double heading,
      double cost,
      double estimate,
      @Nullable Node parent) {}

  private record Square(long x, long y, int leg, boolean atGoal) {}

  TimedSearch(Departure departure, Traffic traffic, List<Point> path, double pace) {
    this.departure = departure;
    this.traffic = traffic;
    this.path = path;
    this.pace = pace;
    beyond = new double[path.size()];
    for (int i = path.size() - 2; i >= 0; i--) {
      beyond[i] = beyond[i + 1] + path.get(i).distanceTo(path.get(i + 1));
    }
    freeFrom = traffic.freeFrom(goal(), departure.time(0));
  }

  Optional<Route> find() {
    open.add(new Node(departure.start(), 0, 1, departure.heading(), 0, 0, null));
    while (!open.isEmpty() && closed.size() < BUDGET) {
      Node node = open.remove();
      Point place = node.at().place();

      if ((place.equals(goal()) && node.at().time() >= freeFrom) || node.leg() == MOST_LEGS) {
        return Optional.of(routeTo(node));
      }

      if (closed.add(square(place, node.leg()))) {
        expand(node);
      }
    }
    return Optional.empty();
  }

  private void expand(Node node) {
    Point place = node.at().place();
    int corner = node.corner();
    while (corner > 1 && !traffic.sees(place, path.get(corner))) {
      corner--;
    }
    while (corner + 1 < path.size() && traffic.sees(place, path.get(corner + 1))) {
      corner++;
    }
    double stride = departure.stride(node.leg(), pace);
    Point ahead = path.get(corner).minus(place);
    for (double swerve : SWERVES) {
      offer(node, corner, place.plus(Point.polar(stride, ahead.angle() + swerve)));
    }
    offer(
        node,
        corner,
        ahead.norm() <= stride ? path.get(corner) : place.plus(ahead.unit().times(stride / 2)));
    offer(node, corner, place);
  }

  private void offer(Node from, int corner, Point place) {
    Route.Waypoint at = new Route.Waypoint(departure.time(from.leg() + 1), place);
    if (closed.contains(square(place, from.leg() + 1)) || !traffic.isClear(from.at(), at)) {
      return;
    }
    int next =
        corner + 1 < path.size() && traffic.sees(place, path.get(corner + 1)) ? corner + 1 : corner;
    Point leg = place.minus(from.at().place());
    double heading = leg.norm() > 0 ? leg.angle() : from.heading();
    double turn = Point.wrapped(heading - from.heading());
    double cost =
        from.cost()
            + at.time()
            - from.at().time()
            + EFFORT * leg.norm() / pace
            + TURNING * turn * turn;
    double driving = (place.distanceTo(path.get(next)) + beyond[next]) / pace;
    double left = Math.max(driving, freeFrom - at.time()) + EFFORT * driving;
    open.add(new Node(at, from.leg() + 1, next, heading, cost, cost + GREED * left, from));
  }

  private Route routeTo(Node last) {
    Deque<Route.Waypoint> waypoints = new ArrayDeque<>();
    for (Node node = last; node != null; node = node.parent()) {
      waypoints.addFirst(node.at());
    }
    for (Point corner : path.subList(last.corner(), path.size())) {
      double length = corner.distanceTo(waypoints.getLast().place());
      if (length > 0) {
        waypoints.add(new Route.Waypoint(waypoints.getLast().time() + length / pace, corner));
      }
    }
    return new Route(List.copyOf(waypoints));
  }

  /** Places within one square of half a stride count as the same. */
  private Square square(Point place, int leg) {
    double side = pace * Departure.INTERVAL / 2;
    return new Square(
        Math.round(place.x() / side), Math.round(place.y() / side), leg, place.equals(goal()));
  }

  private Point goal() {
    return path.get(path.size() - 1);
  }
}
