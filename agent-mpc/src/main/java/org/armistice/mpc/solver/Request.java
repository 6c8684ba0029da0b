package org.armistice.mpc.solver;

import java.util.List;
import java.util.Optional;
import org.armistice.collision.Body;
import org.armistice.collision.Fixture;
import org.armistice.collision.MovingObstacle;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Trajectory;

/**
 * One optimal control problem: all that a solve depends on, but for its warm start. Immutable.
 *
 * @param start the switch time
 * @param committed gives the state at the start, and the first guess
 * @param aim where to go, or none to stand and be pushed: γ = 0 of Gafur et al., eq. 36
 * @param destination the posture at the end of the way, which no margin may rule out
 * @param repelledBy the robots that push, by eq. 37
 * @param caution a further margin, in metres; below zero on a tight way
 * @param speed the share of the speed limits that the task allows
 */
public record Request(
    double start,
    Trajectory committed,
    Optional<JointVector> aim,
    JointVector destination,
    Body body,
    List<Fixture> solids,
    List<MovingObstacle> moving,
    Funnel funnel,
    List<Neighbour> neighbours,
    List<String> repelledBy,
    double clockError,
    double caution,
    double speed) {

  /** Things that stand still need only this share of the margin kept from robots that replan. */
  public static final double SCENERY_SHARE = 0.6;

  /** Another robot's predicted motion. */
  public record Neighbour(Body body, Trajectory trajectory, double clockError) {}

  /** The same problem among other neighbours. */
  public Request among(List<Neighbour> others) {
    return new Request(
        start,
        committed,
        aim,
        destination,
        body,
        solids,
        moving,
        funnel,
        others,
        repelledBy,
        clockError,
        caution,
        speed);
  }
}
