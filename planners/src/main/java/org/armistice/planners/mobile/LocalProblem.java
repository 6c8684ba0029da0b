package org.armistice.planners.mobile;

import org.armistice.kinematics.DiffDrive;

/**
 * The local problem of Voos, eq. 15 and 16, as a sum of squares.
 *
 * <p>The cost is eq. 14, (ṡ − v_D)² + d², in the coordinates of the leg that is due at each knot
 * (eq. 6–7). Beyond the paper, s is held to the timetable too, so a delay is made up. The limits
 * (eq. 10, 13) and distances (eq. 9) are stiff penalties on bounds that lie a little inside the
 * gate's.
 */
final class LocalProblem {
  private static final double PATH_SPEED = 1;
  private static final double DEVIATION = 4;
  private static final double TIMETABLE = 3;
  private static final double ARRIVAL = 60;

  /** For each metre a second of v_D. It makes the robot turn and drive forwards. */
  private static final double FACING = 0.15;

  private static final double TURNING = 0.005;
  private static final double SPEED_CHANGE = 0.3;
  private static final double TURN_CHANGE = 0.02;
  private static final double LIMIT = 1e4;
  private static final double DISTANCE = 2e4;
  private static final double WISH = 200;

  /**
   * The share of each limit that is used. A speed, unlike a change, has no rounding to allow for.
   */
  static final double USED = 0.95;

  private static final double SPEED_USED = 0.99;

  private final DiffDrive drive;
  private final Rollout path;
  private final Hazards hazards;
  private final boolean mindsLower;
  private final boolean arrives;
  private final Point[] due = new Point[Rollout.STEPS + 1];
  private final Point[] velocity = new Point[Rollout.STEPS + 1];
  private final double[] angle = new double[Rollout.STEPS + 1];
  private double stiffness = 1;

  /** With {@code mindsLower} it avoids the admitted plans of robots of lower priority as well. */
  LocalProblem(
      DiffDrive drive, Rollout path, Route route, double now, Hazards hazards, boolean mindsLower) {
    this.drive = drive;
    this.path = path;
    this.hazards = hazards;
    this.mindsLower = mindsLower;
    // Every plan ends at rest, so the timetable's clock slows to a stop at the horizon's end.
    double braking =
        Math.max(
            path.step,
            route.velocityAt(now + path.horizon() - path.step).norm()
                / (0.85 * drive.acceleration()));
    for (int k = 0; k <= Rollout.STEPS; k++) {
      double slowed = Math.max(0, k * path.step - path.horizon() + braking);
      double time = now + k * path.step - slowed * slowed / (2 * braking);
      due[k] = route.at(time);
      velocity[k] = route.velocityAt(time).times(1 - slowed / braking);
      angle[k] = route.velocityAt(time).angle();
    }
    arrives = due[Rollout.STEPS].equals(route.last().place());
  }

  /** Where the route has the robot at a knot. */
  Point due(int knot) {
    return due[knot];
  }

  /** Scales the penalties. A search from a poor guess finds its way better while they are soft. */
  void stiffen(double factor) {
    stiffness = factor;
  }

  /** Adds all residuals of these inputs to a sum that has been cleared. */
  void evaluate(double[] inputs, LeastSquares sum) {
    path.run(inputs, sum.isDifferentiating());
    for (int k = 1; k <= Rollout.STEPS; k++) {
      follow(k, sum);
      limit(k, sum);
      avoid(k, sum);
    }
  }

  private void follow(int k, LeastSquares sum) {
    Point along = Point.polar(1, angle[k]);
    Point left = new Point(-along.y(), along.x());
    Point error = path.place(k).minus(due[k]);
    boolean last = arrives && k == Rollout.STEPS;
    byPlace(k, left, sum);
    sum.add(last ? ARRIVAL : DEVIATION, error.dot(left));
    byPlace(k, along, sum);
    sum.add(last ? ARRIVAL : TIMETABLE, error.dot(along));

    double wanted = velocity[k].norm();
    double off = wanted == 0 ? 0 : Point.wrapped(path.heading[k] - angle[k]);
    double cos = Math.cos(off);
    byHeading(k, -path.speed[k] * Math.sin(off), sum);
    Rollout.addAt(sum.gradient, Rollout.speedAt(k), cos);
    sum.add(PATH_SPEED, path.speed[k] * cos - wanted);
    byHeading(k, 1, sum);
    sum.add(FACING * wanted, off);
    Rollout.addAt(sum.gradient, Rollout.turnRateAt(k), 1);
    sum.add(TURNING, path.turnRate[k]);
  }

  private void limit(int k, LeastSquares sum) {
    double[] v = path.speed;
    double[] omega = path.turnRate;
    int speed = Rollout.speedAt(k);
    int turn = Rollout.turnRateAt(k);
    bound(v[k], speed, 0, SPEED_USED * drive.speed(), 10, sum);
    bound(omega[k], turn, 0, USED * drive.turnRate(), 1, sum);
    bound(v[k] - v[k - 1], speed, -1, USED * drive.acceleration() * path.step, 1, sum);
    bound(omega[k] - omega[k - 1], turn, -1, USED * drive.turnAcceleration() * path.step, 1, sum);
    change(speed, SPEED_CHANGE, v[k] - v[k - 1], sum);
    change(turn, TURN_CHANGE, omega[k] - omega[k - 1], sum);
    // Between two knots v ω is a parabola, which stays within its Bézier control points.
    lateral(k, k, sum);
    lateral(k - 1, k, sum);
  }

  private static void change(int input, double weight, double residual, LeastSquares sum) {
    Rollout.addAt(sum.gradient, input, 1);
    Rollout.addAt(sum.gradient, input - 2, -1);
    sum.add(weight, residual);
  }

  /**
   * |value| ≤ most, for a value that is an input plus a multiple of the same at the knot before.
   */
  private void bound(
      double value, int input, double byEarlier, double most, double weight, LeastSquares sum) {
    if (Math.abs(value) > most) {
      Rollout.addAt(sum.gradient, input, 1 / most);
      Rollout.addAt(sum.gradient, input - 2, byEarlier / most);
      sum.add(weight * stiffness * LIMIT, value / most - Math.signum(value));
    }
  }

  private void lateral(int a, int b, LeastSquares sum) {
    double scale = 0.5 / (USED * drive.lateralAcceleration());
    double share = scale * (path.speed[a] * path.turnRate[b] + path.speed[b] * path.turnRate[a]);
    if (Math.abs(share) > 1) {
      Rollout.addAt(sum.gradient, Rollout.speedAt(a), scale * path.turnRate[b]);
      Rollout.addAt(sum.gradient, Rollout.speedAt(b), scale * path.turnRate[a]);
      Rollout.addAt(sum.gradient, Rollout.turnRateAt(a), scale * path.speed[b]);
      Rollout.addAt(sum.gradient, Rollout.turnRateAt(b), scale * path.speed[a]);
      sum.add(stiffness * LIMIT, share - Math.signum(share));
    }
  }

  private void avoid(int k, LeastSquares sum) {
    Point place = path.place(k);
    double speed = Math.abs(path.speed[k]);
    for (Hazards.Hazard hazard : hazards.at(k)) {
      if (hazard.kind() != Hazards.Kind.LOWER || mindsLower) {
        Footprint.Side side = hazard.footprint().facing(place);
        double slack = side.gap(place) - hazards.marginFor(hazard, speed);
        if (slack < 0) {
          byPlace(k, side.normal(), sum);
          Rollout.addAt(
              sum.gradient,
              Rollout.speedAt(k),
              -Math.signum(path.speed[k]) * hazards.marginSlope(hazard, speed));
          sum.add(hazard.kind() == Hazards.Kind.WISH ? WISH : stiffness * DISTANCE, slack);
        }
      }
    }
  }

  private void byPlace(int k, Point direction, LeastSquares sum) {
    for (int i = 0; i < Rollout.INPUTS && sum.isDifferentiating(); i++) {
      sum.gradient[i] += direction.x() * path.dX[k][i] + direction.y() * path.dY[k][i];
    }
  }

  private void byHeading(int k, double factor, LeastSquares sum) {
    for (int i = 1; i < Rollout.INPUTS && sum.isDifferentiating(); i += 2) {
      sum.gradient[i] += factor * path.dHeading[k][i];
    }
  }
}
