package org.armistice.planners.mobile;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.armistice.agent.Planner;
import org.armistice.agent.Situation;
import org.armistice.cell.Cell;
import org.armistice.kinematics.DiffDrive;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Trajectory;
import org.armistice.transport.Directive;
import org.armistice.transport.Intent;

/**
 * The two-level model predictive planner of Voos, "Model Predictive Collaborative Motion Planning
 * and Control of Mobile Robots including Safety Aspects", for one differential-drive robot.
 *
 * <p>The global level gives waypoints in time, and the local level follows them. The coordinator is
 * the blackboard on which both post their results for the robots of lower priority.
 */
public final class MobilePlanner implements Planner {
  /** A plan that ends this near to the route's end is left to run out. */
  private static final double LANDED = 0.012;

  /** So is one that ends this near, when the route has been over for this long. */
  private static final double DOCKABLE = 0.1;

  private static final double OVERDUE = 0.5;

  private final Cell cell;
  private final DiffDrive drive;
  private final Optional<Route> given;
  private final Floor floor;
  private final Navigator navigator;
  private final Rollout path;
  private final LocalSolver wishing;
  private final LocalSolver yielding;
  private Optional<Trajectory> wish = Optional.empty();

  public MobilePlanner(Cell cell, String robot) {
    this(cell, robot, Optional.empty());
  }

  /** A planner that, if it is given a route, follows that with its local level alone. */
  public MobilePlanner(Cell cell, String robot, Optional<Route> given) {
    this.cell = cell;
    this.given = given;
    drive = cell.robot(robot).flatMap(own -> own.arm().drive()).orElseThrow();
    floor = new Floor(cell, drive);
    navigator = new Navigator(cell, robot, drive);
    path = new Rollout(drive);
    wishing = new LocalSolver(drive, path);
    yielding = new LocalSolver(drive, path);
  }

  @Override
  public Advice plan(Situation situation) {
    Blackboard board = new Blackboard(cell, floor, situation);
    Errand errand = Errand.of(situation, drive);
    boolean paused = situation.directive().kind() == Directive.Kind.PAUSE;
    Optional<Trajectory> lastWish = wish;
    wish = Optional.empty();
    if (!paused) {
      given.ifPresentOrElse(navigator::accept, () -> navigator.update(board, errand));
    }
    Optional<Trajectory> motion =
        navigator
            .route()
            .filter(route -> !paused && !situation.holding())
            .flatMap(route -> follow(route, board, errand, lastWish));
    Priority priority = navigator.priority();
    Posting posting =
        new Posting(
            priority.role(),
            priority.since(),
            navigator
                .route()
                .map(
                    route ->
                        route.from(Math.min(board.now, route.last().time()) - Departure.INTERVAL)),
            wish);
    return new Advice(
        motion,
        intent(board, errand).posting(posting.asNote()),
        motion.isPresent() ? wishing.cost() : 0);
  }

  /**
   * Steps 3 to 5 of the paper's procedure. The robot solves its problem without regard to those of
   * lower priority. While one of them has a plan in the way, the gate would refuse the result: the
   * robot then posts it for them to avoid, and proposes one that leaves their plans alone.
   */
  private Optional<Trajectory> follow(
      Route route, Blackboard board, Errand errand, Optional<Trajectory> lastWish) {
    Situation situation = board.situation;
    Trajectory committed = situation.committed();
    Hazards hazards =
        new Hazards(board, navigator.priority(), drive, path.step, cell.safety().followingTime());
    if (lands(committed, route, board.now) && !hazards.isCrowded(committed, Hazards.Kind.WISH)) {
      boolean docks =
          situation.atRest() && navigator.leadsToGoal() && !errand.isMetAt(situation.position());
      return docks
          ? Optional.of(
              Docking.to(
                  route.last().place(), errand.heading(), situation.position(), board.now, drive))
          : Optional.empty();
    }
    path.startAt(situation.position(), situation.speed());
    Trajectory free =
        wishing.solve(
            new LocalProblem(drive, path, route, board.now, hazards, false),
            lastWish.orElse(committed),
            board.now);
    if (!hazards.isCrowded(free, Hazards.Kind.LOWER)) {
      return Optional.of(free);
    }
    wish = Optional.of(free);
    return Optional.of(
        yielding.solve(
            new LocalProblem(drive, path, route, board.now, hazards, true), committed, board.now));
  }

  private boolean lands(Trajectory motion, Route route, double now) {
    Point end = route.last().place();
    double miss = Point.of(motion.endPosition()).distanceTo(end);
    boolean onTime =
        motion.end() > route.last().time() - OVERDUE || route.from(now).length() < LANDED;
    return onTime && miss < (now > route.last().time() + OVERDUE ? DOCKABLE : LANDED);
  }

  private Intent intent(Blackboard board, Errand errand) {
    Situation situation = board.situation;
    double heading = situation.position().get(2);
    Route rest =
        navigator.route().orElseGet(() -> Route.standing(board.now, board.here)).from(board.now);
    Point goal =
        errand.goal().filter(place -> navigator.blockedBy().isEmpty()).orElse(rest.last().place());
    List<JointVector> way =
        Stream.concat(rest.waypoints().stream().map(Route.Waypoint::place), Stream.of(goal))
            .map(place -> JointVector.of(place.x(), place.y(), heading))
            .toList();
    boolean there = situation.atRest() && errand.isMetAt(situation.position());
    double toGo =
        board.here.distanceTo(rest.first().place())
            + rest.length()
            + rest.last().place().distanceTo(goal);
    double arrival = there || situation.holding() ? 0 : toGo / drive.speed() + path.step;
    Intent.Stance stance =
        situation.holding()
            ? Intent.Stance.HOLDING
            : !navigator.blockedBy().isEmpty() && !there
                ? Intent.Stance.BLOCKED
                : situation.task(0).isEmpty() ? Intent.Stance.IDLE : Intent.Stance.TRAVELLING;
    return new Intent(
        errand.task(),
        stance,
        way,
        way.get(way.size() - 1),
        arrival,
        arrival,
        navigator.leadsToGoal(),
        stance == Intent.Stance.BLOCKED ? navigator.blockedBy() : List.of());
  }
}
