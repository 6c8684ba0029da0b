package org.armistice.coordinator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.armistice.cell.Cell;
import org.armistice.cell.Job;
import org.armistice.cell.Task;
import org.armistice.collision.Distance;
import org.armistice.collision.Solid;
import org.armistice.collision.Survey;
import org.armistice.kinematics.JointVector;
import org.armistice.transport.Intent;

/**
 * Chooses the next job of each robot that is about to be free.
 *
 * <p>The oldest jobs within reach of the robot and its neighbours are shared out by travel time
 * ({@link Shares}). Of its share the robot takes the job that loses least time, in getting there
 * and in waiting for neighbours that will be in the way. Only that one job is fixed, and the rest
 * are shared out afresh next time.
 */
final class Dispatcher {
  /** A robot gets its next job this many seconds before it has gripped for the last. */
  private static final double NOTICE = 0.1;

  private static final int JOBS_A_ROBOT = 12;
  private static final int ROBOTS_A_ROUND = 4;
  private static final int SURVEYS_A_ROUND = 48;

  /** Seconds until a robot that got nothing asks again, and until it takes what it can reach. */
  private static final double ASK_AGAIN = 0.45;

  private static final double LONGEST_IDLE = 5;

  /** Seconds for which a job that was taken back from a robot is not offered to it. */
  private static final double BARRED = 30;

  /** Two ways clash where they come within so many seconds and, beyond the clearance, metres. */
  private static final double PASSAGE = 0.6;

  private static final double ELBOW_ROOM = 0.05;

  /** A second of clashing ways costs so many: one robot waits, and both go round. */
  private static final double CONFLICT = 2;

  /** The seconds that a grip is expected to lose for each unit of {@link #crowding}. */
  private static final double CROWD = 1.5;

  /** A job that others could do is best kept to even out the end. That is worth these seconds. */
  private static final double KEEPING = 0.7;

  /** What each second of waiting is worth to a job, so that none starves. */
  private static final double PER_SECOND_WAITED = 0.02;

  private final Cell cell;
  private final ObjectLedger ledger;
  private final Map<Member, Reckoner> reckoners = new LinkedHashMap<>();
  private final Map<Member, Double> askedAt = new HashMap<>();
  private final Map<Member, Double> passedOverSince = new HashMap<>();
  private final Map<Bar, Double> barredAt = new HashMap<>();
  private final Map<Haul, Offer> offers = new LinkedHashMap<>();
  private final Distance distance = new Distance();
  private List<Solid> obstacles = List.of();

  private record Bar(Member robot, long job) {}

  /** Who could do a job, and how. */
  private record Offer(Map<Member, Reckoner.Grips> grips, boolean thorough, double since) {}

  Dispatcher(Cell cell, Collection<Member> members, ObjectLedger ledger) {
    this.cell = cell;
    this.ledger = ledger;
    members.stream()
        .filter(member -> Job.suits(member.robot))
        .forEach(member -> reckoners.put(member, new Reckoner(cell, member)));
  }

  /** The robots that want a job now, those that have asked longest ago first. */
  List<Member> free(double time) {
    return reckoners.keySet().stream()
        .filter(member -> member.taskCount() - TaskLists.done(member) <= 1)
        .filter(member -> time - lastAsked(member) > ASK_AGAIN && isAble(member, time))
        .filter(member -> outlook(member, time).seconds() <= cell.gripTime() + NOTICE)
        .sorted(Comparator.comparingDouble(this::lastAsked))
        .limit(ROBOTS_A_ROUND)
        .toList();
  }

  private double lastAsked(Member member) {
    return askedAt.getOrDefault(member, Double.NEGATIVE_INFINITY);
  }

  /** Whether a robot is at work, and will have an empty tool when its tasks are done. */
  private static boolean isAble(Member member, double time) {
    boolean holds = false;
    for (Task task : TaskLists.remaining(member)) {
      holds = task instanceof Task.Pick || (holds && !(task instanceof Task.Place));
    }
    return !holds && member.isMovable(time) && !member.is(Intent.Stance.BLOCKED);
  }

  void dispatch(
      List<Member> free,
      List<Haul> open,
      List<Solid> standing,
      double time,
      BiConsumer<Member, Haul> assign) {
    survey(open, standing, time);
    List<Haul> left = new ArrayList<>(open);
    left.retainAll(offers.keySet());
    for (Member member : free) {
      askedAt.put(member, time);
      Optional<Haul> chosen = choose(member, left, time);
      if (chosen.isPresent()) {
        passedOverSince.remove(member);
        left.remove(chosen.get());
        assign.accept(member, chosen.get());
      }
    }
  }

  /** The open jobs that no robot can do among the present obstacles. */
  Stream<Long> outOfReach() {
    return offers.entrySet().stream()
        .filter(offer -> offer.getValue().thorough() && offer.getValue().grips().isEmpty())
        .map(offer -> offer.getKey().number());
  }

  void bar(Member member, long job, double time) {
    barredAt.put(new Bar(member, job), time);
  }

  /** Finds who could do each job. The thorough search is costly, so one job a round gets it. */
  private void survey(List<Haul> open, List<Solid> standing, double time) {
    barredAt.values().removeIf(since -> time - since > BARRED);
    offers.keySet().retainAll(standing.equals(obstacles) ? new HashSet<>(open) : Set.of());
    obstacles = standing;
    open.stream()
        .filter(haul -> !offers.containsKey(haul))
        .limit(SURVEYS_A_ROUND)
        .toList()
        .forEach(haul -> offers.put(haul, offer(haul, false, time)));
    offers.entrySet().stream()
        .filter(offer -> !offer.getValue().thorough())
        .filter(
            offer ->
                offer.getValue().grips().keySet().stream()
                    .noneMatch(member -> member.isMovable(time) && can(member, offer.getKey())))
        .findFirst()
        .ifPresent(offer -> offer.setValue(offer(offer.getKey(), true, offer.getValue().since())));
  }

  private Offer offer(Haul haul, boolean thorough, double since) {
    Map<Member, Reckoner.Grips> grips = new LinkedHashMap<>();
    reckoners.forEach(
        (member, reckoner) ->
            reckoner.grips(haul, obstacles, thorough).ifPresent(how -> grips.put(member, how)));
    return new Offer(grips, thorough, since);
  }

  private Optional<Haul> choose(Member member, List<Haul> open, double time) {
    List<Haul> own = oldest(member, open);
    if (own.isEmpty()) {
      passedOverSince.remove(member);
      return Optional.empty();
    }
    Map<Member, Reckoner.Outlook> team = new LinkedHashMap<>();
    team.put(member, outlook(member, time));
    List<Reckoner.Visit> traffic = new ArrayList<>();
    for (Member other : member.neighbours) {
      if (reckoners.containsKey(other)) {
        Reckoner.Outlook outlook = outlook(other, time);
        traffic.addAll(outlook.visits());
        if (isAble(other, time)) {
          team.put(other, outlook);
        }
      }
    }
    boolean tired = time - passedOverSince.computeIfAbsent(member, any -> time) > LONGEST_IDLE;
    Reckoner.Outlook outlook = Objects.requireNonNull(team.get(member));
    return (tired ? own : shareOfFirst(team, open).orElse(own))
        .stream()
            .map(haul -> Map.entry(haul, loss(member, outlook, haul, traffic, time)))
            .min(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey);
  }

  /** The jobs of which the team's first robot gets the largest share. */
  private Optional<List<Haul>> shareOfFirst(Map<Member, Reckoner.Outlook> team, List<Haul> open) {
    List<Haul> hauls =
        team.keySet().stream().flatMap(member -> oldest(member, open).stream()).distinct().toList();
    double[] busy = team.values().stream().mapToDouble(Reckoner.Outlook::seconds).toArray();
    double[][] seconds =
        team.entrySet().stream()
            .map(robot -> seconds(robot.getKey(), robot.getValue().end(), hauls))
            .toArray(double[][]::new);
    return Shares.of(busy, seconds)
        .map(
            shares ->
                IntStream.range(0, hauls.size())
                    .filter(j -> Stream.of(shares).allMatch(row -> row[j] <= shares[0][j]))
                    .mapToObj(hauls::get)
                    .toList());
  }

  /** What each job would take a robot that comes from its start, or from any other job's place. */
  private double[] seconds(Member member, JointVector start, List<Haul> hauls) {
    Reckoner reckoner = reckoner(member);
    List<Haul> possible = hauls.stream().filter(haul -> can(member, haul)).toList();
    double[] seconds = new double[hauls.size()];
    Arrays.fill(seconds, Double.POSITIVE_INFINITY);
    for (Haul haul : possible) {
      Reckoner.Grips grips = grips(member, haul);
      double coming = 0;
      for (Haul before : possible) {
        JointVector from = before.equals(haul) ? start : grips(member, before).place();
        coming += reckoner.travel(from, grips.pick()) / possible.size();
      }
      seconds[hauls.indexOf(haul)] =
          coming
              + reckoner.travel(grips.pick(), grips.place())
              + 2 * cell.gripTime()
              + CROWD * (crowding(member, haul.from()) + crowding(member, haul.to()));
    }
    return seconds;
  }

  /** How deep a spot lies within other robots' reach: 1 for each at its base, 0 at its limit. */
  private static double crowding(Member member, Solid spot) {
    return member.neighbours.stream()
        .mapToDouble(
            other -> Math.max(0, 1 - spot.gripPoint().distanceTo(other.shoulder) / other.reach))
        .sum();
  }

  /** The seconds that a robot would lose by doing this job next. */
  private double loss(
      Member member,
      Reckoner.Outlook outlook,
      Haul haul,
      List<Reckoner.Visit> traffic,
      double time) {
    Reckoner reckoner = reckoner(member);
    Reckoner.Grips grips = reckoner.from(outlook.end(), haul, grips(member, haul));
    double coming = reckoner.travel(outlook.end(), grips.pick());
    Offer offer = Objects.requireNonNull(offers.get(haul));
    return coming
        + CONFLICT * conflict(reckoner.way(outlook, grips), traffic)
        + (offer.grips().size() > 1 ? KEEPING : 0)
        - PER_SECOND_WAITED * (time - offer.since());
  }

  /** For how many seconds a way would clash with others. */
  private double conflict(List<Reckoner.Visit> way, List<Reckoner.Visit> traffic) {
    return Reckoner.STEP
        * way.stream().filter(own -> traffic.stream().anyMatch(other -> clash(own, other))).count();
  }

  private boolean clash(Reckoner.Visit a, Reckoner.Visit b) {
    double room = cell.clearance() + ELBOW_ROOM;
    return Math.abs(a.seconds() - b.seconds()) <= PASSAGE
        && Survey.gap(a.posture(), b.posture(), room, distance) < room;
  }

  private List<Haul> oldest(Member member, List<Haul> open) {
    return open.stream().filter(haul -> can(member, haul)).limit(JOBS_A_ROBOT).toList();
  }

  private boolean can(Member member, Haul haul) {
    return Objects.requireNonNull(offers.get(haul)).grips().containsKey(member)
        && !barredAt.containsKey(new Bar(member, haul.number()));
  }

  private Reckoner.Grips grips(Member member, Haul haul) {
    return Objects.requireNonNull(Objects.requireNonNull(offers.get(haul)).grips().get(member));
  }

  private Reckoner.Outlook outlook(Member member, double time) {
    return reckoner(member).outlook(ledger, time);
  }

  private Reckoner reckoner(Member member) {
    return Objects.requireNonNull(reckoners.get(member));
  }
}
