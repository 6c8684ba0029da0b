package org.armistice.drivers.ur;

import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Vec3;

/**
 * What a controller reports in each cycle.
 *
 * @param slider where the speed slider stands, from 0 to 1
 * @param scaling how much the controller slows the program beyond that
 * @param session the number of the script that ran last
 * @param scriptClock the time of that script's latest set-point
 * @param revision the one that the script holds
 * @param flange where the controller's own kinematics put the flange when the script began
 */
record UrState(
    double timestamp,
    JointVector position,
    int robotMode,
    int safetyStatus,
    int runtimeState,
    double slider,
    double scaling,
    double session,
    double scriptClock,
    double revision,
    boolean braking,
    Vec3 flange) {
  /** Below this share of its speed an arm counts as slowed. */
  static final double FULL_SPEED = 0.995;

  /** The fields in the order of this record. */
  static final Recipe RECIPE =
      Recipe.EMPTY
          .with("timestamp", "DOUBLE")
          .with("actual_q", "VECTOR6D")
          .with("robot_mode", "INT32")
          .with("safety_status", "INT32")
          .with("runtime_state", "UINT32")
          .with("target_speed_fraction", "DOUBLE")
          .with("speed_scaling", "DOUBLE")
          .withRegisters("output_double_register_", 7, "DOUBLE");

  static UrState read(ByteBuffer in) throws ProtocolException {
    double timestamp = in.getDouble();
    double[] q = new double[6];
    Arrays.setAll(q, j -> in.getDouble());
    if (!Double.isFinite(timestamp + Arrays.stream(q).sum())) {
      throw new ProtocolException("a measurement is not a number");
    }
    return new UrState(
        timestamp,
        JointVector.of(q),
        in.getInt(),
        in.getInt(),
        in.getInt(),
        in.getDouble(),
        in.getDouble(),
        in.getDouble(),
        in.getDouble(),
        in.getDouble(),
        in.getDouble() != 0,
        new Vec3(in.getDouble(), in.getDouble(), in.getDouble()));
  }

  /** What keeps the arm from moving at all. */
  Optional<String> stop() {
    return switch (safetyStatus) {
      case Rtde.NORMAL, Rtde.REDUCED ->
          robotMode == Rtde.RUNNING
              ? Optional.empty()
              : Optional.of("it is not powered, or its brakes are not released");
      case Rtde.PROTECTIVE_STOP ->
          Optional.of("it is in a protective stop. Unlock it on the pendant");
      case Rtde.SAFEGUARD_STOP -> Optional.of("it is in a safeguard stop");
      case Rtde.SYSTEM_EMERGENCY_STOP, Rtde.ROBOT_EMERGENCY_STOP ->
          Optional.of("it is in an emergency stop");
      default -> Optional.of("its safety status is " + safetyStatus + ". See the pendant");
    };
  }

  /** What keeps it from moving at the speed of its plans. */
  Optional<String> hindrance() {
    return stop()
        .or(
            () ->
                slider >= FULL_SPEED
                    ? Optional.empty()
                    : Optional.of(
                        "its speed slider is at "
                            + Math.round(100 * slider)
                            + "%. Set it to 100%"));
  }
}
