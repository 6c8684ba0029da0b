package org.armistice.planners.mobile;

import java.util.List;
import java.util.Optional;
import org.armistice.cell.Cell;
import org.armistice.kinematics.DiffDrive;

/** Keeps a robot's route and priority, and decides when the global level runs again. */
final class Navigator {
  /** A robot waits this long for those of higher priority to post, and then plans without them. */
  private static final double PATIENCE = 1.5;

  /** The least time between two runs, and between two tries at a goal that was not to be had. */
  private static final double REPLANNING = 0.5;

  private static final double RETRYING = 1;

  /** A robot that is off its route by its radius plus this much driving time gets a new one. */
  private static final double OFF_ROUTE = 0.3;

  /** A robot that has not got a radius further in this long is held up. */
  private static final double HELD_UP = 4;

  /** A robot aims to arrive when this share of the time to its deadline is gone. */
  private static final double USED = 0.75;

  private static final double LEAST_RESERVE = 3;

  private final Cell cell;
  private final String robot;
  private final DiffDrive drive;
  private int task = -1;
  private int taskCount;
  private double begunAt;
  private Priority priority;
  private Optional<Route> route = Optional.empty();
  private boolean leadsToGoal;
  private List<String> blockedBy = List.of();
  private double plannedAt = Double.NEGATIVE_INFINITY;
  private Route.Waypoint headway = new Route.Waypoint(0, Point.ORIGIN);

  Navigator(Cell cell, String robot, DiffDrive drive) {
    this.cell = cell;
    this.robot = robot;
    this.drive = drive;
    priority = Priority.of(cell, robot, Posting.Role.WAITING, 0);
  }

  Priority priority() {
    return priority;
  }

  /** The route; none while the robot waits for its turn to plan. */
  Optional<Route> route() {
    return route;
  }

  /** Whether the route ends at the errand's goal, and not at a place to wait. */
  boolean leadsToGoal() {
    return leadsToGoal;
  }

  List<String> blockedBy() {
    return blockedBy;
  }

  /** Takes a route from elsewhere, in place of an update. */
  void accept(Route given) {
    priority = Priority.of(cell, robot, Posting.Role.TRAVELLING, given.first().time());
    route = Optional.of(given);
    leadsToGoal = true;
  }

  void update(Blackboard board, Errand errand) {
    int count = board.situation.tasks().size();
    if (errand.task() != task || (errand.task() == taskCount && count > taskCount)) {
      begin(board, errand, errand.task() == task ? board.now : board.situation.progress().since());
    }
    taskCount = count;
    if (errand.role() == Posting.Role.HOLDING) {
      route = Optional.of(Route.standing(board.now, board.here));
    } else if (route.isEmpty()
        ? board.isTurnOf(priority) || board.now > begunAt + PATIENCE
        : isOutdated(board, errand, route.get())) {
      plan(board, errand);
    }
  }

  private void begin(Blackboard board, Errand errand, double since) {
    task = errand.task();
    begunAt = board.now;
    priority = Priority.of(cell, robot, errand.role(), since);
    headway = new Route.Waypoint(board.now, board.here);
    blockedBy = List.of();
    leadsToGoal = false;
    route = Optional.empty();
  }

  private boolean isOutdated(Blackboard board, Errand errand, Route present) {
    boolean off =
        present.at(board.now).distanceTo(board.here) > drive.radius() + OFF_ROUTE * drive.speed();
    if (board.here.distanceTo(headway.place()) > drive.radius()
        || priority.role() != Posting.Role.TRAVELLING) {
      headway = new Route.Waypoint(board.now, board.here);
    }
    double age = board.now - plannedAt;
    double horizon = TimedSearch.MOST_LEGS * Departure.INTERVAL;
    return age >= REPLANNING
        && (off
            || (age >= RETRYING && !leadsToGoal && errand.goal().isPresent())
            || (age >= horizon / 2 && present.waypoints().size() > TimedSearch.MOST_LEGS)
            || !planner(board).isClear(present, plannedAt + horizon + Departure.INTERVAL));
  }

  private void plan(Blackboard board, Errand errand) {
    plannedAt = board.now;
    boolean heldUp = board.now - headway.time() > HELD_UP;
    priority = Priority.of(cell, robot, errand.role(), priority.since());

    RoutePlanner.Outcome outcome = planner(board).plan(errand, aim(errand), heldUp);
    if (outcome instanceof RoutePlanner.Outcome.Trapped && takePriority(board)) {
      outcome = planner(board).plan(errand, aim(errand), heldUp);
    }
    leadsToGoal = outcome instanceof RoutePlanner.Outcome.Found;
    blockedBy = List.of();
    if (outcome instanceof RoutePlanner.Outcome.Found found) {
      route = Optional.of(found.route());
    } else if (outcome instanceof RoutePlanner.Outcome.Blocked blocked) {
      boolean yields =
          board.situation.directive().yieldsTo().stream()
              .anyMatch(way -> blocked.by().contains(way.robot()));
      blockedBy = yields || errand.goal().isEmpty() ? List.of() : blocked.by();
      priority = Priority.of(cell, robot, Posting.Role.WAITING, priority.since());
      route = Optional.of(planner(board).toWaitNear(blocked.near()));
    } else {
      route = Optional.of(Route.standing(board.now, board.here));
    }
  }

  /**
   * A robot that cannot get off the routes of some with priority goes before them, so that they
   * have to back off. Tells whether there were any.
   */
  private boolean takePriority(Blackboard board) {
    Priority before = priority;
    for (Blackboard.Peer peer : board.peers()) {
      boolean comes =
          peer.posting().route().stream()
              .flatMap(theirs -> theirs.waypoints().stream())
              .anyMatch(due -> due.place().distanceTo(board.here) < 2 * peer.distance());
      if (comes && peer.priority().role() == priority.role() && peer.priority().isAbove(priority)) {
        priority =
            Priority.of(cell, robot, priority.role(), Math.nextDown(peer.priority().since()));
      }
    }
    return !priority.equals(before);
  }

  /** When to arrive: early enough before the deadline to make up for a delay, or else at once. */
  private double aim(Errand errand) {
    return Double.isFinite(errand.due())
        ? Math.min(begunAt + USED * (errand.due() - begunAt), errand.due() - LEAST_RESERVE)
        : Double.NEGATIVE_INFINITY;
  }

  private RoutePlanner planner(Blackboard board) {
    return new RoutePlanner(board, drive, priority, cell.safety().followingTime());
  }
}
