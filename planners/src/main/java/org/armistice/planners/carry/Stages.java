package org.armistice.planners.carry;

import java.util.Optional;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Pose;

/**
 * One arm's two velocity problems, each integrated to a pose reference: Algorithms 1 and 2 of He,
 * Wu and Liu, "An Optimisation-Based Distributed Cooperative Control for Multi-Robot Manipulation
 * with Obstacle Avoidance". The gains are those of their section 5.1.
 */
final class Stages {
  private static final double K_TRP = 3;
  private static final double W_1 = 1;
  private static final double K_OBS = 2;
  private static final double W_OBS = 30;
  private static final double K_MPB = 1;
  private static final double W_3 = 0.2;
  private static final double STEP = 0.01;
  private static final int ITERATIONS = 500;

  /** Joint speeds with a smaller norm have settled. */
  private static final double SETTLED = 1e-4;

  private static final double[] STILL = new double[6];

  private final Grasp grasp;
  private final PointsOfInterest points;
  private final Optional<double[]> bestPose;
  private final Symmetric hessian;
  private final Symmetric schur = new Symmetric(6);
  private final double[] reference = new double[Pose.SIZE];
  private final double[] agreed = new double[Pose.SIZE];
  private final double[] transport = new double[6];
  private final double[] multipliers = new double[6];
  private final double[] manipulability;
  private final double[] speed;
  private final double[][] whitened;

  /** Where a stage leaves the arm and the object, and the local cost on the way there. */
  record Result(JointVector q, Pose worldFromObject, LocalCost cost) {}

  /** With a best pose q_mpb, manipulability is by eq. 8. Without, it is by eq. 7. */
  Stages(Grasp grasp, PointsOfInterest points, Optional<JointVector> bestPose) {
    this.grasp = grasp;
    this.points = points;
    this.bestPose = bestPose.map(JointVector::toArray);
    int joints = grasp.arm.joints();
    hessian = new Symmetric(joints);
    manipulability = new double[joints];
    speed = new double[joints];
    whitened = new double[6][joints];
  }

  /** Algorithm 1: what this arm would like, for a transport reference T_d,trp. */
  Result wish(JointVector from, Pose transportReference) {
    transportReference.writeTo(reference, 0);
    return integrate(from, false);
  }

  /** Algorithm 2, lines 6–17: the best that this arm can do with the object at the agreed pose. */
  Result comply(JointVector from, Pose transportReference, Pose agreedPose) {
    transportReference.writeTo(reference, 0);
    agreedPose.writeTo(agreed, 0);
    return integrate(from, true);
  }

  private Result integrate(JointVector from, boolean bound) {
    double[] q = from.toArray();
    double[] cost = new double[3];
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      linearise(q);
      if (bound) {
        solveBound();
      } else {
        solveFree();
      }
      boolean settled = Symmetric.dot(speed, speed) < SETTLED * SETTLED;
      // Once settled, the remaining iterations would all cost the same.
      addCost(cost, STEP * (settled ? ITERATIONS - iteration : 1));
      grasp.advance(q, STEP, speed);
      if (settled) {
        break;
      }
    }
    grasp.update(q);
    return new Result(
        JointVector.of(q), grasp.worldFromObject(), new LocalCost(cost[0], cost[1], cost[2]));
  }

  /** ẋ_trp by eq. 3, the points by eq. 4–6, and q̇_mpb by eq. 7 or 8. */
  private void linearise(double[] q) {
    grasp.update(q);
    points.update(q);
    grasp.error(reference, K_TRP, transport);
    if (bestPose.isEmpty()) {
      grasp.manipulabilityGradient(manipulability);
    }
    for (int j = 0; j < q.length; j++) {
      manipulability[j] =
          K_MPB * (bestPose.isEmpty() ? manipulability[j] : bestPose.get()[j] - q[j]);
    }
  }

  /** Γ and Θ of eq. 13, which are also the last two terms of A and b in eq. 10. */
  private void assemble(boolean free) {
    hessian.reset(W_3);
    for (int j = 0; j < speed.length; j++) {
      speed[j] = W_3 * manipulability[j];
    }
    if (free) {
      // Beyond the paper, q̇_mpb is projected on J_obj's null space. Else it holds the object back.
      grasp.impose(STILL, speed);
    }
    for (int row = 0; row < points.count(); row++) {
      if (points.depth(row) > 0 && (free || !points.isOnObject(row))) {
        hessian.addOuter(W_OBS, points.gradient(row));
        Symmetric.addScaled(W_OBS * K_OBS * points.depth(row), points.gradient(row), speed);
      }
    }
  }

  /** q̇ = A⁻¹ b, eq. 9–10. */
  private void solveFree() {
    assemble(true);
    for (int i = 0; i < 6; i++) {
      hessian.addOuter(W_1, grasp.jacobian[i]);
      Symmetric.addScaled(W_1 * transport[i], grasp.jacobian[i], speed);
    }
    hessian.solve(speed);
  }

  /**
   * q̇ = Γ⁻¹ (Θ + Jᵀ λ) with λ = (J Γ⁻¹ Jᵀ + μ I)⁻¹ (ẋ_obj,d − J Γ⁻¹ Θ), eq. 12–14. With Γ = L Lᵀ,
   * the rows of J and Θ are first multiplied by L⁻¹.
   */
  private void solveBound() {
    assemble(false);
    hessian.factor();
    hessian.forward(speed);
    grasp.error(agreed, K_TRP, multipliers);
    for (int i = 0; i < 6; i++) {
      System.arraycopy(grasp.jacobian[i], 0, whitened[i], 0, speed.length);
      hessian.forward(whitened[i]);
      multipliers[i] -= Symmetric.dot(whitened[i], speed);
    }
    schur.setGram(whitened, Grasp.DAMPING);
    schur.solve(multipliers);
    for (int i = 0; i < 6; i++) {
      Symmetric.addScaled(multipliers[i], whitened[i], speed);
    }
    hessian.backward(speed);
  }

  /** One step of the integral of g₀, eq. 1. */
  private void addCost(double[] cost, double seconds) {
    for (int i = 0; i < 6; i++) {
      double miss = Symmetric.dot(grasp.jacobian[i], speed) - transport[i];
      cost[0] += 0.5 * W_1 * miss * miss * seconds;
    }
    for (int row = 0; row < points.count(); row++) {
      if (points.depth(row) > 0) {
        double miss = Symmetric.dot(points.gradient(row), speed) - K_OBS * points.depth(row);
        cost[1] += 0.5 * W_OBS * miss * miss * seconds;
      }
    }
    for (int j = 0; j < speed.length; j++) {
      double miss = speed[j] - manipulability[j];
      cost[2] += 0.5 * W_3 * miss * miss * seconds;
    }
  }
}
