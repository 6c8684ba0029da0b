package org.armistice.planners.fixedpath;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.armistice.agent.Planner;
import org.armistice.agent.Situation;
import org.armistice.cell.Bodies;
import org.armistice.cell.Cell;
import org.armistice.cell.Robot;
import org.armistice.collision.Body;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Trajectory;
import org.armistice.transport.Directive;
import org.armistice.transport.Intent;
import org.armistice.transport.Note;
import org.armistice.transport.Prediction;

/**
 * Coordinates taught paths by timing alone, for one robot: Montaño and Suárez, "Coordination of
 * several robots based on temporal synchronization".
 *
 * <p>Each round it brings the {@link Agreement} with its neighbours up to date, explores their
 * coordination space a little further, and adds to its plan the moves whose turn has come. Robots
 * under other planners take no part in the search: it waits until their plans leave its path free.
 */
final class FixedPathPlanner implements Planner {
  /**
   * How many seconds before its start a move is committed: early among peers, who time themselves
   * by it, and late among others, whom it would bar from the path for all that time.
   */
  private static final double LONG_NOTICE = 8;

  private static final double SHORT_NOTICE = 0.4;

  /** A robot that has stood before another for this many seconds names it. */
  private static final double COMPLAINT = 10;

  private static final int WAY_POINTS = 12;

  private final Cell cell;
  private final Robot robot;
  private final int self;
  private final Bodies bodies;
  private final Stakes stakes;
  private final Peers peers;
  private final Agreement agreement;
  private Optional<Journey> journey = Optional.empty();
  private boolean crowded;

  /** {@code atStart} tells that the run has only begun, so that the peers have yet to speak. */
  FixedPathPlanner(Cell cell, Robot robot, Bodies bodies, boolean atStart) {
    this.cell = cell;
    this.robot = robot;
    this.bodies = bodies;
    stakes = new Stakes(cell, robot, bodies);
    peers = new Peers(cell, bodies, robot.name(), atStart);
    self = cell.robots().indexOf(robot);
    agreement = new Agreement(self);
  }

  @Override
  public Advice plan(Situation situation) {
    Traffic traffic = new Traffic(situation);
    if (situation.directive().kind() == Directive.Kind.PAUSE) {
      Optional<Trajectory> halt =
          situation.atRest()
              ? Optional.empty()
              : Halt.soonest(situation, robot.arm(), traffic.get());
      return new Advice(halt, intent(situation, ""), 0);
    }
    agree(situation);
    Optional<Trajectory> motion = Optional.empty();
    if (journey.isPresent()) {
      Map<Integer, Bulletin> shared = new TreeMap<>(crowded ? Map.of() : peers.bulletins());
      shared.values().removeIf(bulletin -> !agreement.isSharedBy(bulletin));
      journey.get().explore(shared);
      boolean strangers =
          !cell.moving().isEmpty()
              || situation.neighbours().stream()
                  .anyMatch(other -> other.movable() && !isPeer(other));
      if (!situation.holding() && journey.get().locate(situation.committed())) {
        motion = journey.get().extend(situation, traffic, strangers ? SHORT_NOTICE : LONG_NOTICE);
      }
    }
    Intent intent = intent(situation, traffic.departures.map(Departures::obstacle).orElse(""));
    return new Advice(
        motion, crowded ? intent : intent.posting(bulletin(situation)), intent.workLeft());
  }

  long checks() {
    return journey.map(Journey::checks).orElse(0L);
  }

  private boolean isPeer(Prediction other) {
    return !crowded && peers.includes(other);
  }

  /** A robot in too large a group leaves it, and is timed against the others' plans alone. */
  private void agree(Situation situation) {
    peers.hear(situation.neighbours());
    List<Prediction> stuck =
        situation.neighbours().stream()
            .filter(other -> !other.movable() && !isPeer(other))
            .toList();
    boolean outdated =
        journey.filter(under -> !under.locate(situation.committed())).isPresent()
            || agreement
                .own()
                .filter(course -> stakes.outdate(course, situation, stuck))
                .isPresent();
    if (agreement.hear(
        crowded ? List.of() : peers.bulletins().values(),
        crowded ? List.of() : peers.all(),
        outdated,
        () -> stakes.stake(situation, stuck))) {
      journey = Optional.empty();
    }
    crowded |= agreement.stakes().size() > Agreement.MOST_MEMBERS;
    if (journey.isEmpty()
        && agreement.isComplete()
        && agreement.stakes().size() <= Agreement.MOST_MEMBERS) {
      journey = Optional.of(new Journey(cell, bodies, agreement.stakes(), self));
    }
  }

  private Note bulletin(Situation situation) {
    return Note.of(
        Bulletin.CODEC,
        new Bulletin(
            situation.switchTime(),
            agreement.generation(),
            agreement.stakes(),
            journey.map(Journey::step).orElse(0),
            journey.map(Journey::waitsFor).orElse(List.of())));
  }

  /** The way ends with the plan, unless a move is barred: then the coordinator clears that move. */
  private Intent intent(Situation situation, String obstacle) {
    Trajectory plan = situation.committed();
    double now = situation.switchTime();
    double planned = situation.atRest() ? 0 : plan.end() - now;
    List<JointVector> way = new ArrayList<>(List.of(situation.position()));
    for (int i = 1; i <= WAY_POINTS && planned > 0; i++) {
      way.add(plan.position(now + planned * i / WAY_POINTS));
    }
    List<JointVector> barred = journey.map(Journey::barred).orElse(List.of());
    for (int i = 1; i <= WAY_POINTS && !barred.isEmpty(); i++) {
      way.add(barred.get((barred.size() - 1) * i / WAY_POINTS));
    }
    List<String> blockedBy = journey.map(Journey::blockedBy).orElse(List.of());
    Intent.Stance stance =
        situation.holding()
            ? Intent.Stance.HOLDING
            : !blockedBy.isEmpty()
                ? Intent.Stance.BLOCKED
                : situation.task(0).isEmpty() ? Intent.Stance.IDLE : Intent.Stance.TRAVELLING;
    if (blockedBy.isEmpty()
        && !barred.isEmpty()
        && !obstacle.isEmpty()
        && now - plan.end() > COMPLAINT) {
      blockedBy = List.of(obstacle);
    }
    int task = situation.progress().tasksDone();
    return new Intent(
            task,
            stance,
            way,
            way.get(way.size() - 1),
            planned + secondsThrough(task),
            planned + secondsThrough(Integer.MAX_VALUE),
            true,
            blockedBy)
        .boundToItsWay();
  }

  private double secondsThrough(int task) {
    return journey
        .map(under -> under.secondsThrough(task))
        .or(() -> agreement.own().map(course -> course.secondsThrough(task, robot.arm())))
        .orElse(0.0);
  }

  /** The round's departures, which are set up only if a move is to be timed. */
  private final class Traffic implements Supplier<Departures> {
    private final Situation situation;
    private Optional<Departures> departures = Optional.empty();

    Traffic(Situation situation) {
      this.situation = situation;
    }

    @Override
    public Departures get() {
      if (departures.isEmpty()) {
        Body body = bodies.of(robot.name(), situation.progress().load());
        departures = Optional.of(new Departures(cell, bodies, body, situation));
      }
      return departures.get();
    }
  }
}
