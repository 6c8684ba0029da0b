package org.armistice.planners.mobile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.armistice.collision.MovingObstacle;
import org.armistice.kinematics.DiffDrive;
import org.armistice.kinematics.Trajectory;
import org.armistice.transport.Prediction;

/**
 * What the local level keeps its distance from at each knot: Voos, eq. 8–9.
 *
 * <p>The margin grows with both speeds: by what a chord between two knots cuts off the circle of
 * radius δ, and by the clocks' uncertainty. So the distance holds between the knots too.
 */
final class Hazards {
  /** What the local level keeps beyond the gate's demands when all is slow. */
  private static final double MARGIN = 0.015;

  /** Each rejection in a row widens the margins by this much, a few times over. */
  private static final double CAUTION = 0.005;

  private static final int MOST_CAUTION = 4;

  /** How much more than the committed plan keeps a hazard may ask for. */
  private static final double MOST_PUSH = 0.01;

  /** A robot with priority is given this much more room, and this many seconds beyond its plan. */
  private static final double COURTESY = 0.015;

  private static final double ONWARD = 0.8;

  /** The gate's bound on a speed on the floor is the sum over both axes. */
  private static final double SPEED_BOUND = 1.5;

  /** An arm's links count as this fast at most, in metres a second. */
  private static final double FASTEST = 2;

  /** What kind of thing a hazard is. */
  enum Kind {
    /** Scenery, or the admitted plan of an arm or of a robot that does not give way to this one. */
    FIRM,
    /** The admitted plan of a robot of lower priority. Only the gate insists on it. */
    LOWER,
    /** A moving obstacle, which has promised nothing. */
    OBSTACLE,
    /** What a robot with priority would like to do. */
    WISH
  }

  /** A footprint, with its margins but for the own speed's, and how fast it moves. */
  record Hazard(Kind kind, Footprint footprint, double speed) {}

  private final List<List<Hazard>> atKnot = new ArrayList<>();
  private final Blackboard board;
  private final double step;
  private final double speed;
  private final double margin;
  private final int window;

  Hazards(Blackboard board, Priority priority, DiffDrive drive, double step, double followingTime) {
    this.board = board;
    this.step = step;
    speed = drive.speed();
    margin = MARGIN + CAUTION * (board.situation.rejections() % (MOST_CAUTION + 1));
    window = (int) Math.ceil(followingTime / step);
    for (int k = 0; k <= Rollout.STEPS; k++) {
      atKnot.add(new ArrayList<>());
      for (Footprint footprint : board.scenery) {
        add(k, Kind.FIRM, footprint, 0, 0);
      }
      for (MovingObstacle obstacle : board.situation.scenery().moving()) {
        int knot = k;
        double time = board.now + k * step;
        double rate = obstacle.travel(time - step, time + step) / (2 * step);
        board
            .footprint(obstacle, time)
            .ifPresent(
                footprint ->
                    add(knot, Kind.OBSTACLE, footprint, rate, rate * board.situation.clockError()));
      }
    }
    for (Prediction other : board.situation.neighbours()) {
      Optional<Blackboard.Peer> peer = board.peer(other.robot());
      boolean above = peer.filter(known -> known.priority().isAbove(priority)).isPresent();
      add(peer.isPresent() && !above ? Kind.LOWER : Kind.FIRM, other);
      peer.filter(known -> above && known.posting().role() == Posting.Role.TRAVELLING)
          .ifPresent(this::addWish);
    }
  }

  /**
   * What a robot with priority wants: its posted trajectory, and room to go on from the end of
   * that. A plan that came to rest there would stop it, since the gate holds that rest to be for
   * ever.
   */
  private void addWish(Blackboard.Peer peer) {
    Prediction admitted = peer.prediction();
    Trajectory wish =
        peer.posting()
            .wish()
            .filter(
                posted ->
                    posted.joints() == admitted.trajectory().joints() && posted.end() > board.now)
            .orElse(admitted.trajectory());
    add(Kind.WISH, new Prediction(peer.name(), wish, admitted.load(), true, admitted.clockError()));
    Point onward =
        peer.posting()
            .route()
            .map(route -> route.velocityAt(wish.end()))
            .orElse(Point.ORIGIN)
            .times(ONWARD);
    Point end = Point.of(wish.endPosition());
    add(
        Rollout.STEPS,
        Kind.WISH,
        Footprint.around(peer.name(), List.of(end, end.plus(onward)), peer.distance()),
        0,
        0);
  }

  List<Hazard> at(int knot) {
    return atKnot.get(knot);
  }

  /** The margin that the own speed adds. A chord of length c cuts c² / 8δ off the circle. */
  double marginFor(Hazard hazard, double ownSpeed) {
    double chord = step * (ownSpeed + hazard.speed());
    return chord * chord / (8 * hazard.footprint().radius()) + clockMargin() * ownSpeed;
  }

  /** The derivative of that margin by the own speed. */
  double marginSlope(Hazard hazard, double ownSpeed) {
    return step * step * (ownSpeed + hazard.speed()) / (4 * hazard.footprint().radius())
        + clockMargin();
  }

  private double clockMargin() {
    return SPEED_BOUND * board.situation.clockError();
  }

  /** Whether a motion comes well within the margin of a hazard of some kind. */
  boolean isCrowded(Trajectory motion, Kind kind) {
    for (int k = 1; k <= Rollout.STEPS; k++) {

      for (Hazard hazard : at(k)) {
        if (hazard.kind() == kind && slack(hazard, motion, k) < -MARGIN / 3) {
          return true;
        }
      }
    }
    return false;
  }

  /** The last knot stands for the rest that follows it, so it gets all the other's later places. */
  private void add(Kind kind, Prediction other) {
    if (!board.isWithin(reach(Rollout.STEPS), other)) {
      return;
    }
    int rests = (int) Math.max(0, Math.ceil((other.trajectory().end() - board.now) / step));
    List<Footprint> before = board.footprints(other, board.now - window * step);
    for (int at = 1 - window; at <= Math.max(rests, Rollout.STEPS); at++) {
      List<Footprint> parts = at > rests ? before : board.footprints(other, board.now + at * step);
      for (Footprint part : parts) {
        double moved = 0;
        for (Point corner : part.corners()) {
          moved = Math.max(moved, distance(corner, before));
        }
        double rate = Math.min(FASTEST, moved / step);
        for (int k = Math.max(1, Math.min(Rollout.STEPS, at - window));
            k <= Math.min(Rollout.STEPS, at + window);
            k++) {
          add(k, kind, part, rate, SPEED_BOUND * rate * other.clockError());
        }
      }
      before = parts;
    }
  }

  private static double distance(Point point, List<Footprint> parts) {
    double least = Double.POSITIVE_INFINITY;
    for (Footprint part : parts) {
      least = Math.min(least, part.gap(point) + part.radius());
    }
    return least;
  }

  private void add(int knot, Kind kind, Footprint footprint, double rate, double forClock) {
    if (footprint.gap(board.here) < reach(knot) + forClock) {
      Hazard hazard =
          new Hazard(
              kind, footprint.grown(margin + forClock + (kind == Kind.WISH ? COURTESY : 0)), rate);
      atKnot.get(knot).add(kind == Kind.FIRM || kind == Kind.LOWER ? eased(hazard, knot) : hazard);
    }
  }

  /**
   * The gate has admitted the committed plan, however near others have come to it since. So a
   * hazard asks only a little more than that plan keeps, and the limits can always be met.
   */
  private Hazard eased(Hazard hazard, int knot) {
    double excess = -slack(hazard, board.situation.committed(), knot) - MOST_PUSH;
    double radius = hazard.footprint().radius();
    return excess > 0
        ? new Hazard(
            hazard.kind(),
            hazard.footprint().grown(-Math.min(excess, 0.9 * radius)),
            hazard.speed())
        : hazard;
  }

  private double slack(Hazard hazard, Trajectory motion, int knot) {
    double time = board.now + knot * step;
    return hazard.footprint().gap(Point.of(motion.position(time)))
        - marginFor(hazard, Point.of(motion.speed(time)).norm());
  }

  /** Only what the robot can get near by a knot is a candidate for a collision. */
  private double reach(int knot) {
    return speed * ((knot + 1) * step + SPEED_BOUND * board.situation.clockError()) + margin;
  }
}
