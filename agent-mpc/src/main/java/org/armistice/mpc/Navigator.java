package org.armistice.mpc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Polyline;
import org.armistice.mpc.route.FreeSpace;
import org.armistice.mpc.route.PathSearch;

/**
 * Leads the MPC round what it cannot get round by itself.
 *
 * <p>It searches for a global path when the straight line is obstructed or the robot has stalled, a
 * bounded amount each round. The MPC then aims at the farthest point of that path that the robot
 * can see, which blends the corners.
 */
final class Navigator {
  /** Posture tests in a round: a few milliseconds. */
  private static final int BUDGET = 1500;

  private static final double PATH_STEP = 0.12;
  private static final int MOST_ADVANCE = 12;
  private static final int LOOK_AGAIN_ROUNDS = 5;
  private static final int RETRY_ROUNDS = 30;

  /** Rounds for which a stalled robot seeks a way that asks nobody to move. */
  private static final int POLITE_ROUNDS = 2;

  private final GoalChooser chooser;
  private Optional<JointVector> destination = Optional.empty();
  private List<JointVector> stuckRobots = List.of();
  private Optional<PathSearch> search = Optional.empty();
  private List<JointVector> path = List.of();
  private List<String> blockedBy = List.of();
  private Surroundings.Robots avoiding = Surroundings.Robots.STUCK;
  private double width = 1;
  private int carrot;
  private int rounds;
  private int searchRounds;
  private long searches;

  Navigator(GoalChooser chooser) {
    this.chooser = chooser;
  }

  /**
   * Where the MPC is to aim in this round.
   *
   * @param stalled whether to seek a new way, round other robots too
   * @param atGrip whether the robot is still down at its last grip
   */
  JointVector aim(Surroundings around, Goal goal, boolean stalled, boolean atGrip) {
    JointVector here = around.situation.position();
    if (destination.isEmpty()
        || destination.get().distanceTo(goal.q()) > 0.05
        || !around.stuckRobots().equals(stuckRobots)) {
      destination = Optional.of(goal.q());
      stuckRobots = around.stuckRobots();
      search = Optional.empty();
      path = List.of();
      blockedBy = List.of();
      rounds = 0;
    }
    JointVector from =
        atGrip ? chooser.raised(here, chooser.lift(around.body.load())).orElse(here) : here;
    boolean due = rounds++ % (blockedBy.isEmpty() ? LOOK_AGAIN_ROUNDS : RETRY_ROUNDS) == 0;
    if (search.isEmpty() && stalled) {
      begin(around, Surroundings.Robots.ALL, from, goal);
    } else if (search.isEmpty() && path.isEmpty() && due) {
      if (around.coarseSpace().joins(from, goal.above())) {
        blockedBy = List.of();
      } else {
        begin(around, Surroundings.Robots.STUCK, from, goal);
      }
    }
    search.ifPresent(running -> advance(running, around, from, goal));
    return path.isEmpty() ? goal.q() : follow(around, from, goal);
  }

  private void begin(Surroundings around, Surroundings.Robots robots, JointVector from, Goal goal) {
    FreeSpace space = around.space(robots, goal.setsDownAt());
    if (robots == Surroundings.Robots.ALL && !space.holds(goal.above(), 0)) {
      begin(around, Surroundings.Robots.STUCK, from, goal);
      return;
    }
    avoiding = robots;
    searchRounds = 0;
    if (space.joins(from, goal.above())) {
      adopt(List.of(from, goal.above()), 1);
    } else {
      search = Optional.of(new PathSearch(space, from, goal.above(), searches++));
    }
  }

  private void advance(PathSearch running, Surroundings around, JointVector from, Goal goal) {
    Optional<List<JointVector>> found = running.advance(BUDGET);
    boolean mayAsk = around.situation.directive().gamma() == 1;
    if (found.isPresent()) {
      adopt(found.get(), running.width());
    } else if (avoiding == Surroundings.Robots.ALL
        && !running.hasWay()
        && ((++searchRounds >= POLITE_ROUNDS && mayAsk) || running.isHopeless())) {
      begin(around, Surroundings.Robots.STUCK, from, goal);
    } else if (running.isHopeless()) {
      blockedBy = running.culprits();
      search = Optional.empty();
      path = List.of();
      rounds = 1;
    }
  }

  private void adopt(List<JointVector> way, double shareOfMargin) {
    width = shareOfMargin;
    path = Polyline.sampled(way, PATH_STEP);
    carrot = Math.min(1, path.size() - 1);
    search = Optional.empty();
    blockedBy = List.of();
  }

  private JointVector follow(Surroundings around, JointVector from, Goal goal) {
    int last = path.size() - 1;
    if (carrot < last) {
      FreeSpace space = around.space(avoiding, goal.setsDownAt());
      int seen = space.joins(from, path.get(last)) ? last : carrot;
      for (int i = Math.min(last, carrot + MOST_ADVANCE); i > seen; i--) {
        seen =
            from.distanceTo(path.get(i)) < 3 * PATH_STEP || space.joins(from, path.get(i))
                ? i
                : seen;
      }
      carrot = seen;
    }
    return carrot == last ? goal.q() : path.get(carrot);
  }

  /** The rest of the way, for the coordinator. */
  List<JointVector> way(JointVector here, Goal goal) {
    List<JointVector> way = new ArrayList<>(List.of(here));
    for (int i = carrot; i < path.size() - 1 && leadsTo(goal); i += 3) {
      way.add(path.get(i));
    }
    way.add(goal.q());
    return way;
  }

  /** The share of the usual margin that the present way leaves room for. */
  double width() {
    return path.isEmpty() ? 1 : width;
  }

  /** Whether the robot is on a global path to this goal. */
  boolean leadsTo(Goal goal) {
    return !path.isEmpty() && destination.filter(q -> q.distanceTo(goal.q()) <= 0.05).isPresent();
  }

  /** What has made the search give up; empty while there is a way or hope of one. */
  List<String> blockedBy() {
    return blockedBy;
  }
}
