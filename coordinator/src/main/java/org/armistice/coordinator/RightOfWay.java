package org.armistice.coordinator;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.armistice.cell.Bodies;
import org.armistice.cell.Cell;
import org.armistice.transport.Directive;
import org.armistice.transport.Intent;
import org.armistice.transport.Note;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Decides each round who goes and who gives way.
 *
 * <p>Robots claim their targets in order of rank. One whose target cannot be held together with a
 * target already claimed waits close by, before anything stalls. The winners of deadlocks rank
 * first, and waiting raises a robot's rank, so that none starves.
 */
final class RightOfWay {
  private static final Logger LOG = LoggerFactory.getLogger(RightOfWay.class);

  /** A rank is in seconds of predicted arrival. These are what other things are worth in it. */
  private static final double HOLDER_BONUS = 0.3;

  private static final double PER_SECOND_WAITED = 0.1;
  private static final double PER_SECOND_OF_WORK = 0.1;
  private static final double MOST_FOR_WORK = 60;
  private static final double DEMOTION = 20;

  private final boolean asPublished;
  private final double period;
  private final Ways ways;
  private final Deadlocks deadlocks;
  private final Map<Member, Waiting> waiting = new HashMap<>();
  private final Map<Member, Integer> places = new HashMap<>();

  private record Waiting(int task, double seconds) {}

  RightOfWay(Cell cell, Bodies bodies) {
    asPublished = cell.mpc().asPublished();
    period = cell.mpc().roundPeriod();
    ways = new Ways(cell, bodies);
    deadlocks = new Deadlocks(cell, ways);
  }

  int deadlocks() {
    return deadlocks.count();
  }

  /** The order in which the gate takes proposals. */
  Comparator<Member> order() {
    return Comparator.comparingInt(member -> places.getOrDefault(member, Integer.MAX_VALUE));
  }

  /** Sets every robot's directive. */
  void decide(Collection<Member> members, double time) {
    List<Member> ranked = new ArrayList<>();
    for (Member member : members) {
      member.obstructedBy.removeIf(other -> !obstructs(other, member, time));
      if (member.isMovable(time) && member.intent().isPresent()) {
        countWaiting(member);
        ranked.add(member);
      } else {
        member.directive =
            member.paused ? new Directive(Directive.Kind.PAUSE, List.of()) : Directive.GO;
      }
    }
    ranked.sort(Comparator.comparingDouble(this::rank));
    deadlocks.update(ranked, loser -> demote(loser, time), time);
    Map<Member, Deadlocks.Episode> won = new LinkedHashMap<>();
    deadlocks.episodes().forEach(episode -> won.put(episode.winner, episode));
    List<Member> winners = new ArrayList<>(won.keySet());
    ranked.sort(
        Comparator.comparingInt(
            member ->
                cannotGiveWay(member)
                    ? -1
                    : won.containsKey(member) ? winners.indexOf(member) : winners.size()));

    places.clear();
    Set<Member> granted = new HashSet<>();
    for (Member member : ranked) {
      places.put(member, places.size());
      Directive directive = directiveFor(member, granted, won);
      if (directive.gamma() == 1) {
        granted.add(member);
      }
      announce(member, directive);
      member.directive = directive;
    }
  }

  /** A target can lie too near an immovable robot for the planner, and yet count as free. */
  private void demote(Member member, double time) {
    waiting.put(member, new Waiting(member.intent().orElseThrow().task(), -DEMOTION));
    for (Member other : member.neighbours) {
      if (obstructs(other, member, time) && !member.obstructedBy.contains(other)) {
        member.obstructedBy.add(other);
        LOG.atWarn()
            .addKeyValue("robot", member.name())
            .addKeyValue("event", "blocked")
            .log("{} is blocked by {}", member.name(), other.name());
      }
    }
  }

  private boolean obstructs(Member other, Member member, double time) {
    return !other.isMovable(time) && ways.press(member, other, time);
  }

  private void countWaiting(Member member) {
    int task = member.intent().orElseThrow().task();
    Waiting before = waiting.get(member);
    double seconds = before == null || before.task() != task ? 0 : before.seconds();
    waiting.put(member, new Waiting(task, seconds + (member.directive.gamma() == 0 ? period : 0)));
  }

  /** Lower goes first. */
  private double rank(Member member) {
    Intent intent = member.intent().orElseThrow();
    if (member.is(Intent.Stance.IDLE) || member.is(Intent.Stance.BLOCKED)) {
      return 1e6 + intent.arrival() - HOLDER_BONUS * member.directive.gamma();
    }
    return intent.arrival()
        - HOLDER_BONUS * member.directive.gamma()
        - PER_SECOND_WAITED * waiting.getOrDefault(member, new Waiting(0, 0)).seconds()
        - PER_SECOND_OF_WORK * Math.min(MOST_FOR_WORK, intent.workLeft());
  }

  private Directive directiveFor(
      Member member, Set<Member> granted, Map<Member, Deadlocks.Episode> won) {
    if (cannotGiveWay(member)) {
      return Directive.GO;
    }
    List<Member> ahead =
        member.neighbours.stream()
            .filter(other -> granted.contains(other) && isUnderWay(other))
            .filter(other -> !isSettledBetween(member, other))
            .toList();
    List<Member> repelling = new ArrayList<>();
    List<Member> claiming = new ArrayList<>();
    for (Member other : ahead) {
      Deadlocks.Episode episode = won.get(other);
      if (episode != null
          && !episode.isSearching()
          && episode.losers.contains(member)
          && (asPublished || (!other.is(Intent.Stance.HOLDING) && ways.cross(member, other)))) {
        repelling.add(other);
      } else if (!asPublished
          && (ways.targetsClash(member, other)
              || (episode != null && episode.isSearching() && ways.cross(member, other)))) {
        claiming.add(other);
      }
    }
    if (!repelling.isEmpty()) {
      return new Directive(Directive.Kind.REPEL, repelling.stream().map(ways::inAndOut).toList());
    } else if (!claiming.isEmpty()) {
      return new Directive(Directive.Kind.YIELD, claiming.stream().map(ways::inAndOut).toList());
    }
    Deadlocks.Episode own = won.get(member);
    return own != null && own.isSearching()
        ? new Directive(Directive.Kind.SEARCH, List.of())
        : Directive.GO;
  }

  /** A mobile robot always plans globally, so it need not be told to search. */
  static boolean isMobile(Member member) {
    return member.robot.arm().drive().isPresent();
  }

  /**
   * Planners that post notes of one kind understand each other, and settle right of way by them.
   */
  static boolean isSettledBetween(Member a, Member b) {
    return (isMobile(a) && isMobile(b))
        || (kindOfNote(a).isPresent() && kindOfNote(a).equals(kindOfNote(b)));
  }

  private static Optional<Integer> kindOfNote(Member member) {
    return member.intent().flatMap(Intent::note).map(Note::layout);
  }

  /** Whether a robot grips, waits, or is bound to its way. */
  static boolean cannotGiveWay(Member member) {
    return member.is(Intent.Stance.HOLDING) || member.intent().filter(Intent::bound).isPresent();
  }

  /** A robot that is parked or blocked claims nothing. */
  private static boolean isUnderWay(Member member) {
    return !member.is(Intent.Stance.BLOCKED)
        && !(member.is(Intent.Stance.IDLE) && member.intent().orElseThrow().arrival() == 0);
  }

  private static void announce(Member member, Directive next) {
    List<String> others = next.yieldsTo().stream().map(Directive.Way::robot).toList();
    if (!others.isEmpty()
        && !others.equals(
            member.directive.yieldsTo().stream().map(Directive.Way::robot).toList())) {
      LOG.atInfo()
          .addKeyValue("robot", member.name())
          .addKeyValue("event", "wait")
          .log("{} waits for {}", member.name(), String.join(", ", others));
    }
  }
}
