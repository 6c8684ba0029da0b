package org.armistice.mpc;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.armistice.agent.Situation;
import org.armistice.kinematics.Arm;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Trajectory;

/**
 * Moves a robot along its way in straight strokes when the MPC cannot: its constraints are soft, so
 * where there is no room for a margin it may cut a corner that the gate refuses, again and again.
 * The gate judges a stroke like any other plan.
 */
final class LastResort {
  /** Rejections in a row: enough for the MPC to have tried each of its wider margins twice. */
  private static final int REJECTIONS = 10;

  /** Rounds without headway: enough for it to have tried two global paths. */
  private static final int ROUNDS = 24;

  private static final double ON_LINE = 0.02;

  private final Arm arm;
  private Optional<JointVector> heading = Optional.empty();
  private int turn;

  LastResort(Arm arm) {
    this.arm = arm;
  }

  /** Whether the robot is on a stroke, which the MPC must let it finish. */
  boolean isUnderWay(Situation situation) {
    heading =
        heading.filter(
            end ->
                !situation.atRest() && situation.committed().endPosition().distanceTo(end) < 1e-9);
    return heading.isPresent();
  }

  /**
   * A stroke, in every second round of a robot that is stuck.
   *
   * @param wayOut the posture above the last grip, if the robot is still down there
   */
  Optional<Trajectory> stroke(
      Situation situation,
      int roundsWithoutHeadway,
      Supplier<Optional<JointVector>> wayOut,
      JointVector aim,
      Goal goal) {
    if ((situation.rejections() < REJECTIONS && roundsWithoutHeadway < ROUNDS) || turn++ % 2 == 1) {
      return Optional.empty();
    }
    JointVector here = situation.position();
    JointVector next =
        aim.equals(goal.q()) && !goal.isOnLastLeg(here, ON_LINE) ? goal.above() : aim;
    JointVector first = wayOut.get().orElse(next);
    List<JointVector> ends = List.of(first, next, here.towards(first, 0.5));
    JointVector end = ends.get(turn / 2 % ends.size());
    heading = Optional.of(end).filter(q -> q.distanceTo(here) > 1e-3);
    return heading.flatMap(q -> Stroke.to(q, situation, arm, situation.speedShare()));
  }
}
