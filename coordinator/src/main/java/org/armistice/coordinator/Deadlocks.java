package org.armistice.coordinator;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.armistice.cell.Cell;
import org.armistice.kinematics.JointVector;
import org.armistice.transport.Intent;
import org.armistice.transport.Plan;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Finds stalled robots and latches a winner for each group: Gafur et al., eq. 34–37.
 *
 * <p>Beyond the paper, a winner that is still stuck gets a global path, and one that is stuck even
 * then loses its turn.
 */
final class Deadlocks {
  private static final Logger LOG = LoggerFactory.getLogger(Deadlocks.class);

  /** ε and δ of eq. 38. */
  private static final double BARELY_MOVES = 0.01;

  private static final double FAR_FROM_GOAL = 0.02;

  /**
   * Seconds without getting nearer before a robot that stands, or one that still moves, is stalled.
   */
  private static final double STANDING_PATIENCE = 0.2;

  private static final double MOVING_PATIENCE = 0.8;

  /** Seconds without progress before the next step is tried. */
  private static final double REPEL_PATIENCE = 0.8;

  private static final double SEARCH_PATIENCE = 5;
  private static final double ROOM_PATIENCE = 3;

  private final boolean asPublished;
  private final double followingTime;
  private final double horizon;
  private final Ways ways;
  private final Map<Member, Headway> headways = new HashMap<>();
  private final Map<Member, Spot> spots = new HashMap<>();
  private final List<Episode> episodes = new ArrayList<>();
  private int count;

  /** A group's right of way, latched until its winner is through. */
  static final class Episode {
    final Member winner;
    final Set<Member> losers = new LinkedHashSet<>();
    private final int task;
    private boolean searching;
    private double lastClear = Double.POSITIVE_INFINITY;

    private Episode(Member winner) {
      this.winner = winner;
      task = winner.intent().orElseThrow().task();
    }

    boolean isSearching() {
      return searching;
    }
  }

  /** How near a robot has come to its target, and when. */
  private record Headway(int task, boolean searched, double arrival, double at) {}

  /** Where a robot has been, to within ε, since a time. */
  private record Spot(JointVector q, double since) {}

  Deadlocks(Cell cell, Ways ways) {
    asPublished = cell.mpc().asPublished();
    followingTime = cell.safety().followingTime();
    horizon = cell.mpc().horizon() * cell.mpc().step();
    this.ways = ways;
  }

  int count() {
    return count;
  }

  /** The open episodes, oldest first. */
  List<Episode> episodes() {
    return episodes;
  }

  /** Closes, escalates and opens episodes. {@code ranked} is in order of right of way. */
  void update(List<Member> ranked, Consumer<Member> demote, double time) {
    ranked.forEach(member -> watch(member, time));
    List<Member> demoted = new ArrayList<>();
    episodes.removeIf(episode -> isOver(episode, demoted::add, time));
    demoted.forEach(demote.andThen(loser -> handOver(loser, ranked, time)));
    List<Member> stalled = ranked.stream().filter(member -> isStalled(member, time)).toList();
    for (Member member : asPublished ? nearestFirst(stalled, time) : stalled) {
      if (episodes.stream()
          .noneMatch(open -> open.winner == member || open.losers.contains(member))) {
        groupOf(member, time)
            .map(group -> asPublished ? wonByNearest(group, time) : group)
            .ifPresent(this::open);
      }
    }
  }

  private static List<Member> nearestFirst(List<Member> members, double time) {
    return members.stream()
        .sorted(Comparator.comparingDouble(member -> toGo(member, time)))
        .toList();
  }

  private static double toGo(Member member, double time) {
    return member.position(time).distanceTo(member.intent().orElseThrow().target());
  }

  private void watch(Member member, double time) {
    Intent intent = member.intent().orElseThrow();
    if (asPublished) {
      spots.merge(
          member,
          new Spot(member.position(time), time),
          (old, here) ->
              member.directive.gamma() == 1
                      && wantsToMove(member)
                      && old.q().distanceTo(here.q()) <= BARELY_MOVES
                  ? old
                  : here);
    }
    Headway last = headways.get(member);
    if (last == null
        || last.task() != intent.task()
        || (intent.searched() && !last.searched())
        || intent.arrival() < last.arrival() - 0.05
        || member.directive.gamma() == 0
        || !wantsToMove(member)) {
      headways.put(member, new Headway(intent.task(), intent.searched(), intent.arrival(), time));
    }
  }

  private static boolean wantsToMove(Member member) {
    return member.is(Intent.Stance.TRAVELLING)
        || (member.is(Intent.Stance.IDLE) && member.intent().orElseThrow().arrival() > 0);
  }

  /** The seconds without headway, beyond those that delays and stopping distances explain. */
  private double stuckFor(Member member, double time) {
    Headway headway = headways.get(member);
    return headway == null
        ? 0
        : time
            - headway.at()
            - 3 * (member.lead.seconds() - member.lead.seconds() / member.lead.rounds())
            - followingTime;
  }

  /**
   * Eq. 34 on the last horizon instead of the next. Robots that replan at once can stand for ever
   * while their plans flip between two ways round each other.
   */
  private boolean hasStoodStill(Member member, double time) {
    Spot spot = spots.get(member);
    return spot != null && time - spot.since() >= horizon;
  }

  private boolean isStalled(Member member, double time) {
    if (!wantsToMove(member) || member.directive.gamma() == 0) {
      return false;
    }
    Plan plan = member.plans.committed().newest();
    boolean stands =
        plan.trajectory().endPosition().distanceTo(member.position(time))
            <= (asPublished ? BARELY_MOVES : 0.1);
    if (asPublished) {
      return (stands || hasStoodStill(member, time))
          && toGo(member, time) >= FAR_FROM_GOAL
          && stuckFor(member, time) > 0.5;
    }
    boolean lands =
        plan.trajectory().endPosition().distanceTo(member.intent().orElseThrow().target()) < 0.002;
    return !lands && stuckFor(member, time) > (stands ? STANDING_PATIENCE : MOVING_PATIENCE);
  }

  /**
   * The stalled robot's group, with that robot as its winner; none if there is nothing to settle.
   */
  private Optional<Episode> groupOf(Member winner, double time) {
    Episode episode = new Episode(winner);
    Deque<Member> frontier = new ArrayDeque<>(List.of(winner));
    while (!frontier.isEmpty()) {
      Member blocked = frontier.pop();
      for (Member other : blocked.neighbours) {
        if (other != winner
            && !RightOfWay.isSettledBetween(blocked, other)
            && !RightOfWay.isSettledBetween(winner, other)
            && other.isMovable(time)
            && other.intent().filter(intent -> !intent.isParkedForGood()).isPresent()
            && !episode.losers.contains(other)
            && ways.press(blocked, other, time)) {
          if (!asPublished && (RightOfWay.cannotGiveWay(other) || isWinner(other))) {
            return Optional.empty(); // It is held up by one that will move on by itself.
          }
          episode.losers.add(other);
          if (isStalled(other, time)) {
            frontier.add(other);
          }
        }
      }
    }
    return episode.losers.isEmpty() && (asPublished || RightOfWay.isMobile(winner))
        ? Optional.empty()
        : Optional.of(episode);
  }

  /**
   * The paper's winner: of those in the group that are on their way, stalled or not, the one
   * nearest its target. If it has won already, its two groups become one.
   */
  private Episode wonByNearest(Episode group, double time) {
    List<Member> members = Stream.concat(Stream.of(group.winner), group.losers.stream()).toList();
    Member nearest =
        members.stream()
            .filter(member -> member.directive.gamma() == 1)
            .filter(member -> wantsToMove(member) || member.is(Intent.Stance.HOLDING))
            .min(Comparator.comparingDouble(member -> toGo(member, time)))
            .orElse(group.winner);
    Episode won = new Episode(nearest);
    episodes.stream()
        .filter(open -> open.winner == nearest)
        .forEach(open -> won.losers.addAll(open.losers));
    episodes.removeIf(open -> open.winner == nearest);
    members.stream().filter(member -> member != nearest).forEach(won.losers::add);
    return won;
  }

  private void open(Episode episode) {
    Member winner = episode.winner;
    episode.searching = episode.losers.isEmpty();
    episodes.add(episode);
    headways.remove(winner);
    if (!episode.losers.isEmpty()) {
      count++;
      LOG.atInfo()
          .addKeyValue("robot", winner.name())
          .addKeyValue("event", "deadlock")
          .log(
              "deadlock: {} goes on, and {} must give way",
              winner.name(),
              String.join(", ", episode.losers.stream().map(Member::name).toList()));
    }
  }

  /**
   * Gives the turn to a robot that was to make room for the demoted one, and is still in its way.
   */
  private void handOver(Member demoted, List<Member> ranked, double time) {
    ranked.stream()
        .filter(
            other ->
                wantsToMove(other) && !isWinner(other) && failsToMakeRoom(other, demoted, time))
        .findFirst()
        .ifPresent(
            next -> {
              Episode episode = new Episode(next);
              episode.losers.add(demoted);
              open(episode);
            });
  }

  private boolean failsToMakeRoom(Member robot, Member winner, double time) {
    return robot.directive.yieldsTo().stream().anyMatch(way -> way.robot().equals(winner.name()))
        && ways.obstructs(robot, winner, time);
  }

  /** Whether a robot that must make room has long failed to, maybe since the winner hems it in. */
  private boolean isEntangled(Episode episode, double time) {
    Member winner = episode.winner;
    if (episode.lastClear > time
        || !episode.searching
        || winner.neighbours.stream().noneMatch(other -> failsToMakeRoom(other, winner, time))) {
      episode.lastClear = time;
    }
    return time - episode.lastClear > ROOM_PATIENCE + 6 * winner.lead.seconds() + 2 * followingTime;
  }

  private boolean isWinner(Member member) {
    return episodes.stream().anyMatch(episode -> episode.winner == member);
  }

  private boolean isOver(Episode episode, Consumer<Member> demote, double time) {
    Member winner = episode.winner;
    if (!winner.isMovable(time)
        || winner.intent().map(Intent::task).orElse(-1) != episode.task
        || !(wantsToMove(winner) || winner.is(Intent.Stance.HOLDING))) {
      return true;
    }
    if (asPublished) {
      return false;
    }
    if (!episode.searching && stuckFor(winner, time) > REPEL_PATIENCE) {
      LOG.atInfo()
          .addKeyValue("robot", winner.name())
          .addKeyValue("event", "search")
          .log("{} is still stuck, and looks for a global path", winner.name());
      episode.searching = true;
      headways.remove(winner);
    } else if (stuckFor(winner, time) > SEARCH_PATIENCE || isEntangled(episode, time)) {
      LOG.atInfo()
          .addKeyValue("robot", winner.name())
          .addKeyValue("event", "demoted")
          .log("{} gets nowhere, and loses its turn", winner.name());
      demote.accept(winner);
      headways.remove(winner);
      return true;
    }
    return false;
  }
}
