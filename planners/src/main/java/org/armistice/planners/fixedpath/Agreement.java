package org.armistice.planners.fixedpath;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * How robots come to search the same space without a supervisor, over messages that get lost.
 *
 * <p>Each stakes its course once in a generation, and passes on all the stakes that it has heard
 * of. The group is complete when every stake's peers have staked. A robot whose stake no longer
 * holds opens the next generation, and all who hear of that stake afresh.
 */
final class Agreement {
  /** The stakes of more robots than this do not fit into one note. */
  static final int MOST_MEMBERS = 24;

  private final int self;
  private final TreeMap<Integer, Bulletin.Stake> stakes = new TreeMap<>();
  private long generation;

  Agreement(int self) {
    this.self = self;
  }

  long generation() {
    return generation;
  }

  /** In the order of the robots. */
  List<Bulletin.Stake> stakes() {
    return List.copyOf(stakes.values());
  }

  Optional<Course> own() {
    return Optional.ofNullable(stakes.get(self)).map(Bulletin.Stake::course);
  }

  boolean isComplete() {
    return !stakes.isEmpty()
        && stakes.values().stream().allMatch(stake -> stakes.keySet().containsAll(stake.peers()));
  }

  /** Whether a bulletin is about the very search that this robot runs. */
  boolean isSharedBy(Bulletin bulletin) {
    return bulletin.generation() == generation && bulletin.stakes().equals(stakes());
  }

  /**
   * Takes in a round's bulletins, and tells whether the robot has staked afresh.
   *
   * @param outdated whether the robot's own course no longer holds
   */
  boolean hear(
      Collection<Bulletin> bulletins,
      List<Integer> peers,
      boolean outdated,
      Supplier<Course> course) {
    long newest = bulletins.stream().mapToLong(Bulletin::generation).max().orElse(0);
    Bulletin.Stake own = stakes.get(self);
    boolean afresh = newest > generation || own == null || outdated || !own.peers().equals(peers);
    if (afresh) {
      open(Math.max(newest, generation + 1), new Bulletin.Stake(self, peers, course.get()));
    }
    if (!gather(bulletins, !afresh && isComplete())) {
      open(generation + 1, new Bulletin.Stake(self, peers, course.get()));
      return true;
    }
    return afresh;
  }

  private void open(long next, Bulletin.Stake own) {
    generation = next;
    stakes.clear();
    stakes.put(self, own);
  }

  /** Fails at a latecomer, or at two stakes of one robot, as after its restart. */
  private boolean gather(Collection<Bulletin> bulletins, boolean closed) {
    for (Bulletin bulletin : bulletins) {
      for (Bulletin.Stake stake :
          bulletin.generation() == generation ? bulletin.stakes() : List.<Bulletin.Stake>of()) {
        Bulletin.Stake known = stakes.putIfAbsent(stake.robot(), stake);
        if (known == null ? closed : !known.equals(stake)) {
          return false;
        }
      }
    }
    return true;
  }
}
