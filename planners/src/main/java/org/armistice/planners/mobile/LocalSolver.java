package org.armistice.planners.mobile;

import org.armistice.kinematics.DiffDrive;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Trajectory;

/**
 * Solves a {@link LocalProblem} by Gauss–Newton steps with a line search, from its last solution.
 *
 * <p>When that leaves the robot off its route it also tries fresh guesses: straight at the route,
 * to the right of it and to the left. An exactly head-on meeting has no sideways gradient, and the
 * right comes first, so two robots that meet choose sides that fit.
 */
final class LocalSolver {
  private static final int ITERATIONS = 12;
  private static final int HALVINGS = 10;
  private static final double[] STIFFNESS = {0.002, 0.05, 1};
  private static final double CONVERGED = 1e-3;

  /** Above this cost a solution is worth a second look, but not more often than this. */
  private static final double POOR = 1;

  private static final double SECOND_LOOKS = 0.45;

  /** A later guess must be this much better than an earlier one. */
  private static final double BETTER = 0.9;

  private static final double[] SIDES = {0, -1, 1};
  private static final int PURSUED_KNOTS = 4;

  private final DiffDrive drive;
  private final Rollout path;
  private final LeastSquares sum = new LeastSquares(Rollout.INPUTS);
  private final double[] step = new double[Rollout.INPUTS];
  private final double[] trial = new double[Rollout.INPUTS];
  private double lookedAt = Double.NEGATIVE_INFINITY;
  private double cost;

  LocalSolver(DiffDrive drive, Rollout path) {
    this.drive = drive;
    this.path = path;
  }

  /** The cost of the last solution. */
  double cost() {
    return cost;
  }

  /** The best motion found. The rollout must start at the robot's state. */
  Trajectory solve(LocalProblem problem, Trajectory guess, double now) {
    double[] best = sampled(guess, now);
    cost = descend(problem, best, 1);
    if (cost > POOR && now - lookedAt > SECOND_LOOKS) {
      lookedAt = now;
      for (int i = 0; i < SIDES.length && cost > POOR; i++) {
        double[] inputs = pursuit(problem, SIDES[i]);
        double found = descend(problem, inputs, 0);
        if (found < BETTER * cost) {
          cost = found;
          best = inputs;
        }
      }
    }
    path.run(best, false);
    return path.trajectory(now);
  }

  private double[] sampled(Trajectory motion, double now) {
    double[] inputs = new double[Rollout.INPUTS];
    for (int k = 1; k < Rollout.STEPS; k++) {
      double time = now + k * path.step;
      JointVector rates = motion.speed(time);
      inputs[Rollout.speedAt(k)] =
          Point.of(rates).dot(Point.polar(1, motion.position(time).get(2)));
      inputs[Rollout.turnRateAt(k)] = rates.get(2);
    }
    return inputs;
  }

  /** The inputs of a robot that steers for a point ahead on its route, or to one side of that. */
  private double[] pursuit(LocalProblem problem, double side) {
    double[] inputs = new double[Rollout.INPUTS];
    double speedChange = LocalProblem.USED * drive.acceleration() * path.step;
    double turnChange = LocalProblem.USED * drive.turnAcceleration() * path.step;
    for (int k = 1; k < Rollout.STEPS; k++) {
      Point ahead =
          problem.due(Math.min(Rollout.STEPS, k + PURSUED_KNOTS)).minus(path.place(k - 1));
      double off =
          Point.wrapped(
              ahead.angle() + side * (1 - (double) k / Rollout.STEPS) - path.heading[k - 1]);
      double speed = Math.max(0, Math.cos(off)) * ahead.norm() / ((PURSUED_KNOTS + 1) * path.step);
      path.speed[k] =
          within(
              within(speed, 0, Math.min(drive.speed(), (Rollout.STEPS - k) * speedChange)),
              path.speed[k - 1],
              speedChange);
      double most =
          Math.min(
              drive.turnRate(), drive.lateralAcceleration() / (Math.abs(path.speed[k]) + 1e-9));
      path.turnRate[k] =
          within(
              within(2 * off, 0, Math.min(most, (Rollout.STEPS - k) * turnChange)),
              path.turnRate[k - 1],
              turnChange);
      path.advance(k - 1, false);
      inputs[Rollout.speedAt(k)] = path.speed[k];
      inputs[Rollout.turnRateAt(k)] = path.turnRate[k];
    }
    return inputs;
  }

  private static double within(double value, double centre, double most) {
    return Math.max(centre - most, Math.min(centre + most, value));
  }

  /** Improves the inputs in place, through the stages of stiffness from one on. */
  private double descend(LocalProblem problem, double[] inputs, int firstStage) {
    double value = 0;
    for (int stage = firstStage; stage < STIFFNESS.length; stage++) {
      problem.stiffen(STIFFNESS[stage]);
      for (int iteration = 0; iteration < ITERATIONS; iteration++) {
        sum.clear(true);
        problem.evaluate(inputs, sum);
        double before = sum.sum();
        value = sum.solve(step) ? search(problem, inputs, before) : before;
        if (before - value < CONVERGED * value + 1e-7) {
          break;
        }
      }
    }
    return value;
  }

  private double search(LocalProblem problem, double[] inputs, double before) {
    double length = 1;
    for (int halving = 0; halving < HALVINGS; halving++, length /= 2) {
      for (int i = 0; i < inputs.length; i++) {
        trial[i] = inputs[i] + length * step[i];
      }
      sum.clear(false);
      problem.evaluate(trial, sum);
      if (sum.sum() < before) {
        System.arraycopy(trial, 0, inputs, 0, inputs.length);
        return sum.sum();
      }
    }
    return before;
  }
}
