package org.armistice.planners.mobile;

import java.util.stream.DoubleStream;
import org.armistice.kinematics.DiffDrive;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Trajectory;

/**
 * The unicycle (Voos, eq. 5) over the local horizon, with the derivatives of its states.
 *
 * <p>The inputs are the speed and the turn rate at the inner knots, interleaved. Both are linear
 * between knots, start at the present ones and end at zero. Simpson's rule takes the place of
 * Euler's (eq. 11), so that the states are those of the plan to well under a millimetre.
 */
final class Rollout {
  static final int STEPS = 16;
  static final int INPUTS = 2 * (STEPS - 1);

  /** The slip that one piece of a plan may add. Branching off mid-piece can pile up four. */
  private static final double PIECE_SLIP = DiffDrive.SLIP / 5;

  /** What a piece may add to the forward acceleration, as a share of its limit. */
  private static final double PIECE_ACCELERATION = 0.015;

  private static final int MOST_PIECES = 24;

  final double step;
  final double[] speed = new double[STEPS + 1];
  final double[] turnRate = new double[STEPS + 1];
  final double[] heading = new double[STEPS + 1];
  final double[] x = new double[STEPS + 1];
  final double[] y = new double[STEPS + 1];

  /** For each knot, the gradient with respect to the inputs. */
  final double[][] dHeading = new double[STEPS + 1][INPUTS];

  final double[][] dX = new double[STEPS + 1][INPUTS];
  final double[][] dY = new double[STEPS + 1][INPUTS];

  private final DiffDrive drive;
  private JointVector position = JointVector.filled(3, 0);
  private JointVector velocity = position;

  /** The horizon covers three times the braking time, ten radii of driving, and at least 3.2 s. */
  Rollout(DiffDrive drive) {
    this.drive = drive;
    double toBrake = Math.min(2, 0.2 * drive.speed() / drive.acceleration());
    double toSwerve = Math.min(0.6, 0.6 * drive.radius() / drive.speed());
    step = Math.max(0.2, Math.max(toBrake, toSwerve));
    for (int k = 0; k < STEPS; k++) {
      dHeading[k + 1] = dHeading[k].clone();
      addAt(dHeading[k + 1], turnRateAt(k), step / 2);
      addAt(dHeading[k + 1], turnRateAt(k + 1), step / 2);
    }
  }

  /** The index of a knot's speed among the inputs. Those of the two ends lie outside. */
  static int speedAt(int knot) {
    return 2 * knot - 2;
  }

  static int turnRateAt(int knot) {
    return 2 * knot - 1;
  }

  static void addAt(double[] gradient, int input, double value) {
    if (input >= 0 && input < INPUTS) {
      gradient[input] += value;
    }
  }

  double horizon() {
    return STEPS * step;
  }

  Point place(int knot) {
    return new Point(x[knot], y[knot]);
  }

  void startAt(JointVector q, JointVector rates) {
    position = q;
    velocity = rates;
    x[0] = q.get(0);
    y[0] = q.get(1);
    heading[0] = q.get(2);
    speed[0] = Point.of(rates).dot(Point.polar(1, q.get(2)));
    turnRate[0] = rates.get(2);
  }

  void run(double[] inputs, boolean differentiate) {
    for (int k = 1; k < STEPS; k++) {
      speed[k] = inputs[speedAt(k)];
      turnRate[k] = inputs[turnRateAt(k)];
    }
    for (int k = 0; k < STEPS; k++) {
      advance(k, differentiate);
    }
  }

  /** Works out knot k + 1, whose speed and turn rate are set. */
  void advance(int k, boolean differentiate) {
    heading[k + 1] = headingAt(k, 1);
    x[k + 1] = x[k];
    y[k + 1] = y[k];
    if (differentiate) {
      System.arraycopy(dX[k], 0, dX[k + 1], 0, INPUTS);
      System.arraycopy(dY[k], 0, dY[k + 1], 0, INPUTS);
    }
    for (int node = 0; node <= 2; node++) {
      double part = node / 2.0;
      double v = speedAt(k, part);
      Point along = Point.polar((node == 1 ? 4 : 1) * step / 6, headingAt(k, part));
      x[k + 1] += v * along.x();
      y[k + 1] += v * along.y();
      if (differentiate) {
        differentiate(k, part, along.x(), -v * along.y(), dX[k + 1]);
        differentiate(k, part, along.y(), v * along.x(), dY[k + 1]);
      }
    }
  }

  private void differentiate(int k, double part, double bySpeed, double byHeading, double[] out) {
    for (int i = 1; i <= turnRateAt(k); i += 2) {
      out[i] += byHeading * dHeading[k][i];
    }
    addAt(out, turnRateAt(k), byHeading * step * part * (1 - part / 2));
    addAt(out, turnRateAt(k + 1), byHeading * step * part * part / 2);
    addAt(out, speedAt(k), bySpeed * (1 - part));
    addAt(out, speedAt(k + 1), bySpeed * part);
  }

  private double speedAt(int k, double part) {
    return speed[k] + part * (speed[k + 1] - speed[k]);
  }

  private double headingAt(int k, double part) {
    return heading[k] + step * part * (turnRate[k] + part * (turnRate[k + 1] - turnRate[k]) / 2);
  }

  /** The last run as a plan: parabolas whose ends roll exactly, and which are short on curves. */
  Trajectory trajectory(double start) {
    DoubleStream.Builder times = DoubleStream.builder().add(start);
    DoubleStream.Builder accelerations = DoubleStream.builder();
    Point before = Point.of(velocity);
    for (int k = 0; k < STEPS; k++) {
      int pieces = pieces(k);
      for (int piece = 1; piece <= pieces; piece++) {
        double part = (double) piece / pieces;
        Point after = Point.polar(speedAt(k, part), headingAt(k, part));
        Point change = after.minus(before).times(pieces / step);
        times.add(start + (k + part) * step);
        accelerations.add(change.x()).add(change.y()).add((turnRate[k + 1] - turnRate[k]) / step);
        before = after;
      }
    }
    return new Trajectory(
        times.build().toArray(), position, velocity, accelerations.build().toArray());
  }

  /** A piece of length h slips by (a ω / 4 + v ω̇ / 8) h², and gains v ω² h / 2 of acceleration. */
  private int pieces(int k) {
    double v = Math.max(Math.abs(speed[k]), Math.abs(speed[k + 1]));
    double omega = Math.max(Math.abs(turnRate[k]), Math.abs(turnRate[k + 1]));
    double slip =
        step
            * (Math.abs(speed[k + 1] - speed[k]) * omega / 4
                + v * Math.abs(turnRate[k + 1] - turnRate[k]) / 8);
    double gain = v * omega * omega * step / 2;
    double needed =
        Math.max(Math.sqrt(slip / PIECE_SLIP), gain / (PIECE_ACCELERATION * drive.acceleration()));
    return (int) Math.max(1, Math.min(MOST_PIECES, Math.ceil(needed)));
  }
}
