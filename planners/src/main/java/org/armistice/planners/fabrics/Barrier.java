package org.armistice.planners.fabrics;

/**
 * The geometry that keeps a gap x open: Bakker et al., III-D.
 *
 * <p>Its geometry is h = −ẋ² / x, under which the gap closes no faster than it shrinks, and its
 * energy is L = m ẋ² / 2 with m = weight (1/x − 1/range)². Both are homogeneous of degree 2 in ẋ.
 * The metric falls smoothly to zero at the range, so pairs farther apart cost nothing. A geometry
 * does nothing at rest, so a potential pushes out of the last {@code cushion}.
 */
record Barrier(double weight, double range, double cushion) {
  /** The share of the metric that is left while the gap opens. */
  private static final double LEAVING = 0.2;

  /** The potential's acceleration at contact, in cushions a second squared. */
  private static final double STIFFNESS = 40;

  /** Gaps below this share of the cushion count as that, since m is singular at 0. */
  private static final double FLOOR = 0.25;

  /** Writes the spec at a gap that is within the range. */
  void at(double gap, double rate, Spec line) {
    double inverse = 1 / Math.max(gap, FLOOR * cushion);
    double nearness = inverse - 1 / range;
    double share = rate > 0 ? LEAVING * weight : weight;
    double mass = share * nearness * nearness;
    line.metric[0] = mass;
    line.force[0] = -mass * rate * rate * inverse;
    // f_L = (∂m/∂x) ẋ² / 2
    line.energyForce[0] = -share * nearness * inverse * inverse * rate * rate;
    line.gradient[0] = gap < cushion ? -mass * STIFFNESS * Math.min(cushion, cushion - gap) : 0;
  }
}
