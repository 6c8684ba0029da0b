package org.armistice.mpc.solver;

import java.util.Objects;
import java.util.Optional;
import org.armistice.cell.Cell;
import org.armistice.cell.Robot;
import org.armistice.collision.Body;
import org.armistice.collision.Posture;
import org.armistice.kinematics.Arm;
import org.armistice.kinematics.Trajectory;
import org.armistice.mpc.qp.CondensedCost;
import org.armistice.mpc.qp.Horizon;
import org.armistice.mpc.qp.Qp;
import org.jspecify.annotations.Nullable;

/** One robot's optimal control problem, Gafur et al., eq. 16. */
public final class ControlProblem implements Program {
  /** A constraint usually gets a row when it is this near to binding, in metres. */
  public static final double NEAR = 0.04;

  /** Plans keep this far inside the joint ranges, which covers the motion between samples. */
  private static final double RANGE_MARGIN = 0.002;

  /** The weight of a joint that has time to spare, beside 1 for the joint that sets the pace. */
  private static final double IDLE_JOINT = 0.2;

  /** The published cost only creeps up on a target. From this near, in radians, ours lands. */
  private static final double PAPER_LANDING = 0.02;

  private final Arm arm;
  private final Horizon horizon;
  private final boolean asPublished;
  private final boolean knotsOnly;
  private final Costs costs;
  private final Qp qp;
  private final Reference reference;
  private final Postures postures = new Postures();
  private final SceneryConstraints scenery;
  private final RobotConstraints robots;
  private final PassingConstraints passing;
  private final Linearisation linearisation;
  private final double[] position;
  private final double[] speed;
  private final double[] lastInput;
  private final double[] goal;
  private final double[] inputs;
  private final double[][] guess;
  private Posture posture;
  private @Nullable Request prepared;

  public ControlProblem(Cell cell, Robot robot) {
    this(cell, robot, NEAR);
  }

  /** A problem whose constraints get rows from {@code near} metres before they bind. */
  public ControlProblem(Cell cell, Robot robot, double near) {
    arm = robot.arm();
    horizon = new Horizon(cell.mpc().horizon(), cell.mpc().step());
    asPublished = cell.mpc().asPublished();
    knotsOnly = asPublished && !cell.safety().gate();
    int joints = arm.joints();
    costs = new Costs(horizon, joints, asPublished, !knotsOnly);
    qp = new Qp(horizon, joints, costs.arrivingIn(1));
    reference = new Reference(arm, horizon);
    Body body = new Body(robot.name(), arm, Optional.empty());
    scenery = new SceneryConstraints(cell, body, postures);
    robots = new RobotConstraints(cell, horizon, postures);
    passing = new PassingConstraints(cell, horizon);
    linearisation = new Linearisation(joints, qp.rows, near);
    guess = new double[joints][horizon.samples()];
    posture = new Posture(body);
    position = new double[joints];
    speed = new double[joints];
    lastInput = new double[joints];
    goal = new double[joints];
    inputs = new double[horizon.steps()];
  }

  @Override
  public Qp qp() {
    return qp;
  }

  @Override
  public double start() {
    return request().start();
  }

  @Override
  public double[][] guess() {
    return guess;
  }

  @Override
  public boolean guessRests() {
    return request().committed().endsAtRest();
  }

  @Override
  public boolean aims() {
    return request().aim().isPresent();
  }

  private Request request() {
    return Objects.requireNonNull(prepared, "no request has been prepared");
  }

  /** Sets up a request's cost, bounds, forecasts and guess. */
  public void prepare(Request request) {
    prepared = request;
    Trajectory committed = request.committed();
    committed.position(request.start(), position);
    committed.speed(request.start(), speed);
    reference.limitSpeed(request.speed());
    chooseCost(request);
    for (int j = 0; j < qp.joints; j++) {
      bound(j);
      qp.costs[j].optimum(
          position[j], speed[j], lastInput[j], reference.outputs[j], inputs, qp.unconstrained[j]);
      for (int k = 0; k < horizon.steps(); k++) {
        guess[j][horizon.input(k)] =
            committed.accelerationAt(request.start() + (k + 0.5) * horizon.step(), j);
      }
      horizon.integrate(position[j], speed[j], guess[j]);
    }
    postures.reclaim();
    posture = postures.scratch(request.body());
    scenery.prepare(request, position);
    robots.prepare(request);
    passing.prepare(request);
  }

  private void chooseCost(Request request) {
    double squaredToGo = 0;
    for (int j = 0; j < qp.joints; j++) {
      goal[j] = request.aim().isPresent() ? request.aim().get().get(j) : position[j];
      squaredToGo += (goal[j] - position[j]) * (goal[j] - position[j]);
    }
    if (request.aim().isPresent()
        && (!asPublished || squaredToGo < PAPER_LANDING * PAPER_LANDING)) {
      CondensedCost tracking =
          costs.arrivingIn(reference.quickest(position, speed, request.aim().get()));
      for (int j = 0; j < qp.joints; j++) {
        qp.costs[j] = tracking;
        qp.scales[j] = IDLE_JOINT + (1 - IDLE_JOINT) * reference.effort[j] * reference.effort[j];
        lastInput[j] = 0;
      }
      return;
    }
    reference.standing(goal);
    for (int j = 0; j < qp.joints; j++) {
      qp.costs[j] = request.aim().isPresent() ? costs.published(j) : costs.pushed(j);
      qp.scales[j] = 1;
      lastInput[j] = request.committed().accelerationAt(request.start() - horizon.step() / 2, j);
    }
  }

  /** Eq. 12. A joint that starts inside the range's margin may stay there. */
  private void bound(int j) {
    double velocity =
        Math.max(
            reference.speedLimit(j),
            Math.abs(speed[j]) - Reference.USABLE * arm.acceleration().get(j) * horizon.step());
    double acceleration = Reference.USABLE * arm.acceleration().get(j);
    for (int s = 0; s < horizon.positions(); s++) {
      qp.lower[j][s] = Math.min(arm.lower(j) + RANGE_MARGIN, Math.min(position[j], goal[j]));
      qp.upper[j][s] = Math.max(arm.upper(j) - RANGE_MARGIN, Math.max(position[j], goal[j]));
    }
    for (int k = 0; k < horizon.steps(); k++) {
      boolean fixed = k == horizon.steps() - 1 && qp.costs[j].terminalRest();
      qp.upper[j][horizon.speed(k)] = fixed ? Double.POSITIVE_INFINITY : velocity;
      qp.lower[j][horizon.speed(k)] = fixed ? Double.NEGATIVE_INFINITY : -velocity;
      qp.upper[j][horizon.input(k)] = acceleration;
      qp.lower[j][horizon.input(k)] = -acceleration;
    }
  }

  /** Only pairs that a broad phase finds near get rows. */
  @Override
  public double evaluate(double[][] y) {
    Request request = request();
    linearisation.clear();
    int sceneryFrom = 0;
    int sceneryTo = 0;
    for (int sample = knotsOnly ? 1 : 0;
        sample < horizon.positions();
        sample += knotsOnly ? 2 : 1) {
      if (linearisation.moveTo(sample, y)) {
        request.body().place(linearisation.q, posture);
        sceneryFrom = qp.rows.size();
        scenery.linearise(posture, request.funnel(), linearisation);
        sceneryTo = qp.rows.size();
      } else {
        linearisation.repeat(sceneryFrom, sceneryTo);
      }
      robots.linearise(request, sample, posture, linearisation);
      passing.linearise(sample, posture, linearisation);
    }
    return cost(y) + linearisation.penalty();
  }

  @Override
  public double cost(double[][] y) {
    double sum = 0;
    for (int j = 0; j < qp.joints; j++) {
      sum += qp.scales[j] * qp.costs[j].value(lastInput[j], reference.outputs[j], y[j]);
    }
    return sum;
  }

  @Override
  public double violation() {
    return linearisation.violation();
  }
}
