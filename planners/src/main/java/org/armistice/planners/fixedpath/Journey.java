package org.armistice.planners.fixedpath;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.armistice.agent.Situation;
import org.armistice.cell.Bodies;
import org.armistice.cell.Cell;
import org.armistice.kinematics.Arm;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Trajectory;
import org.armistice.planners.fixedpath.search.Exploration;
import org.armistice.planners.fixedpath.search.Impasse;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One robot's way along the curve that a group has agreed on: Algorithm 1 of Montaño and Suárez,
 * with whole moves from rest to rest in place of single steps.
 *
 * <p>A plan is only ever extended, so what a neighbour has timed itself by stays true.
 */
final class Journey {
  private static final Logger LOG = LoggerFactory.getLogger(Journey.class);
  private static final double LONGEST_MOVE = 20;
  private static final int MOVES_A_ROUND = 3;
  private static final int REMEMBERED_PROPOSALS = 200;

  /** A robot that has stood for this many seconds goes as far as the search has got. */
  private static final double SEARCH_PATIENCE = 1;

  private final List<Integer> members;
  private final int self;
  private final int checks;
  private final ArmSpace space;
  private final Track track;
  private final Exploration exploration;
  private final Itineraries itineraries;
  private final int[] committed;

  /** The step that each recent proposal leads to, by the time of its end. */
  private final TreeMap<Double, Integer> proposals = new TreeMap<>();

  private List<Integer> waitsFor = List.of();
  private List<JointVector> barred = List.of();
  private int impassesTold;
  private double idleSince = Double.NaN;

  Journey(Cell cell, Bodies bodies, List<Bulletin.Stake> stakes, int robot) {
    members = stakes.stream().map(Bulletin.Stake::robot).toList();
    self = members.indexOf(robot);
    checks = cell.fixedPath().checks();
    space =
        new ArmSpace(
            cell,
            stakes.stream().map(Bulletin.Stake::course).toList(),
            stakes.stream()
                .map(
                    stake ->
                        bodies.of(cell.robots().get(stake.robot()).name(), stake.course().load()))
                .toList());
    track = space.track(self);
    exploration = space.explore(cell.fixedPath());
    itineraries = new Itineraries(space, exploration.curve());
    committed = new int[members.size()];
  }

  /** Finds the committed plan's end on the itinerary, and tells whether the course still serves. */
  boolean locate(Trajectory plan) {
    for (int step : proposals.subMap(plan.end() - 1e-9, plan.end() + 1e-9).values()) {
      committed[self] = Math.max(committed[self], step);
    }
    return plan.endPosition().distanceTo(track.position(index(step()))) < 1e-5
        && !(track.course.ending() == Course.Ending.CONTINUES && index(step()) == track.end());
  }

  /** Explores for one round, and takes note of how far the others that share the curve have got. */
  void explore(Map<Integer, Bulletin> bulletins) {
    exploration.advance(checks);
    itineraries.update();
    bulletins.forEach(
        (robot, bulletin) -> {
          int member = members.indexOf(robot);
          committed[member] = Math.max(committed[member], bulletin.step());
        });
    if (!waitsFor.isEmpty()) {
      Bulletin ahead = bulletins.get(waitsFor.get(0));
      List<Integer> chain = ahead == null ? List.of() : ahead.waitsFor();
      waitsFor = Stream.concat(Stream.of(waitsFor.get(0)), chain.stream()).distinct().toList();
    }
    for (; impassesTold < exploration.impasses().size(); impassesTold++) {
      Impasse impasse = exploration.impasses().get(impassesTold);
      if (impasse.robot() == self) {
        LOG.atError()
            .addKeyValue("robot", track.body.robot())
            .addKeyValue("event", "impasse")
            .log(Places.describe(impasse, space));
      }
    }
  }

  /**
   * The committed plan with the next moves, if any can be added that starts within {@code notice}.
   */
  Optional<Trajectory> extend(Situation situation, Supplier<Departures> traffic, double notice) {
    double now = situation.switchTime();
    Trajectory plan =
        situation.atRest()
            ? Trajectory.rest(now, situation.position())
            : situation.committed().from(now);
    idleSince = !situation.atRest() || Double.isNaN(idleSince) ? now : idleSince;
    barred = List.of();
    int step = step();
    for (int move = 0; move < MOVES_A_ROUND && plan.end() <= now + notice; move++) {
      int end = permitted(step, nextStop(step, situation));
      if (end == step) {
        break;
      }
      List<JointVector> path = new ArrayList<>(List.of(plan.endPosition()));
      path.addAll(track.cornersBetween(index(step), index(end)));
      path.add(track.position(index(end)));
      Arm arm = track.body.arm().scaled(pieceAfter(step).speed(), 1);
      Optional<Trajectory> next = traffic.get().schedule(arm, path, plan.end(), now + notice);
      if (next.isEmpty()) {
        barred = path;
        break;
      }
      plan = plan.then(next.get());
      step = end;
    }
    if (step == step()) {
      return Optional.empty();
    }
    proposals.put(plan.end(), step);
    if (proposals.size() > REMEMBERED_PROPOSALS) {
      proposals.pollFirstEntry();
    }
    return Optional.of(plan);
  }

  /** The step at which the next move ends, or the same step if there is none to make yet. */
  private int nextStop(int step, Situation situation) {
    if (step == lastStep() || pieceAfter(step).task() > situation.progress().tasksDone()) {
      return step;
    }
    int end = step + 1;
    for (; !track.isStop(index(end)) && (end - step) * space.step() < LONGEST_MOVE; end++) {
      if (end == lastStep()) {
        boolean impatient = situation.switchTime() - idleSince > SEARCH_PATIENCE;
        return exploration.isComplete() || impatient ? end : step;
      } else if (index(end + 1) == index(end - 1)) {
        break;
      }
    }
    return end;
  }

  /** A move is made whole or not at all, unless the robots wait for each other in a ring. */
  private int permitted(int step, int end) {
    Itineraries.Leave leave = itineraries.leave(self, step, end, committed);
    if (leave.waitsFor() < 0) {
      waitsFor = List.of();
      return leave.step() == end ? end : step;
    }
    int other = members.get(leave.waitsFor());
    waitsFor = waitsFor.indexOf(other) == 0 ? waitsFor : List.of(other);
    return waitsFor.contains(members.get(self)) ? leave.step() : step;
  }

  /** The last known step that is a motion, and not the passage through an open end. */
  private int lastStep() {
    int known = itineraries.known(self);
    return index(known) > track.end() ? known - 1 : known;
  }

  private Course.Piece pieceAfter(int step) {
    return track.pieceAfter(Math.min(index(step), index(step + 1)));
  }

  private int index(int step) {
    return itineraries.index(self, step);
  }

  /** The step at which the committed plan ends. */
  int step() {
    return committed[self];
  }

  long checks() {
    return space.checks();
  }

  List<Integer> waitsFor() {
    return waitsFor;
  }

  /** The next move, if it is this robot's turn and only some robot's plan is in the way. */
  List<JointVector> barred() {
    return barred;
  }

  /** The seconds of motion to the end of a task that are not yet committed. */
  double secondsThrough(int task) {
    int left = track.endOf(task) - index(step());
    return space.step() * Math.max(left, step() < lastStep() ? 1 : 0);
  }

  /** What keeps the robot from its course's end, once it has gone as far as it will. */
  List<String> blockedBy() {
    return Stream.concat(
            track.course.blockedBy().stream(),
            exploration.impasses().stream()
                .filter(impasse -> impasse.robot() == self && step() == lastStep())
                .map(impasse -> space.track(impasse.other()).body.robot()))
        .toList();
  }
}
