package org.armistice.cell;

/**
 * The {@code simulation.rigid_body} section of a cell file.
 *
 * @param massError each body is heavier or lighter than the controller's model by this share
 * @param payload the mass of any object that a robot holds, which the controller does not know
 * @param sensorNoise the standard deviation of each measured joint position
 * @param bandwidth where the feedback puts the poles of the tracking error, in radians a second
 * @param rotorInertia what a joint's motor and gear add to its inertia, in kg m²
 */
public record RigidBodySettings(
    double massError, double payload, double sensorNoise, double bandwidth, double rotorInertia) {
  public static final RigidBodySettings DEFAULTS = new RigidBodySettings(0, 0, 0, 100, 0.1);
}
