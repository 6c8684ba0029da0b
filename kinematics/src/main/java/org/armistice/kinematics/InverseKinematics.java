package org.armistice.kinematics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Puts a tool on a {@link ToolTarget}.
 *
 * <p>Damped least squares on five equations, or six if the turn is not free. Each joint's step is
 * weighted by its acceleration limit, so the solution is one that is quick to reach from the seed,
 * and the free turn of the tool costs no motion.
 */
public final class InverseKinematics {
  private static final int MOST_EQUATIONS = 6;
  private static final int MAX_ITERATIONS = 60;
  private static final int SPREAD_SEEDS = 48;
  private static final double TOLERANCE = 1e-7;
  private static final double LONGEST_STEP = 0.5;
  private static final double LIMIT_MARGIN = 0.01;

  /** A second point, this far up the tool, carries the two equations of the tilt. */
  private static final double LEVER = 0.3;

  private final Arm arm;
  private final Chain chain;
  private final double[][] jacobian;
  private final double[][] normal = new double[MOST_EQUATIONS][MOST_EQUATIONS];
  private final double[] error = new double[MOST_EQUATIONS];
  private final double[] point = new double[3];
  private final double[] mobility;
  private final double[] step;
  private final double[] direction = new double[3];
  private int equations;

  public InverseKinematics(Arm arm) {
    this.arm = arm;
    chain = new Chain(arm);
    jacobian = new double[MOST_EQUATIONS][arm.joints()];
    mobility = new double[arm.joints()];
    step = new double[arm.joints()];
  }

  /** The solution that the iteration reaches from {@code seed}, within the joint ranges. */
  public Optional<JointVector> solve(ToolTarget target, JointVector seed) {
    double[] q = seed.toArray();
    for (int j = 0; j < q.length; j++) {
      mobility[j] = Math.pow(arm.acceleration().get(j) / arm.acceleration().get(0), 2);
      q[j] = inRange(j, q[j]);
    }
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      double residual = linearise(q, target);
      if (residual < TOLERANCE) {
        boolean reversed = target.along().cosine(chain.worldFromTool()) < 0;
        return !reversed ? Optional.of(JointVector.of(q)) : Optional.empty();
      }
      advance(q, 0.01 * residual * residual + 1e-10);
    }
    return Optional.empty();
  }

  /**
   * Distinct solutions from seeds all over the joint ranges, the quickest from {@code from} first.
   */
  public List<JointVector> solutions(ToolTarget target, JointVector from) {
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

  private double linearise(double[] q, ToolTarget target) {
    chain.update(q);
    Pose tool = chain.worldFromTool();
    Vec3 held = tool.apply(target.point());
    Vec3 miss = target.position().minus(held);
    equations = 0;
    addEquation(held, Vec3.X, miss.x());
    addEquation(held, Vec3.Y, miss.y());
    addEquation(held, Vec3.Z, miss.z());
    Vec3 axis = target.along().inWorld();
    Vec3 behind = held.minus(tool.rotate(target.along().inTool()).times(LEVER));
    Vec3 side = axis.cross(Math.abs(axis.y()) < 0.9 ? Vec3.Y : Vec3.X).unit();
    addEquation(behind, side, target.position().minus(behind).dot(side));
    addEquation(behind, axis.cross(side), target.position().minus(behind).dot(axis.cross(side)));
    target
        .across()
        .ifPresent(across -> addTurn(held, axis, tool.rotate(across.inTool()), across.inWorld()));
    double squared = 0;
    for (int row = 0; row < equations; row++) {
      squared += error[row] * error[row];
    }
    return Math.sqrt(squared);
  }

  /** Demands that a point of the tool move so far in a direction. */
  private void addEquation(Vec3 onTool, Vec3 towards, double distance) {
    onTool.writeTo(point, 0);
    towards.writeTo(direction, 0);
    chain.gradient(0, step.length, point, direction, jacobian[equations]);
    error[equations++] = distance;
  }

  /** The turn about the axis is the motion of a point on a lever, less that of the lever's root. */
  private void addTurn(Vec3 root, Vec3 axis, Vec3 actual, Vec3 wanted) {
    double angle = Math.atan2(actual.cross(wanted).dot(axis), actual.dot(wanted));
    Vec3 tangent = axis.cross(wanted);
    addEquation(root.plus(wanted.times(LEVER)), tangent, LEVER * angle);
    root.writeTo(point, 0);
    chain.gradient(0, step.length, point, direction, step);
    for (int j = 0; j < step.length; j++) {
      jacobian[equations - 1][j] -= step[j];
    }
  }

  /** Δq = W Jᵀ (J W Jᵀ + λ I)⁻¹ e. A joint that meets its limit loses its weight. */
  private void advance(double[] q, double damping) {
    for (int a = 0; a < equations; a++) {
      for (int b = 0; b < equations; b++) {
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
      for (int a = 0; a < equations; a++) {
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
    for (int pivot = 0; pivot < equations; pivot++) {
      for (int row = 0; row < equations; row++) {
        double factor = row == pivot ? 0 : normal[row][pivot] / normal[pivot][pivot];
        for (int column = pivot; column < equations; column++) {
          normal[row][column] -= factor * normal[pivot][column];
        }
        error[row] -= factor * error[pivot];
      }
    }
    for (int row = 0; row < equations; row++) {
      error[row] /= normal[row][row];
    }
  }
}
