package org.armistice.planners.fixedpath.search;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * The last resort for three robots or more: a best-first search of the whole space, one robot a
 * step. It finds the curves that need several robots to take turns in backing up.
 */
final class Flood {
  /** The most numbers that it keeps, which bounds its memory to some tens of megabytes. */
  private static final int CAPACITY = 1_000_000;

  private record Node(List<Integer> point, int remaining, int number) {}

  private final Space space;
  private final List<Lane> lanes;
  private final Map<List<Integer>, List<Integer>> parents = new HashMap<>();
  private final PriorityQueue<Node> open =
      new PriorityQueue<>(Comparator.comparingInt(Node::remaining).thenComparingInt(Node::number));

  /** A search over one lane for each robot, in the robots' order. */
  Flood(Space space, List<Lane> lanes) {
    this.space = space;
    this.lanes = lanes;
    reach(lanes.stream().mapToInt(lane -> lane.start).toArray(), List.of());
  }

  /** Whether every point that can be reached has been met. */
  boolean isExhausted() {
    return open.isEmpty();
  }

  boolean isFull() {
    return parents.size() * lanes.size() > CAPACITY;
  }

  /** Expands one point, and yields the curve if that is the goal. */
  Optional<Lane> expand() {
    Node node = open.remove();
    if (node.remaining() == 0) {
      return Optional.of(laneTo(node.point()));
    }
    int[] from = unboxed(node.point());
    for (int robot = 0; robot < from.length; robot++) {
      for (int step = 1; step >= -1; step -= 2) {
        int[] to = from.clone();
        to[robot] += step;
        if (to[robot] <= lanes.get(robot).end()
            && !parents.containsKey(OverallImpact.boxed(to))
            && space.allows(from, to)) {
          reach(to, node.point());
        }
      }
    }
    return Optional.empty();
  }

  private void reach(int[] point, List<Integer> parent) {
    List<Integer> key = OverallImpact.boxed(point);
    int remaining =
        IntStream.range(0, point.length).map(i -> lanes.get(i).remaining(point[i])).sum();
    parents.put(key, parent);
    open.add(new Node(key, remaining, parents.size()));
  }

  private Lane laneTo(List<Integer> goal) {
    Deque<int[]> places = new ArrayDeque<>();
    for (List<Integer> at = goal; !at.isEmpty(); at = parents.getOrDefault(at, List.of())) {
      places.addFirst(unboxed(at));
    }
    return new Lane(
        IntStream.range(0, goal.size()).toArray(), places.toArray(int[][]::new), 0, true);
  }

  private static int[] unboxed(List<Integer> point) {
    return point.stream().mapToInt(Integer::intValue).toArray();
  }
}
