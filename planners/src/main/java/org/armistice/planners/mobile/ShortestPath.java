package org.armistice.planners.mobile;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** The shortest way round things that stand: A* on their visibility graph. */
final class ShortestPath {
  /** Nodes lie on each rounded corner at most this far apart, in radians. */
  private static final double ARC = Math.PI / 6;

  private static final int MOST_NODES = 1500;

  private ShortestPath() {}

  /** The corners from start to goal, both included. */
  static Optional<List<Point>> between(Point start, Point goal, Traffic traffic) {
    if (traffic.sees(start, goal)) {
      return Optional.of(List.of(start, goal));
    }
    List<Point> nodes = new ArrayList<>(List.of(start, goal));
    traffic.standing().stream()
        .flatMap(footprint -> outline(footprint).stream())
        .sorted(Comparator.comparingDouble(node -> node.distanceTo(start) + node.distanceTo(goal)))
        .filter(node -> traffic.sees(node, node))
        .limit(MOST_NODES)
        .forEach(nodes::add);
    double[] cost = new double[nodes.size()];
    int[] parent = new int[nodes.size()];
    boolean[] closed = new boolean[nodes.size()];
    Arrays.fill(cost, 1, cost.length, Double.POSITIVE_INFINITY);
    for (int at = 0; at != 1; at = cheapest(nodes, cost, closed)) {
      if (at < 0) {
        return Optional.empty();
      }
      closed[at] = true;
      for (int next = 0; next < nodes.size(); next++) {
        double through = cost[at] + nodes.get(at).distanceTo(nodes.get(next));
        if (!closed[next] && through < cost[next] && traffic.sees(nodes.get(at), nodes.get(next))) {
          cost[next] = through;
          parent[next] = at;
        }
      }
    }
    Deque<Point> path = new ArrayDeque<>();
    for (int at = 1; at != 0; at = parent[at]) {
      path.addFirst(nodes.get(at));
    }
    path.addFirst(start);
    return Optional.of(List.copyOf(path));
  }

  static double length(List<Point> path) {
    double length = 0;
    for (int i = 1; i < path.size(); i++) {
      length += path.get(i).distanceTo(path.get(i - 1));
    }
    return length;
  }

  private static int cheapest(List<Point> nodes, double[] cost, boolean[] closed) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < nodes.size(); i++) {
      double estimate = cost[i] + nodes.get(i).distanceTo(nodes.get(1));
      if (!closed[i] && estimate < least) {
        least = estimate;
        best = i;
      }
    }
    return best;
  }

  /** The corners of a polygon that holds the footprint, and whose edges all but touch it. */
  private static List<Point> outline(Footprint footprint) {
    List<Point> corners = footprint.corners();
    List<Point> outline = new ArrayList<>();
    for (int i = 0; i < corners.size(); i++) {
      Point corner = corners.get(i);
      double in = corner.minus(corners.get(Math.floorMod(i - 1, corners.size()))).angle();
      double out = corners.get((i + 1) % corners.size()).minus(corner).angle();
      double turn =
          corners.size() < 3 ? 2 * Math.PI / corners.size() : Math.abs(Point.wrapped(out - in));
      int pieces = (int) Math.ceil(turn / ARC);
      for (int piece = 0; piece < pieces; piece++) {
        double distance = (footprint.radius() + 1e-3) / Math.cos(turn / pieces / 2);
        outline.add(
            corner.plus(Point.polar(distance, in - Math.PI / 2 + (piece + 0.5) * turn / pieces)));
      }
    }
    return outline;
  }
}
