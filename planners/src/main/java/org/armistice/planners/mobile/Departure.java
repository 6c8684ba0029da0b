package org.armistice.planners.mobile;

import org.armistice.agent.Situation;
import org.armistice.kinematics.DiffDrive;
import org.armistice.kinematics.JointVector;

/** How a robot sets out on a route, and so how far it can get on each leg. */
record Departure(
    DiffDrive drive, Route.Waypoint start, double heading, double speed, double turningTime) {
  /** ΔT. All robots' waypoints lie on its multiples, so that they can be compared. */
  static final double INTERVAL = 1;

  /** Routes use this share of the top speed, which leaves the local level room to catch up. */
  private static final double CRUISE = 0.92;

  /** A robot that is turned this far from its way can drive off as it turns, in radians. */
  private static final double ALIGNED = 0.5;

  /** A robot's state at the switch time, when its way leads towards a point. */
  static Departure of(DiffDrive drive, Situation situation, Point towards) {
    JointVector q = situation.position();
    Point way = towards.minus(Point.of(q)).unit();
    double turn = Math.abs(Point.wrapped(way.angle() - q.get(2)));
    return new Departure(
        drive,
        new Route.Waypoint(situation.switchTime(), Point.of(q)),
        q.get(2),
        Point.of(situation.speed()).dot(way),
        Math.max(0, turn - ALIGNED) / drive.turnRate());
  }

  double topSpeed() {
    return CRUISE * drive.speed();
  }

  /** When waypoint k is due. */
  double time(int k) {
    return k == 0 ? start.time() : (Math.rint(start.time() / INTERVAL) + k) * INTERVAL;
  }

  /** The longest that the leg from waypoint k can be, at a pace. */
  double stride(int k, double pace) {
    double accelerating = (time(k) + time(k + 1)) / 2 - start.time() - turningTime;
    double reached = speed + CRUISE * drive.acceleration() * Math.max(0, accelerating);
    return Math.min(pace, Math.max(reached, 0.1 * pace)) * (time(k + 1) - time(k));
  }
}
