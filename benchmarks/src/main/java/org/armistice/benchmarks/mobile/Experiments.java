package org.armistice.benchmarks.mobile;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.armistice.agent.Planner;
import org.armistice.benchmarks.Suites;
import org.armistice.cell.Cell;
import org.armistice.drivers.Plant;
import org.armistice.planners.mobile.MobilePlanner;
import org.armistice.planners.mobile.Point;
import org.armistice.planners.mobile.Posting;
import org.armistice.planners.mobile.Route;

/**
 * The two experiments of Voos, section IV. The paper gives the distances and one speed; the starts,
 * goals and limits are chosen here.
 */
final class Experiments {
  private static final String GLOBAL =
      """
      version: 1
      name: global-level
      clearance: 2.7 m
      x-robot: &robot {model: diff-drive, radius: 0.15, limits: {velocity: 1}}
      robots:
      - {<<: *robot, name: r1, home: [0, 0, 0.785], tasks: [drive: {xy: [20, 20], by: 55}]}
      - {<<: *robot, name: r2, home: [20, 0, 2.356], tasks: [wait: 0.1, drive: {xy: [0, 20], by: 55}]}
      - {<<: *robot, name: r3, home: [10, 22, -1.571], tasks: [wait: 0.2, drive: {xy: [10, -2], by: 55}]}
      """;

  private static final String LOCAL =
      """
      version: 1
      name: local-level
      clearance: 0.1
      x-robot: &robot {model: diff-drive, radius: 0.15, limits: {velocity: 0.15, acceleration: 0.1}}
      robots:
      - {<<: *robot, name: r1, home: [0, -0.2, 0], tasks: [drive: {xy: [3, 0]}]}
      - {<<: *robot, name: r2, home: [2.8, -0.75, 2.618], tasks: [drive: {xy: [0.2, 0.75]}]}
      """;

  /** Straight paths at 0.1 m/s that meet in their middles. Robot 2 starts first. */
  static final List<Route> PATHS =
      List.of(
          straight(1, new Point(0, 0), new Point(3, 0)),
          straight(0.9, new Point(2.8, -0.75), new Point(0.2, 0.75)));

  /**
   * The global experiment's run, with the route that each robot had posted when all were under way.
   */
  record Planned(Outing outing, List<Route> routes) {}

  private Experiments() {}

  /** Three robots that start one after another, and keep their centres 3 m apart. */
  static Planned global() {
    Cell cell = Suites.parse("global-level", GLOBAL, List.of());
    Map<String, Route> posted = new TreeMap<>();
    Function<String, Planner> observed =
        robot -> {
          Planner planner = new MobilePlanner(cell, robot);
          return situation -> {
            Planner.Advice advice = planner.plan(situation);
            Posting.in(advice.intent().note())
                .filter(posting -> posting.role() == Posting.Role.TRAVELLING)
                .flatMap(Posting::route)
                .ifPresent(route -> posted.putIfAbsent(robot, route));
            return advice;
          };
        };
    return new Planned(new Outing(cell, 1, observed), List.copyOf(posted.values()));
  }

  /** Two robots on paths that collide, with the local level alone to keep them 0.4 m apart. */
  static Outing local() {
    Cell cell = Suites.parse("local-level", LOCAL, List.of());
    return new Outing(
        cell,
        1,
        robot ->
            new MobilePlanner(cell, robot, Optional.of(PATHS.get(robot.equals("r1") ? 0 : 1))));
  }

  /** How far a robot strays from the line through its route's ends, from a time on. */
  static double deviation(Outing outing, int robot, Route route, double from) {
    Point a = route.waypoints().get(0).place();
    Point b = route.waypoints().get(route.waypoints().size() - 1).place();
    return outing.track(robot).stream()
        .skip(Math.round(from / Plant.TRACE_STEP))
        .mapToDouble(
            p ->
                Math.abs((b.x() - a.x()) * (p.y() - a.y()) - (b.y() - a.y()) * (p.x() - a.x()))
                    / Outing.distance(a, b))
        .max()
        .orElseThrow();
  }

  private static Route straight(double start, Point from, Point to) {
    return new Route(
        List.of(
            new Route.Waypoint(start, from),
            new Route.Waypoint(start + Outing.distance(from, to) / 0.1, to)));
  }
}
