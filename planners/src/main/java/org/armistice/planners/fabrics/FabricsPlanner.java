package org.armistice.planners.fabrics;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.armistice.agent.Planner;
import org.armistice.agent.Situation;
import org.armistice.cell.Bodies;
import org.armistice.cell.Cell;
import org.armistice.cell.FabricsSettings;
import org.armistice.cell.Robot;
import org.armistice.collision.Body;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Trajectory;
import org.armistice.mpc.Guide;
import org.armistice.mpc.Stroke;
import org.armistice.transport.Directive;
import org.armistice.transport.Intent;
import org.armistice.transport.Note;

/**
 * The rollout fabrics of Bakker et al., "Multi-robot local motion planning using dynamic
 * optimization fabrics", for one robot.
 *
 * <p>Each round it rolls its own and its neighbours' policies forward, looks for a deadlock in the
 * result, and proposes its own part with a braking tail. Robots under fabrics settle right of way
 * among themselves. Towards others they follow the coordinator's directives.
 */
public final class FabricsPlanner implements Planner {
  /** A grip is approached from this many metres above, as in the authors' code. */
  private static final double HOVER = 0.1;

  /** A plan is at least a round long, and on a slow network at most this many steps. */
  private static final int LONGEST_ROLLOUT = 80;

  /** A robot that has been refused so many times in a row is stuck. */
  private static final int REFUSALS = 3;

  private static final int SEARCH_ROUNDS = 12;

  private final Cell cell;
  private final Robot robot;
  private final Bodies bodies;
  private final Guide guide;
  private final Cast cast;
  private final Approach approach;
  private final Hierarchy hierarchy;
  private int searchRounds;

  public FabricsPlanner(Cell cell, String robotName) {
    this.cell = cell;
    robot = cell.robot(robotName).orElseThrow();
    bodies = new Bodies(cell);
    guide = new Guide(cell, robot, bodies, HOVER);
    cast = new Cast(cell, bodies);
    approach = new Approach(cell, bodies);
    hierarchy = new Hierarchy(robot, cell.fabrics().deadlockSpeed());
  }

  /** The seconds into the run at which a rollout first showed a deadlock. */
  public OptionalDouble firstDeadlock() {
    return hierarchy.firstDetection();
  }

  @Override
  public Advice plan(Situation situation) {
    return new Round(situation).advise();
  }

  /** One round's work. */
  private final class Round {
    private final Situation situation;
    private final Guide.Bearings bearings;
    private final Body body;
    private final Actor self;
    private final List<Cast.Neighbour> neighbours;
    private final Optional<JointVector> wayOut;
    private final double speedShare;
    private final boolean pinned;
    private Optional<JointVector> waitingPlace = Optional.empty();
    private Optional<Trajectory> stroke = Optional.empty();
    private Optional<Attractor> attractor = Optional.empty();
    private boolean stuck;

    Round(Situation situation) {
      this.situation = situation;
      bearings = guide.take(situation);
      body = bodies.of(robot.name(), situation.progress().load());
      self = cast.own(body, situation);
      neighbours = cast.neighbours(body.at(self.start), situation);
      wayOut = approach.wayOut(situation, bearings);
      speedShare = situation.speedShare();
      boolean grips = !bearings.hover().equals(bearings.goal());
      pinned =
          situation.holding() || (grips && Approach.lands(situation.committed(), bearings.goal()));
    }

    Advice advise() {
      Directive directive = situation.directive();
      boolean pauses = directive.kind() == Directive.Kind.PAUSE;
      if (!pinned && !pauses && (!directive.yieldsTo().isEmpty() || bearings.isBarred())) {
        waitingPlace = Optional.of(bearings.waitingPlace(directive.yieldsTo()));
      }
      Rollout rollout = cast.rollout(self, neighbours, situation);
      int steps = steps();
      choose(pauses);
      rollout.run(steps);
      if (cell.fabrics().mode() != FabricsSettings.Mode.REACTIVE
          && hierarchy.judge(
              self,
              stance(),
              neighbours,
              bearings,
              situation.switchTime() - situation.startedAt())) {
        choose(pauses);
        rollout.run(steps);
      }
      Optional<Trajectory> motion =
          stroke.or(() -> attractor.map(pull -> rollout.plan(shortened(steps))));
      double toGo = self.start.distanceTo(bearings.goal());
      return new Advice(motion, intent().posting(Note.of(Stance.CODEC, stance())), toGo);
    }

    /** On a slow network the rollout must last until the next plan can follow it. */
    private int steps() {
      double gap = 2 * (situation.lead() - cell.mpc().roundPeriod()) + cell.mpc().roundPeriod();
      return Math.max(
          cell.fabrics().horizon(),
          Math.min(LONGEST_ROLLOUT, (int) Math.ceil(gap / Rollout.STEP - 1e-6)));
    }

    /** A shorter plan claims less room, so the gate may admit it where it refused a longer one. */
    private int shortened(int steps) {
      return Math.max(1, steps >> situation.rejections() % (REFUSALS + 1));
    }

    /** Settles on a stroke, on an attractor for the fabric, or on keeping the committed plan. */
    private void choose(boolean pauses) {
      stroke = Optional.empty();
      attractor = Optional.empty();
      stuck = situation.rejections() >= REFUSALS;
      Optional<JointVector> aside = waitingPlace.or(hierarchy::retreat);
      JointVector destination = wayOut.or(() -> aside).orElse(bearings.goal());
      if (pinned || pauses || Approach.lands(situation.committed(), destination)) {
        stuck = false;
      } else if (wayOut.isPresent()) {
        strike(wayOut.get());
      } else {
        Optional<JointVector> landing =
            aside.isPresent() ? Optional.empty() : approach.landing(situation, bearings);
        landing.ifPresent(this::strike);
        boolean settles =
            aside.isEmpty()
                && !situation.atRest()
                && Approach.lands(situation.committed(), bearings.hover());
        if (stroke.isEmpty() && !settles) {
          JointVector aim = bearings.aim(aside.orElse(bearings.hover()), isToSearch());
          attractor = Optional.of(new Attractor.Posture(aim, hierarchy.weight()));
          attractor = attractor.filter(pull -> bearings.blockedBy().isEmpty() || aside.isPresent());
        }
      }
      self.motive =
          attractor.isPresent()
              ? new Actor.Motive.Policy(attractor.get(), speedShare)
              : new Actor.Motive.Plan(stroke.orElse(situation.committed()));
    }

    private void strike(JointVector end) {
      stroke =
          Stroke.to(end, situation, robot.arm(), speedShare)
              .filter(move -> approach.isFree(move, body, neighbours));
      stuck |= stroke.isEmpty();
    }

    /** A global path is for scenery and strangers. A stall among fabrics is theirs to resolve. */
    private boolean isToSearch() {
      boolean asked =
          situation.directive().kind() == Directive.Kind.SEARCH
              && neighbours.stream()
                  .noneMatch(
                      other ->
                          other.stance().isPresent() && other.gap() < Fabric.ROBOTS.range() / 2);
      searchRounds = asked ? searchRounds + 1 : 0;
      return searchRounds % SEARCH_ROUNDS == 1;
    }

    private boolean hasArrived() {
      return Approach.lands(situation.committed(), bearings.goal());
    }

    private Stance stance() {
      boolean idle =
          !bearings.blockedBy().isEmpty() || (situation.task(0).isEmpty() && hasArrived());
      double toGo =
          pinned || wayOut.isPresent()
              ? 0
              : idle
                  ? Double.POSITIVE_INFINITY
                  : self.hand.distanceTo(robot.arm().worldFromTool(bearings.goal()).origin())
                      + (situation.task(0).isEmpty() ? 2 * body.reach() : Approach.THERE);
      return new Stance(
          attractor,
          speedShare,
          wayOut.orElse(bearings.goal()),
          toGo,
          stuck,
          approach.leg(),
          hierarchy.leader());
    }

    private Intent intent() {
      List<String> blockedBy = waitingPlace.isPresent() ? List.of() : bearings.blockedBy();
      Intent.Stance stance =
          situation.holding()
              ? Intent.Stance.HOLDING
              : !blockedBy.isEmpty()
                  ? Intent.Stance.BLOCKED
                  : situation.task(0).isEmpty() ? Intent.Stance.IDLE : Intent.Stance.TRAVELLING;
      boolean there = situation.holding() || (situation.atRest() && hasArrived());
      double arrival =
          there ? 0 : Math.max(Approach.THERE, robot.arm().moveTime(self.start, bearings.goal()));
      return new Intent(
          situation.progress().tasksDone(),
          stance,
          situation.holding() ? List.of(self.start) : bearings.way(),
          bearings.onward(),
          arrival,
          arrival + bearings.workAfter(),
          bearings.isWaySearched(),
          situation.holding() ? List.of() : blockedBy);
    }
  }
}
