package org.armistice.planners.carry;

import java.util.Arrays;
import org.armistice.cell.Robot;
import org.armistice.kinematics.Arm;
import org.armistice.kinematics.Chain;
import org.armistice.kinematics.Joint;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Pose;

/**
 * The object as one arm sees it: its pose and its Jacobian J_obj, He et al., eq. 2.
 *
 * <p>A twist is six numbers in the world frame: the velocity of the object's centre, and then its
 * angular velocity.
 */
final class Grasp {
  /** μ of the damped inverse. It only tells near a singularity. */
  static final double DAMPING = 1e-6;

  private static final int MOST_STEPS = 30;
  private static final double LONGEST_STEP = 0.3;
  private static final double REACHED = 1e-8;

  final Arm arm;

  /** J_obj at the last {@link #update}, by rows. */
  final double[][] jacobian;

  private final Chain chain;
  private final boolean[] slides;
  private final double[] toolFromObject = new double[Pose.SIZE];
  private final double[] object = new double[Pose.SIZE];
  private final Symmetric gram = new Symmetric(6);
  private final double[] multipliers = new double[6];

  Grasp(Robot robot) {
    arm = robot.arm();
    chain = new Chain(arm);
    jacobian = new double[6][arm.joints()];
    slides = new boolean[arm.joints()];
    for (int j = 0; j < slides.length; j++) {
      slides[j] = arm.model().joints().get(j).kind() == Joint.Kind.PRISMATIC;
    }
    robot.load().orElseThrow().toolFromLoad().writeTo(toolFromObject, 0);
  }

  void update(double[] q) {
    chain.update(q);
    double[] f = chain.frames();
    Chain.compose(f, chain.toolOffset(), toolFromObject, 0, object, 0);
    for (int j = 0; j < q.length; j++) {
      int z = (j + 1) * Pose.SIZE + 6;
      for (int i = 0; i < 3; i++) {
        int a = i == 2 ? 0 : i + 1;
        int b = i == 0 ? 2 : i - 1;
        double swing =
            f[z + a] * (object[9 + b] - f[z + 3 + b]) - f[z + b] * (object[9 + a] - f[z + 3 + a]);
        jacobian[i][j] = slides[j] ? f[z + i] : swing;
        jacobian[3 + i][j] = slides[j] ? 0 : f[z + i];
      }
    }
  }

  Pose worldFromObject() {
    return Pose.at(object, 0);
  }

  Pose worldFromObject(JointVector q) {
    update(q.toArray());
    return worldFromObject();
  }

  /** Writes a multiple of the pose error x̃ to a flat pose. Its turn is the axis times sin θ. */
  void error(double[] target, double gain, double[] twist) {
    for (int i = 0; i < 3; i++) {
      int a = i == 2 ? 0 : i + 1;
      int b = i == 0 ? 2 : i - 1;
      double turn = 0;
      for (int axis = 0; axis < 9; axis += 3) {
        turn += object[axis + a] * target[axis + b] - object[axis + b] * target[axis + a];
      }
      twist[i] = gain * (target[9 + i] - object[9 + i]);
      twist[3 + i] = gain * 0.5 * turn;
    }
  }

  /** Changes joint speeds as little as gives this twist: q̇ ← q̇ + J⁺ (ẋ − J q̇). */
  void impose(double[] twist, double[] speed) {
    for (int i = 0; i < 6; i++) {
      multipliers[i] = twist[i] - Symmetric.dot(jacobian[i], speed);
    }
    gram.setGram(jacobian, DAMPING);
    gram.solve(multipliers);
    for (int i = 0; i < 6; i++) {
      Symmetric.addScaled(multipliers[i], jacobian[i], speed);
    }
  }

  /** Moves q by Newton's method until the object has a pose, and tells whether it got there. */
  boolean reach(double[] q, Pose pose) {
    double[] target = new double[Pose.SIZE];
    double[] twist = new double[6];
    double[] step = new double[q.length];
    pose.writeTo(target, 0);
    for (int iteration = 0; iteration < MOST_STEPS; iteration++) {
      update(q);
      error(target, 1, twist);
      if (Symmetric.dot(twist, twist) < REACHED * REACHED) {
        return true;
      }
      Arrays.fill(step, 0);
      impose(twist, step);
      advance(q, Math.min(1, LONGEST_STEP / Math.sqrt(Symmetric.dot(step, step))), step);
    }
    return false;
  }

  /** q ← q + q̇ Δt, within the joints' ranges. */
  void advance(double[] q, double seconds, double[] speed) {
    for (int j = 0; j < q.length; j++) {
      double next = q[j] + seconds * speed[j];
      q[j] = next < arm.lower(j) ? arm.lower(j) : next > arm.upper(j) ? arm.upper(j) : next;
    }
  }

  /**
   * Writes ∂w/∂q for Yoshikawa's w = √det(J Jᵀ), which is w tr(J⁺ ∂J/∂qₖ), at the last {@link
   * #update}.
   *
   * <p>Joint k turns the columns from k on. Of the columns before it, it changes only the lever.
   */
  void manipulabilityGradient(double[] out) {
    gram.setGram(jacobian, DAMPING);
    gram.factor();
    double w = gram.rootOfDeterminant();
    Arrays.fill(out, 0);
    double[] p = multipliers;
    for (int j = 0; j < out.length; j++) {
      for (int i = 0; i < 6; i++) {
        p[i] = jacobian[i][j];
      }
      gram.forward(p);
      gram.backward(p);
      for (int k = 0; k < out.length; k++) {
        out[k] += w * (k < j ? triple(0, k, 0, j) + triple(3, k, 3, j) : triple(0, j, 0, k));
      }
    }
  }

  /** Half a row of J⁺, dotted with one joint's axis crossed with half of a column of J. */
  private double triple(int half, int axisJoint, int columnHalf, int column) {
    double sum = 0;
    for (int i = 0; i < 3; i++) {
      int a = (i + 1) % 3;
      int b = (i + 2) % 3;
      sum +=
          multipliers[half + i]
              * (jacobian[3 + a][axisJoint] * jacobian[columnHalf + b][column]
                  - jacobian[3 + b][axisJoint] * jacobian[columnHalf + a][column]);
    }
    return sum;
  }
}
