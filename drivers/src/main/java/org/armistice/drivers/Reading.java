package org.armistice.drivers;

import org.armistice.kinematics.JointVector;

/**
 * One measurement of a real arm.
 *
 * @param clock when it was taken, on the controller's clock
 * @param heardAt a time on the plant's clock by which it had arrived
 */
public record Reading(double clock, double heardAt, JointVector position) {}
