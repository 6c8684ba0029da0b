package org.armistice.planners.mobile;

import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.armistice.kinematics.DiffDrive;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Trajectory;
import org.armistice.kinematics.Vec3;

/**
 * The last centimetres, from rest: turn on the spot, roll straight, and turn again. No smooth
 * feedback brings a unicycle to a pose, and the MPC is no exception.
 */
final class Docking {
  private static final double SHARE = 0.9;
  private static final double NEGLIGIBLE = 1e-4;

  /** A longer turn is done in parts, since plans are of bounded length. */
  private static final double LONGEST_TURN = 20;

  private final DoubleStream.Builder times = DoubleStream.builder();
  private final DoubleStream.Builder accelerations = DoubleStream.builder();
  private double time;

  private Docking(double start) {
    time = start;
    times.add(start);
  }

  /** The motion to a place, and then to a heading if one is given. */
  static Trajectory to(
      Point place, OptionalDouble heading, JointVector from, double start, DiffDrive drive) {
    Docking docking = new Docking(start);
    Point way = place.minus(Point.of(from));
    double facing = from.get(2);
    if (way.norm() > NEGLIGIBLE) {
      // Forwards or backwards, whichever needs the lesser turn.
      double turn = Point.wrapped(2 * (way.angle() - facing)) / 2;
      docking.turn(turn, drive);
      facing += turn;
      Point along = Point.polar(1, facing);
      docking.move(
          new Vec3(along.x(), along.y(), 0), way.dot(along), drive.speed(), drive.acceleration());
    }
    if (heading.isPresent()) {
      docking.turn(heading.getAsDouble() - facing, drive);
    }
    return new Trajectory(
        docking.times.build().toArray(),
        from,
        JointVector.filled(3, 0),
        docking.accelerations.build().toArray());
  }

  private void turn(double angle, DiffDrive drive) {
    double most = LONGEST_TURN * drive.turnRate();
    move(
        Vec3.Z, Math.max(-most, Math.min(most, angle)), drive.turnRate(), drive.turnAcceleration());
  }

  /** A trapezoid of speed along a direction in x, y and heading. */
  private void move(Vec3 direction, double distance, double speed, double acceleration) {
    double rate = SHARE * acceleration;
    double peak = Math.min(SHARE * speed, Math.sqrt(Math.abs(distance) * rate));
    if (Math.abs(distance) > 1e-9) {
      Vec3 push = direction.times(Math.copySign(rate, distance));
      hold(push, peak / rate);
      hold(Vec3.ZERO, Math.abs(distance) / peak - peak / rate);
      hold(push.times(-1), peak / rate);
    }
  }

  private void hold(Vec3 acceleration, double seconds) {
    if (seconds > 1e-6) {
      time += seconds;
      times.add(time);
      accelerations.add(acceleration.x()).add(acceleration.y()).add(acceleration.z());
    }
  }
}
