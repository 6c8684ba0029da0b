package org.armistice.mpc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.armistice.agent.Situation;
import org.armistice.cell.Bodies;
import org.armistice.cell.Cell;
import org.armistice.cell.Robot;
import org.armistice.collision.Body;
import org.armistice.collision.Face;
import org.armistice.collision.Solid;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Vec3;
import org.armistice.mpc.route.FreeSpace;
import org.armistice.transport.Directive;

/**
 * Where an arm should go, for a local planner other than the MPC: the posture for its task, the way
 * into a grip and out of it, a global path where one is needed, and a place to wait. The answers
 * come from the parts that the MPC itself asks.
 */
public final class Guide {
  private final Cell cell;
  private final String robot;
  private final double height;
  private final Bodies bodies;
  private final Trunks trunks;
  private final GoalChooser chooser;
  private final Errand errand;
  private final WaitingPlaces waitingPlaces;
  private final Navigator navigator;
  private Optional<Goal> lastGoal = Optional.empty();
  private JointVector hover;

  /** A guide that begins a grip from {@code height} metres above it, where there is room. */
  public Guide(Cell cell, Robot robot, Bodies bodies, double height) {
    this.cell = cell;
    this.robot = robot.name();
    this.height = height;
    this.bodies = bodies;
    trunks = new Trunks(cell);
    chooser = new GoalChooser(robot.arm(), cell.gripTime());
    errand = new Errand(chooser, robot.home());
    waitingPlaces = new WaitingPlaces(robot.arm(), chooser);
    navigator = new Navigator(chooser);
    hover = robot.home();
  }

  /** Brings the goal up to date. */
  public Bearings take(Situation situation) {
    return new Bearings(situation);
  }

  /** The answers for one round. */
  public final class Bearings {
    private final Situation situation;
    private final Surroundings around;
    private final Goal goal;

    private Bearings(Situation situation) {
      this.situation = situation;
      Body body = bodies.of(robot, situation.progress().load());
      around = new Surroundings(cell, body, bodies, trunks, situation);
      errand.update(around);
      goal = errand.goal().orElseGet(() -> Goal.at(errand.parking(around, wayOut().isPresent())));
      if (!lastGoal.equals(Optional.of(goal))) {
        lastGoal = Optional.of(goal);
        hover =
            goal.grips() && !goal.sideways()
                ? above(goal.q(), goal.setsDownAt()).orElse(goal.above())
                : goal.above();
      }
    }

    private Optional<JointVector> above(JointVector q, Optional<Vec3> setsDownAt) {
      FreeSpace space = around.space(Surroundings.Robots.STUCK, setsDownAt);
      return chooser
          .raised(q, Math.max(height, chooser.lift(around.body.load())))
          .filter(up -> space.holds(up, 0.3) && space.joins(q, up));
    }

    /** The task's posture, or where to stand if there is none. */
    public JointVector goal() {
      return goal.q();
    }

    /**
     * The posture from which a straight move leads to the goal; the goal itself unless it is a
     * grip.
     */
    public JointVector hover() {
      return hover;
    }

    /** The next task's target. */
    public JointVector onward() {
      return goal.onward();
    }

    /** The seconds of work after the goal. */
    public double workAfter() {
      return goal.workAfter();
    }

    /** What makes the task impossible at present. */
    public List<String> blockedBy() {
      return errand.goal().isEmpty() ? errand.blockedBy() : navigator.blockedBy();
    }

    /** Whether a moving obstacle will pass the goal before the robot could be done there. */
    public boolean isBarred() {
      return around.traffic.bars(goal);
    }

    /** Where a straight move takes the tool off its last grip, if it is still down there. */
    public Optional<JointVector> wayOut() {
      JointVector here = situation.position();
      Vec3 tool = chooser.toolPoint(here);
      double lift = chooser.lift(around.body.load());
      return LastGrip.released(situation)
          .filter(object -> object.face() != Face.TOP)
          .map(Solid::grip)
          .filter(grip -> grip.position().distanceTo(tool) < chooser.standoff() / 2)
          .flatMap(grip -> chooser.drawnBack(grip, here))
          .or(
              () ->
                  LastGrip.toRiseFrom(situation, chooser.toolPose(here))
                      .filter(point -> point.distanceTo(tool) < lift / 2)
                      .flatMap(
                          point ->
                              above(here, Optional.empty()).or(() -> chooser.raised(here, lift))));
    }

    /**
     * Where to head for now: a destination, or a point of a global path to it.
     *
     * @param stalled whether to seek a new way, round other robots too
     */
    public JointVector aim(JointVector destination, boolean stalled) {
      return navigator.aim(around, Goal.at(destination), stalled, false);
    }

    /** The postures from here to the goal. */
    public List<JointVector> way() {
      List<JointVector> way = new ArrayList<>(navigator.way(situation.position(), Goal.at(hover)));
      way.add(goal.q());
      return way;
    }

    /** Whether a global search has found that way. */
    public boolean isWaySearched() {
      return navigator.leadsTo(Goal.at(hover));
    }

    /** A posture near the goal that is off these ways. */
    public JointVector waitingPlace(List<Directive.Way> ways) {
      JointVector place = waitingPlaces.choose(around, goal, ways);
      errand.parkAt(place);
      return place;
    }

    /** The present posture with the tool shifted, if the scenery allows that. */
    public Optional<JointVector> shifted(Vec3 offset) {
      JointVector here = situation.position();
      FreeSpace space = around.space(Surroundings.Robots.STUCK, Optional.empty());
      return chooser
          .nearest(chooser.shifted(here, offset), here)
          .filter(q -> q.distanceTo(here) < 2 && space.holds(q, 1));
    }
  }
}
