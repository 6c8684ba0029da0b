package org.armistice.mpc;

import java.util.Optional;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Vec3;

/**
 * Where a task takes a robot.
 *
 * @param above the posture from which a grip is approached; the same as {@code q} for other goals
 * @param onward the next task's target
 * @param setsDownAt where the load's centre will rest, for a place
 * @param workAfter the seconds of work that follow the arrival
 * @param sideways whether it is a pick from the side, so that {@code above} lies before the face
 */
record Goal(
    JointVector q,
    JointVector above,
    JointVector onward,
    Optional<Vec3> setsDownAt,
    double workAfter,
    boolean sideways) {

  /** A place to stand, with nothing to follow. */
  static Goal at(JointVector q) {
    return new Goal(q, q, q, Optional.empty(), 0, false);
  }

  /** Whether a posture is within so many radians of the line from {@code above} to {@code q}. */
  boolean isOnLastLeg(JointVector here, double tolerance) {
    double share = 1 - Math.min(1, here.distanceTo(q) / Math.max(above.distanceTo(q), 1e-9));
    return here.distanceTo(above.towards(q, share)) < tolerance;
  }

  boolean grips() {
    return !q.equals(above);
  }
}
