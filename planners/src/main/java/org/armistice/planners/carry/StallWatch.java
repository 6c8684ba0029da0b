package org.armistice.planners.carry;

import org.armistice.agent.Situation;
import org.armistice.cell.Carry;
import org.armistice.kinematics.Pose;

/** Tells when a group has stopped getting nearer to its goal. */
final class StallWatch {
  private static final double PATIENCE = 3;
  private static final double PATIENCE_IN_LEADS = 6;

  private Pose goal = Pose.IDENTITY;
  private double nearest = Double.POSITIVE_INFINITY;
  private double since;

  /** {@code left} is the way still to go; 0 for a group that gives way, which is not stuck. */
  boolean isStuck(Situation situation, Pose target, double left) {
    if (left < Carry.DRIFT || !target.equals(goal) || left < nearest - Carry.DRIFT) {
      goal = target;
      nearest = left < Carry.DRIFT ? Double.POSITIVE_INFINITY : left;
      since = situation.switchTime();
    }
    return situation.switchTime() - since > PATIENCE + PATIENCE_IN_LEADS * situation.lead();
  }
}
