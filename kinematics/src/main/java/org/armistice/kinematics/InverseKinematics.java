package org.armistice.kinematics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Puts the tool point on a target with the tool straight down, its turn about that axis free.
 *
 * <p>Damped least squares on five equations. Each joint's step is weighted by its acceleration
 * limit, so the solution is one that is quick to reach from the seed, and the free turn of the tool
 * costs no motion.
 */
public final class InverseKinematics {
  private static final int EQUATIONS = 5;
  private static final int MAX_ITERATIONS = 60;
  private static final int SPREAD_SEEDS = 48;
  private static final double TOLERANCE = 1e-7;
  private static final double LONGEST_STEP = 0.5;
  private static final double LIMIT_MARGIN = 0.01;

  /** A second point, this far up the tool, carries the two equations of the tilt. */
  private static final double LEVER = 0.3;

  private static final double[][] AXES = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};

  private final Arm arm;
  private final Chain chain;
  private final double[][] jacobian;
  private final double[][] normal = new double[EQUATIONS][EQUATIONS];
  private final double[] error = new double[EQUATIONS];
  private final double[] point = new double[3];
  private final double[] mobility;
  private final double[] step;

  public InverseKinematics(Arm arm) {
    this.arm = arm;
    chain = new Chain(arm);
    jacobian = new double[EQUATIONS][arm.joints()];
    mobility = new double[arm.joints()];
    step = new double[arm.joints()];
  }

  /** The solution that the iteration reaches from {@code seed}, within the joint ranges. */
  public Optional<JointVector> solve(Vec3 target, JointVector seed) {
    double[] q = seed.toArray();
    for (int j = 0; j < q.length; j++) {
      mobility[j] = Math.pow(arm.acceleration().get(j) / arm.acceleration().get(0), 2);
      q[j] = inRange(j, q[j]);
    }
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      double residual = linearise(q, target);
      if (residual < TOLERANCE) {
        boolean down = chain.frames()[chain.toolOffset() + 8] < 0;
        return down ? Optional.of(JointVector.of(q)) : Optional.empty();
      }
      advance(q, 0.01 * residual * residual + 1e-10);
    }
    return Optional.empty();
  }

  /**
   * Distinct solutions from seeds all over the joint ranges, the quickest from {@code from} first.
   */
  public List<JointVector> solutions(Vec3 target, JointVector from) {
    SplittableRandom random = new SplittableRandom(1);
    List<JointVector> found = new ArrayList<>();
    for (int attempt = 0; attempt < SPREAD_SEEDS; attempt++) {
      double[] seed = from.toArray();
      double spread = Math.PI * Math.min(1, attempt / (0.5 * SPREAD_SEEDS));
      seed[0] += Math.PI * (attempt % 8) / 4 * (attempt % 2 == 0 ? 1 : -1);
      for (int j = 1; j < seed.length - 1 && attempt >= 8; j++) {
        seed[j] += spread * (2 * random.nextDouble() - 1);
      }
      solve(target, JointVector.of(seed))
          .map(q -> nearestTurns(q, from))
          .filter(q -> found.stream().allMatch(other -> other.distanceTo(q) > 0.1))
          .ifPresent(found::add);
    }
    found.sort(Comparator.comparingDouble(q -> arm.moveTime(from, q)));
    return found;
  }

  /** The same posture with each revolute joint on the turn that lies nearest to {@code near}. */
  public JointVector nearestTurns(JointVector q, JointVector near) {
    double[] turned = q.toArray();
    for (int j = 0; j < turned.length; j++) {
      double moved = turned[j] + 2 * Math.PI * Math.rint((near.get(j) - turned[j]) / (2 * Math.PI));
      if (arm.model().joints().get(j).kind() == Joint.Kind.REVOLUTE && inRange(j, moved) == moved) {
        turned[j] = moved;
      }
    }
    return JointVector.of(turned);
  }

  private double inRange(int joint, double value) {
    return Math.max(
        arm.lower(joint) + LIMIT_MARGIN, Math.min(arm.upper(joint) - LIMIT_MARGIN, value));
  }

  private double linearise(double[] q, Vec3 target) {
    chain.update(q);
    double[] frames = chain.frames();
    int tool = chain.toolOffset();
    double squared = 0;
    for (int row = 0; row < EQUATIONS; row++) {
      for (int i = 0; i < 3; i++) {
        point[i] = frames[tool + 9 + i] - (row < 3 ? 0 : LEVER * frames[tool + 6 + i]);
      }
      int axis = row % 3;
      chain.gradient(0, q.length, point, AXES[axis], jacobian[row]);
      error[row] = (axis == 0 ? target.x() : axis == 1 ? target.y() : target.z()) - point[axis];
      squared += error[row] * error[row];
    }
    return Math.sqrt(squared);
  }

  /** Δq = W Jᵀ (J W Jᵀ + λ I)⁻¹ e. A joint that meets its limit loses its weight. */
  private void advance(double[] q, double damping) {
    for (int a = 0; a < EQUATIONS; a++) {
      for (int b = 0; b < EQUATIONS; b++) {
        double sum = a == b ? damping : 0;
        for (int j = 0; j < q.length; j++) {
          sum += jacobian[a][j] * mobility[j] * jacobian[b][j];
        }
        normal[a][b] = sum;
      }
    }
    eliminate();
    double longest = LONGEST_STEP;
    for (int j = 0; j < q.length; j++) {
      step[j] = 0;
      for (int a = 0; a < EQUATIONS; a++) {
        step[j] += mobility[j] * jacobian[a][j] * error[a];
      }
      longest = Math.max(longest, Math.abs(step[j]));
    }
    for (int j = 0; j < q.length; j++) {
      double wanted = q[j] + step[j] * LONGEST_STEP / longest;
      q[j] = inRange(j, wanted);
      mobility[j] *= q[j] == wanted ? 1 : 0.1;
    }
  }

  /** Gauss–Jordan in place on the positive definite system; the solution replaces the error. */
  private void eliminate() {
    for (int pivot = 0; pivot < EQUATIONS; pivot++) {
      for (int row = 0; row < EQUATIONS; row++) {
        double factor = row == pivot ? 0 : normal[row][pivot] / normal[pivot][pivot];
        for (int column = pivot; column < EQUATIONS; column++) {
          normal[row][column] -= factor * normal[pivot][column];
        }
        error[row] -= factor * error[pivot];
      }
    }
    for (int row = 0; row < EQUATIONS; row++) {
      error[row] /= normal[row][row];
    }
  }
}
