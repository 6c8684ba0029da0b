package org.armistice.coordinator;

import java.util.Optional;
import org.armistice.kinematics.DiffDrive;
import org.armistice.kinematics.Trajectory;

/**
 * What the plan of a differential-drive robot must satisfy beyond its joints' limits: it rolls
 * along its heading (Voos, eq. 5), within the limits of eq. 10.
 */
final class RollingRules {
  /** A plan is looked at on both sides of each knot, and at least this often in between. */
  private static final double SAMPLE = 0.01;

  private static final double TOLERANCE = 1e-6;

  private RollingRules() {}

  /** The first rule that the motion breaks. */
  static Optional<String> broken(Trajectory motion, DiffDrive drive) {
    for (int k = 0; k < motion.intervals(); k++) {
      double length = motion.time(k + 1) - motion.time(k);
      int samples = (int) Math.ceil(length / SAMPLE);
      for (int i = 0; i <= samples; i++) {
        Optional<String> broken = brokenAt(motion, k, length * i / samples, drive);
        if (broken.isPresent()) {
          return broken;
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<String> brokenAt(
      Trajectory motion, int k, double since, DiffDrive drive) {
    double ax = motion.acceleration(k, 0);
    double ay = motion.acceleration(k, 1);
    double vx = motion.knotSpeed(k, 0) + since * ax;
    double vy = motion.knotSpeed(k, 1) + since * ay;
    double turnRate = motion.knotSpeed(k, 2) + since * motion.acceleration(k, 2);
    double heading = motion.knotPosition(k, 2) + since * (motion.knotSpeed(k, 2) + turnRate) / 2;
    double cos = Math.cos(heading);
    double sin = Math.sin(heading);
    double speed = vx * cos + vy * sin;
    double slip = vy * cos - vx * sin;
    if (Math.abs(slip) > DiffDrive.SLIP) {
      return Optional.of("it slips sideways");
    } else if (Math.abs(speed) > drive.speed() + TOLERANCE) {
      return Optional.of("it exceeds the speed limit");
    } else if (Math.abs(ax * cos + ay * sin + turnRate * slip) > drive.acceleration() + TOLERANCE) {
      return Optional.of("it exceeds the acceleration limit");
    } else if (Math.abs(speed * turnRate) > drive.lateralAcceleration() + TOLERANCE) {
      return Optional.of("it exceeds the lateral acceleration limit");
    }
    return Optional.empty();
  }
}
