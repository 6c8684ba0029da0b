package org.armistice.planners.mobile;

import java.util.ArrayList;
import java.util.List;

/**
 * Waypoints in time, with a constant velocity from each to the next: Voos, eq. 1. Before the first
 * and after the last the robot stands.
 */
public record Route(List<Waypoint> waypoints) {
  /** Where the robot is due at a cell time. */
  public record Waypoint(double time, Point place) {}

  public Route {
    if (waypoints.isEmpty()) {
      throw new IllegalArgumentException("a route needs a waypoint");
    }
    waypoints = List.copyOf(waypoints);
  }

  static Route standing(double time, Point place) {
    return new Route(List.of(new Waypoint(time, place)));
  }

  Waypoint first() {
    return waypoints.get(0);
  }

  Waypoint last() {
    return waypoints.get(waypoints.size() - 1);
  }

  Point at(double time) {
    int k = before(time);
    Waypoint from = waypoints.get(k);
    return from.place().plus(velocity(k).times(Math.max(0, time - from.time())));
  }

  Point velocityAt(double time) {
    return time < first().time() ? Point.ORIGIN : velocity(before(time));
  }

  /** The part from a time on. */
  Route from(double time) {
    List<Waypoint> rest = new ArrayList<>(List.of(new Waypoint(time, at(time))));
    waypoints.stream().filter(waypoint -> waypoint.time() > time + 1e-6).forEach(rest::add);
    return new Route(rest);
  }

  Route delayed(double seconds) {
    return new Route(
        waypoints.stream().map(due -> new Waypoint(due.time() + seconds, due.place())).toList());
  }

  double length() {
    return ShortestPath.length(waypoints.stream().map(Waypoint::place).toList());
  }

  private Point velocity(int k) {
    if (k + 1 == waypoints.size()) {
      return Point.ORIGIN;
    }
    Waypoint from = waypoints.get(k);
    Waypoint to = waypoints.get(k + 1);
    return to.place().minus(from.place()).times(1 / Math.max(1e-9, to.time() - from.time()));
  }

  private int before(double time) {
    int low = 0;
    int high = waypoints.size();
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (waypoints.get(middle).time() <= time) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
