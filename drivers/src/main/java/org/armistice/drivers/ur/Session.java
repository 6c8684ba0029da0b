package org.armistice.drivers.ur;

import java.util.stream.DoubleStream;
import org.armistice.drivers.Controller;
import org.armistice.drivers.Course;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Trajectory;

/**
 * The life of one script on a controller: from its upload, while the arm stands, to its dismissal,
 * when the arm stands again.
 *
 * <p>The script has a clock of its own, which the speed slider slows and a pause stops.
 */
final class Session {
  /** The registers that the script reads. */
  static final Recipe RECIPE =
      Recipe.EMPTY
          .withRegisters(
              "input_double_register_", 5 + Window.SEGMENTS + 1 + 2 * Window.JOINTS, "DOUBLE")
          .withRegisters("input_int_register_", Window.SEGMENTS * Window.JOINTS, "INT32");

  /** The arm brakes if it has had no set-point for this long. */
  private static final double PATIENCE = 0.3;

  private static final double NEVER = 1e9;
  private static final double BRAKE_NOW = -1;

  private final long number;
  private final RtdeClient client;
  private final double brakingTime;
  private long sequence;

  /** The controller's clock less the script's. */
  private double origin = Double.NaN;

  private long offered = -1;
  private double switchAt = NEVER;

  /** Tells the script of this number, which is yet to be uploaded, to hold the arm where it is. */
  Session(long number, RtdeClient client, double brakingTime) {
    this.number = number;
    this.client = client;
    this.brakingTime = brakingTime;
    command(client, number, NEVER);
  }

  /** Ends whichever script is running or paused, before it moves the arm again. */
  static void dismissAny(RtdeClient client) {
    command(client, 0, BRAKE_NOW);
  }

  void brake() {
    command(client, number, BRAKE_NOW);
  }

  /** A packet with sequence number 0 carries no window. */
  private static void command(RtdeClient client, long session, double brakeAt) {
    client.send(
        0,
        out -> {
          out.putDouble((double) session).putDouble(0).putDouble(0).putDouble(0).putDouble(brakeAt);
          Window.of(Trajectory.rest(0, JointVector.filled(Window.JOINTS, 0)), 0, 0).write(out, 0);
        });
  }

  boolean isReportedBy(UrState state) {
    return state.session() == number;
  }

  void follow(Course whole, UrState state) {
    if (Double.isNaN(origin) || whole.movesUntil() < state.timestamp()) {
      origin = state.timestamp() - state.scriptClock();
    }
    if (whole.revision() != offered) {
      offered = whole.revision();
      switchAt = Math.min(NEVER, whole.switchAt() - origin);
    }
    double clock = state.scriptClock() + origin;
    Course course = whole.brakingBy(clock + PATIENCE);
    double brakeAt = Math.max(clock, course.brakeAt());
    sequence++;
    Window window =
        Window.of(
            course.motion(), clock + course.shift(), brakeAt + brakingTime / 2 + course.shift());
    client.send(
        0,
        out -> {
          DoubleStream.of((double) number, (double) sequence, (double) offered, switchAt)
              .forEach(out::putDouble);
          window.write(out.putDouble(Math.min(NEVER, brakeAt - origin)), course.shift() + origin);
        });
  }

  Controller.Receipt receipt(long revision, UrState state) {
    if (!isReportedBy(state) || revision != offered) {
      return Controller.Receipt.OPEN;
    } else if (state.revision() == revision) {
      return Controller.Receipt.TAKEN;
    }
    return state.scriptClock() > switchAt || state.braking()
        ? Controller.Receipt.MISSED
        : Controller.Receipt.OPEN;
  }
}
