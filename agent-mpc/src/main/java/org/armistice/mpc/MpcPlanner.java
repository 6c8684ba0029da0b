package org.armistice.mpc;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.armistice.agent.Planner;
import org.armistice.agent.Situation;
import org.armistice.cell.Bodies;
import org.armistice.cell.Cell;
import org.armistice.cell.Robot;
import org.armistice.cell.Task;
import org.armistice.collision.Body;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.Trajectory;
import org.armistice.kinematics.Vec3;
import org.armistice.mpc.qp.Horizon;
import org.armistice.mpc.solver.DistributedSolver;
import org.armistice.mpc.solver.Funnel;
import org.armistice.mpc.solver.Reference;
import org.armistice.mpc.solver.Request;
import org.armistice.mpc.solver.Solver;
import org.armistice.transport.Directive;
import org.armistice.transport.Intent;

/**
 * The distributed MPC of Gafur et al., "Dynamic collision avoidance for multiple robotic
 * manipulators based on a non-cooperative multi-agent game", for one robot.
 *
 * <p>Each round it settles where to go (the task's goal, a waiting place, or a point of a global
 * path), and solves one optimal control problem to get there.
 */
public final class MpcPlanner implements Planner {
  /** Within this many radians of a posture, the robot is there. */
  private static final double THERE = 0.002;

  /** Each rejection in a row widens the margins by this much, a few times over. */
  private static final double CAUTION = 0.004;

  private static final int MOST_CAUTION = 4;

  /**
   * Rounds without headway before a robot that has been told to search, or to make room, searches
   * again.
   */
  private static final int STALL_ROUNDS = 12;

  private final Cell cell;
  private final Robot robot;
  private final Bodies bodies;
  private final Trunks trunks;
  private final GoalChooser chooser;
  private final Errand errand;
  private final WaitingPlaces waitingPlaces;
  private final SideGrips sideGrips;
  private final Navigator navigator;
  private final LastResort lastResort;
  private final Reference reference;
  private final Solver solver;
  private Directive.Kind lastDirective = Directive.Kind.GO;
  private JointVector lastHeadway;
  private int roundsWithoutHeadway;

  public MpcPlanner(Cell cell, String robotName) {
    this(cell, robotName, new DistributedSolver(cell, cell.robot(robotName).orElseThrow()));
  }

  /** A planner that hands its problems to this solver. */
  public MpcPlanner(Cell cell, String robotName, Solver solver) {
    this.cell = cell;
    this.solver = solver;
    robot = cell.robot(robotName).orElseThrow();
    bodies = new Bodies(cell);
    trunks = new Trunks(cell);
    chooser = new GoalChooser(robot.arm(), cell.gripTime());
    errand = new Errand(chooser, robot.home());
    waitingPlaces = new WaitingPlaces(robot.arm(), chooser);
    sideGrips = new SideGrips(chooser);
    navigator = new Navigator(chooser);
    lastResort = new LastResort(robot.arm());
    reference = new Reference(robot.arm(), new Horizon(cell.mpc().horizon(), cell.mpc().step()));

    lastHeadway = robot.home();
  }

  @Override
  public Advice plan(Situation situation) {
    Body body = bodies.of(robot.name(), situation.progress().load());
    Surroundings around = new Surroundings(cell, body, bodies, trunks, situation);
    JointVector here = situation.position();
    Directive.Kind directive = situation.directive().kind();
    errand.update(around);
    reference.limitSpeed(situation.speedShare());
    if (situation.holding()) {
      return new Advice(Optional.empty(), holding(situation), 0);
    }
    Pose tool = chooser.toolPose(here);
    Optional<Vec3> lastGrip = LastGrip.toRiseFrom(situation, tool);
    boolean atGrip =
        lastGrip
            .filter(point -> point.distanceTo(tool.origin()) < chooser.lift(body.load()))
            .isPresent();
    boolean stalled = isStalled(situation);
    Goal goal = errand.goal().orElseGet(() -> Goal.at(errand.parking(around, atGrip)));

    Goal destination = goal;
    boolean waits = directive == Directive.Kind.YIELD || around.traffic.bars(goal);
    if (waits) {
      destination = Goal.at(waitingPlaces.choose(around, goal, situation.directive().yieldsTo()));
      errand.parkAt(destination.q());
    } else {
      waitingPlaces.forget();
    }
    destination = sideGrips.leg(situation, destination);
    boolean stands =
        directive == Directive.Kind.PAUSE
            || (directive == Directive.Kind.REPEL && around.traffic.shelters(here));
    JointVector aim =
        stands || cell.mpc().asPublished()
            ? destination.q()
            : navigator.aim(around, destination, stalled, atGrip);
    List<String> blockedBy =
        errand.goal().isEmpty() ? errand.blockedBy() : waits ? List.of() : navigator.blockedBy();
    if (errand.goal().isPresent() && !blockedBy.isEmpty()) {
      goal = Goal.at(errand.parking(around, atGrip));
      destination = goal;
      aim = goal.q();
    } else if (errand.goal().isPresent()) {
      errand.unpark();
    }
    Intent intent = intent(situation, goal, blockedBy);
    if (directive == Directive.Kind.PAUSE
        ? situation.committed().endsAtRest()
        : !stands && cannotImprove(situation, aim)) {
      return new Advice(Optional.empty(), intent, 0);
    }
    if (!stands && !cell.mpc().asPublished()) {
      if (lastResort.isUnderWay(situation)) {
        return new Advice(Optional.empty(), intent, 0);
      }
      Supplier<Optional<JointVector>> wayOut =
          () -> atGrip ? chooser.raised(here, chooser.lift(body.load())) : Optional.empty();
      Optional<Trajectory> stroke =
          lastResort.stroke(
              situation,
              directive == Directive.Kind.SEARCH ? roundsWithoutHeadway : 0,
              wayOut,
              aim,
              destination);
      if (stroke.isPresent()) {
        return new Advice(stroke, intent, 0);
      }
    }
    Request request =
        request(
            around,
            stands ? Optional.empty() : Optional.of(aim),
            stands ? Goal.at(here) : destination,
            lastGrip);
    return new Advice(solve(request, situation), intent, solver.cost());
  }

  /**
   * A search begins when the coordinator first asks for one, and again while there is no headway.
   */
  private boolean isStalled(Situation situation) {
    Directive.Kind directive = situation.directive().kind();
    boolean asked = directive == Directive.Kind.SEARCH && lastDirective != Directive.Kind.SEARCH;
    lastDirective = directive;
    if (asked
        || situation.position().distanceTo(lastHeadway) > 0.1
        || (directive != Directive.Kind.SEARCH && directive != Directive.Kind.YIELD)) {
      lastHeadway = situation.position();
      roundsWithoutHeadway = 0;
    }
    return asked || ++roundsWithoutHeadway % STALL_ROUNDS == 0;
  }

  /** Whether the committed plan is at the aim as soon as any plan could be. */
  private boolean cannotImprove(Situation situation, JointVector aim) {
    return lands(situation.committed(), aim)
        && situation.committed().end()
            < situation.switchTime() + timeTo(situation, aim) + cell.mpc().step() / 2;
  }

  private static boolean lands(Trajectory motion, JointVector aim) {
    return motion.endsAtRest() && motion.endPosition().distanceTo(aim) < THERE;
  }

  private double timeTo(Situation situation, JointVector target) {
    return cell.mpc().step()
        * reference.steps(situation.position().toArray(), situation.speed().toArray(), target);
  }

  private Request request(
      Surroundings around, Optional<JointVector> aim, Goal destination, Optional<Vec3> lastGrip) {
    Situation situation = around.situation;
    int caution = situation.rejections() % (MOST_CAUTION + 1);
    boolean repelled = situation.directive().kind() == Directive.Kind.REPEL;
    return new Request(
        situation.switchTime(),
        situation.committed(),
        aim,
        destination.q(),
        around.body,
        situation.scenery().near(around.body, around.room()),
        situation.scenery().moving(),
        new Funnel(
            lastGrip,
            chooser.toolPoint(destination.q()),
            destination.grips(),
            chooser.lift(around.body.load()),
            chooser.steepness() + caution),
        situation.neighbours().stream()
            .map(
                other ->
                    new Request.Neighbour(
                        bodies.of(other.robot(), other.load()),
                        other.trajectory(),
                        other.clockError()))
            .toList(),
        repelled
            ? situation.directive().yieldsTo().stream().map(Directive.Way::robot).toList()
            : List.of(),
        situation.clockError(),
        CAUTION * caution - Request.SCENERY_SHARE * (1 - navigator.width()) * cell.mpc().margin(),
        situation.speedShare());
  }

  private Optional<Trajectory> solve(Request request, Situation situation) {

    if (!solver.solve(request)) {
      return Optional.empty();
    }
    Trajectory motion = Landing.trimmed(Landing.raw(solver, situation, cell.mpc()), robot.arm());
    Trajectory committed = situation.committed();
    boolean stays =
        situation.atRest()
            && motion.intervals() == 1
            && motion.endPosition().distanceTo(situation.position()) < 1e-4;
    boolean slower =
        request
            .aim()
            .filter(
                aim ->
                    lands(committed, aim)
                        && (!lands(motion, aim) || motion.end() > committed.end() - 1e-6))
            .isPresent();
    return stays || (slower && !solver.isJoint()) ? Optional.empty() : Optional.of(motion);
  }

  private Intent holding(Situation situation) {
    JointVector here = situation.position();
    boolean waits = situation.task(0).orElse(null) instanceof Task.Wait;
    JointVector onward = errand.goal().map(goal -> waits ? goal.q() : goal.onward()).orElse(here);
    double work = errand.goal().map(Goal::workAfter).orElse(0.0);
    return new Intent(
        situation.progress().tasksDone(),
        Intent.Stance.HOLDING,
        List.of(here),
        onward,
        0,
        work,
        false,
        List.of());
  }

  private Intent intent(Situation situation, Goal goal, List<String> blockedBy) {
    boolean done = situation.task(0).isEmpty();
    Intent.Stance stance =
        !blockedBy.isEmpty()
            ? Intent.Stance.BLOCKED
            : done ? Intent.Stance.IDLE : Intent.Stance.TRAVELLING;
    List<JointVector> way = navigator.way(situation.position(), goal);
    double arrival = timeTo(situation, way.get(1));
    for (int leg = 2; leg < way.size(); leg++) {
      arrival += 0.5 * robot.arm().moveTime(way.get(leg - 1), way.get(leg));
    }
    boolean there =
        lands(situation.committed(), goal.q())
            || (errand.goal().isEmpty() && roundsAtRest(situation) > 2);
    return new Intent(
        situation.progress().tasksDone(),
        stance,
        way,
        goal.onward(),
        situation.atRest() && there ? 0 : arrival,
        arrival + goal.workAfter(),
        navigator.leadsTo(goal),
        blockedBy);
  }

  private double roundsAtRest(Situation situation) {
    return (situation.switchTime()
            - Math.max(situation.committed().end(), situation.progress().since()))
        / cell.mpc().roundPeriod();
  }
}
