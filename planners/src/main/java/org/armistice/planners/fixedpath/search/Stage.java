package org.armistice.planners.fixedpath.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One search from a point to the end of what is known of the paths.
 *
 * <p>The robots are merged into one lane, one at a time in order of priority, so each search is in
 * a plane. If a robot does not fit, it is tried alone with each of those before it, which may prove
 * that there is no solution. If not, it goes first in a new order, and when the orders have run out
 * the whole space is searched.
 */
final class Stage {
  private final Space space;
  private final List<Lane> lanes;
  private final List<Integer> order;
  private Optional<Merger> merger = Optional.empty();
  private Optional<Flood> flood = Optional.empty();
  private Optional<Lane> solution = Optional.empty();
  private Optional<Impasse> impasse = Optional.empty();
  private int merged;
  private int reorders;

  /** While a robot is tried alone with another: that one's place in the order, or else −1. */
  private int suspect = -1;

  /** Where the robot that last did not fit got stuck, and with whom. */
  private Impasse misfit = new Impasse(0, 0, 0, 0, Impasse.Proof.NONE);

  /** A search over one lane for each robot, in the robots' order. */
  Stage(Space space, List<Lane> lanes, List<Integer> priority) {
    this.space = space;
    this.lanes = lanes;
    order = new ArrayList<>(priority);
    order.sort(Comparator.comparing(robot -> !lanes.get(robot).arrives));
    begin();
  }

  Optional<Lane> solution() {
    return solution;
  }

  Optional<Impasse> impasse() {
    return impasse;
  }

  /** Expands one point, and tells how many plain expansions that is worth. */
  int expand() {
    if (flood.isPresent()) {
      Flood all = flood.get();
      solution = all.expand();
      if (solution.isEmpty() && (all.isExhausted() || all.isFull())) {
        impasse = Optional.of(proven(all.isExhausted() ? Impasse.Proof.GROUP : Impasse.Proof.NONE));
      }
      return 4 * lanes.size();
    } else if (merger.isPresent()) {
      Optional<Lane> joint = merger.get().expand();
      if (joint.isPresent() && suspect < 0) {
        add(joint.get());
      } else if (joint.isPresent()) {
        tryNextSuspect();
      } else if (merger.get().isExhausted()) {
        fail(merger.get().nearest());
      }
    }
    return 1;
  }

  private void begin() {
    merged = 0;
    suspect = -1;
    Lane first = lanes.get(order.get(0));
    if (lanes.size() > 1) {
      add(first);
    } else {
      int end = first.arrives ? first.end() : first.start;
      add(new Lane(first.robots, Arrays.copyOfRange(first.places, first.start, end + 1), 0, true));
    }
  }

  private void add(Lane joint) {
    if (++merged == order.size()) {
      solution = Optional.of(joint);
      merger = Optional.empty();
    } else {
      merger = Optional.of(new Merger(space, joint, lanes.get(order.get(merged))));
    }
  }

  private void fail(int[] nearest) {
    int robot = order.get(merged);
    if (merged == 1 || suspect >= 0) {
      int other = order.get(Math.max(0, suspect));
      impasse = Optional.of(new Impasse(robot, nearest[1], other, nearest[0], Impasse.Proof.PAIR));
    } else {
      int other = blocker(robot, nearest[1]);
      misfit = new Impasse(robot, nearest[1], other, lanes.get(other).start, Impasse.Proof.NONE);
      tryNextSuspect();
    }
  }

  /** The first robot of the order whose path meets the next place of this one's. */
  private int blocker(int robot, int place) {
    int next = Math.min(place + 1, lanes.get(robot).end());
    return order.subList(0, merged).stream()
        .filter(
            other ->
                IntStream.rangeClosed(0, lanes.get(other).end())
                    .anyMatch(index -> !space.isFree(robot, next, other, index)))
        .findFirst()
        .orElse(order.get(0));
  }

  private void tryNextSuspect() {
    if (++suspect < merged) {
      Lane other = lanes.get(order.get(suspect));
      merger = Optional.of(new Merger(space, other, lanes.get(order.get(merged))));
    } else if (++reorders < order.size()) {
      order.add(0, order.remove(merged));
      begin();
    } else {
      flood = Optional.of(new Flood(space, lanes));
    }
  }

  private Impasse proven(Impasse.Proof proof) {
    return new Impasse(misfit.robot(), misfit.place(), misfit.other(), misfit.otherPlace(), proof);
  }
}
