package org.armistice.planners.fabrics;

import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Vec3;

/** What forces a fabric: a potential ψ with its weight γ, in Bakker et al., eq. 4. */
sealed interface Attractor {
  /** γ_low and γ_high of their Table I. */
  double USUAL = 2;

  double LEADING = 3;

  double weight();

  /** Draws the joints to a posture. */
  record Posture(JointVector q, double weight) implements Attractor {}

  /** Draws the tool point to a place, and leaves the other freedoms alone. */
  record Hand(Vec3 point, double weight) implements Attractor {}
}
