package org.armistice.cell;

/** The keys of the plant with physics. */
final class RigidBodyKeys {
  private static final RigidBodySettings USUAL = RigidBodySettings.DEFAULTS;
  private static final Key<Double> MASS_ERROR =
      Key.optional(
          "mass_error",
          Quantity.SHARE.between(0, 0.9, 0.9),
          USUAL.massError(),
          "Each body is heavier or lighter than the controller's model by this share.");
  private static final Key<Double> PAYLOAD =
      Key.optional(
          "payload",
          Quantity.MASS.between(0, 1000, 50),
          USUAL.payload(),
          "The mass of any held object. The controller does not know it.");
  private static final Key<Double> SENSOR_NOISE =
      Key.optional(
          "sensor_noise",
          Quantity.ANGLE.between(0, 0.01, 0.01),
          USUAL.sensorNoise(),
          "The standard deviation of each measured joint position.");
  private static final Key<Integer> BANDWIDTH =
      Key.optional(
          "bandwidth",
          Form.whole(1, 150),
          (int) USUAL.bandwidth(),
          "Where the feedback puts the poles of the tracking error, in radians a second.");
  private static final Key<Double> ROTOR_INERTIA =
      Key.optional(
          "rotor_inertia",
          Quantity.INERTIA.between(1e-4, 1000, 100),
          USUAL.rotorInertia(),
          "What each joint's motor and gear add to its inertia.");

  static final Key<RigidBodySettings> RIGID_BODY =
      Key.optional(
          "rigid_body",
          Section.making(
              f ->
                  new RigidBodySettings(
                      f.get(MASS_ERROR),
                      f.get(PAYLOAD),
                      f.get(SENSOR_NOISE),
                      f.get(BANDWIDTH),
                      f.get(ROTOR_INERTIA)),
              MASS_ERROR,
              PAYLOAD,
              SENSOR_NOISE,
              BANDWIDTH,
              ROTOR_INERTIA),
          USUAL,
          "The settings of plant: rigid-body.");

  private RigidBodyKeys() {}

  /** Refuses a robot whose model has no masses. */
  static void check(RobotKeys.Draft robot) {
    if (robot.arm().stream()
        .anyMatch(
            arm -> arm.model().joints().stream().allMatch(joint -> joint.body().mass() == 0))) {
      robot
          .fields()
          .entry()
          .report(
              robot.label()
                  + " has no masses, which simulation.plant: rigid-body needs. Use the ideal plant, or an arm whose URDF has <inertial> or whose robot file has body.");
    }
  }
}
