package org.armistice.drivers;

import org.armistice.kinematics.Trajectory;

/**
 * What a controller is to do if it hears nothing more. Times are on the controller's clock.
 *
 * @param motion the set-points, from a moment ago on, by cell time
 * @param shift the cell time of a set-point less the time at which it is due
 * @param movesUntil the set-points stay the same from then on
 * @param brakeAt when to begin braking along the path; infinite if the motion may run out
 * @param revision rises with each plan that is offered
 * @param switchAt a controller that lacks this revision must not take it up any later
 */
public record Course(
    Trajectory motion,
    double shift,
    double movesUntil,
    double brakeAt,
    long revision,
    double switchAt) {

  /** The same, but braking at a time if it would still move then. */
  public Course brakingBy(double time) {
    return time < Math.min(brakeAt, movesUntil)
        ? new Course(motion, shift, movesUntil, time, revision, switchAt)
        : this;
  }
}
