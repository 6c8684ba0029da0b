package org.armistice.planners.mobile;

import java.util.List;

/**
 * What a route from one place to another must keep clear of: things that stand, and the routes of
 * robots with priority (Voos, eq. 3).
 *
 * <p>Two robots on straight legs are, seen from each other, on a straight leg. So the distance is
 * kept all along each leg, and not only at the waypoints.
 */
record Traffic(List<Footprint> standing, List<Mover> movers) {
  private static final double HAIR = 1e-4;

  /** Robots that start too close get this long, and then part at this speed. */
  private static final double GRACE = 2;

  private static final double PARTING = 0.05;

  /**
   * A robot on its route.
   *
   * @param distance what to keep between the centres
   * @param start when the own route starts, and {@code startDistance} how far apart they are then
   */
  record Mover(String name, Route route, double distance, double start, double startDistance) {
    /** The footprint in its own frame, for a leg that begins at a time. */
    Footprint footprint(double time) {
      return Footprint.disc(
          name,
          Point.ORIGIN,
          Math.min(distance, startDistance - HAIR + PARTING * Math.max(0, time - start - GRACE)));
    }

    Point seen(Route.Waypoint own) {
      return own.place().minus(route.at(own.time()));
    }

    boolean clears(Route.Waypoint from, Route.Waypoint to) {
      Point nearest = Point.ORIGIN.nearestOn(seen(from), seen(to));
      return nearest.norm() >= distance || nearest.norm() >= footprint(from.time()).radius();
    }
  }

  /** A robot to keep δ plus a slack from, as far as the two starts and the two ends allow. */
  static Mover mover(String name, Route route, double distance, Route.Waypoint start, Point goal) {
    return new Mover(
        name,
        route,
        Math.min(distance, goal.distanceTo(route.last().place()) - HAIR),
        start.time(),
        start.place().distanceTo(route.at(start.time())));
  }

  /** Footprints with a margin, which shrinks where it would take in the start or the goal. */
  static List<Footprint> withMargin(
      List<Footprint> footprints, double margin, Point start, Point goal) {
    return footprints.stream()
        .map(
            footprint ->
                footprint.grown(
                    Math.min(margin, Math.min(footprint.gap(start), footprint.gap(goal)) - HAIR)))
        .filter(footprint -> footprint.radius() > 0)
        .toList();
  }

  /** Whether nothing that stands is on a straight line. */
  boolean sees(Point from, Point to) {
    for (Footprint footprint : standing) {
      if (footprint.mayMeet(from, to) && footprint.gap(from, to) < 0) {
        return false;
      }
    }
    return true;
  }

  boolean isClear(Route.Waypoint from, Route.Waypoint to) {
    for (Mover mover : movers) {
      if (!mover.clears(from, to)) {
        return false;
      }
    }
    return sees(from.place(), to.place());
  }

  /** The time from which no robot passes a place any more. */
  double freeFrom(Point place, double now) {
    double free = now;
    for (Mover mover : movers) {
      List<Route.Waypoint> theirs = mover.route().from(now).waypoints();
      for (int k = 1; k < theirs.size(); k++) {
        double time = theirs.get(k).time();
        if (!mover.clears(
            new Route.Waypoint(theirs.get(k - 1).time(), place), new Route.Waypoint(time, place))) {
          free = Math.max(free, time);
        }
      }
    }
    return free;
  }

  /** Whether a route is clear until a time, and so is its end if it is reached by then. */
  boolean isClear(Route route, double until) {
    List<Route.Waypoint> own = route.waypoints();
    for (int k = 1; k < own.size() && own.get(k).time() <= until; k++) {
      if (!isClear(own.get(k - 1), own.get(k))) {
        return false;
      }
    }
    Route.Waypoint last = route.last();
    return last.time() > until || freeFrom(last.place(), last.time()) <= last.time();
  }
}
