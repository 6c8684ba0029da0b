package org.armistice.kinematics;

import java.util.List;

/**
 * An arm's equation of motion, M(q) q̈ + C(q, q̇) q̇ + g(q) = τ (Gafur et al., eq. 1), without
 * friction. It holds a workspace, so it belongs to one thread.
 *
 * <p>Torques come from the recursive Newton–Euler algorithm and M from composite bodies, both with
 * spatial vectors in the world's axes. A prismatic joint's torque is a force.
 */
public final class Dynamics {
  /** Metres a second squared, along the world's −z. */
  public static final double GRAVITY = 9.81;

  private final int joints;
  private final Chain chain;
  private final boolean[] slides;
  private final Inertia[] inChain;
  private final Inertia[] inWorld;
  private final Spatial[] axes;
  private final Spatial[] forces;
  private final double[] none;
  private final double[] bias;
  private final double[] factor;
  private final double rotorInertia;

  /** A motion or a force, taken at the world's origin. */
  private record Spatial(Vec3 angular, Vec3 linear) {
    static final Spatial ZERO = new Spatial(Vec3.ZERO, Vec3.ZERO);

    Spatial plus(Spatial other) {
      return new Spatial(angular.plus(other.angular), linear.plus(other.linear));
    }

    Spatial times(double scale) {
      return new Spatial(angular.times(scale), linear.times(scale));
    }

    double power(Spatial force) {
      return angular.dot(force.angular) + linear.dot(force.linear);
    }

    /** How fast a motion changes that is fixed in a body with this velocity. */
    Spatial crossMotion(Spatial m) {
      return new Spatial(
          angular.cross(m.angular), angular.cross(m.linear).plus(linear.cross(m.angular)));
    }

    /** The same for a force or a momentum. */
    Spatial crossForce(Spatial f) {
      return new Spatial(
          angular.cross(f.angular).plus(linear.cross(f.linear)), angular.cross(f.linear));
    }

    /** The momentum of a body with this velocity. */
    Spatial momentumOf(Inertia body) {
      Vec3 p = linear.plus(angular.cross(body.centre())).times(body.mass());
      return new Spatial(body.momentum(angular).plus(body.centre().cross(p)), p);
    }
  }

  /** The arm as its model gives it. */
  public Dynamics(Arm arm) {
    this(arm, arm.model().joints().stream().map(Joint::body).toList(), 0);
  }

  /**
   * The arm with other masses.
   *
   * @param bodies one for each joint, in the frame after it
   * @param rotorInertia what each joint's motor and gear add to M's diagonal
   */
  public Dynamics(Arm arm, List<Inertia> bodies, double rotorInertia) {
    this.rotorInertia = rotorInertia;
    joints = arm.joints();
    chain = new Chain(arm);
    slides = new boolean[joints];
    inChain = new Inertia[joints];
    for (int j = 0; j < joints; j++) {
      slides[j] = arm.model().joints().get(j).kind() == Joint.Kind.PRISMATIC;
      inChain[j] = bodies.get(j).seenFrom(chain.chainFromModel(j + 1));
    }
    inWorld = new Inertia[joints];
    axes = new Spatial[joints];
    forces = new Spatial[joints];
    none = new double[joints];
    bias = new double[joints];
    factor = new double[joints * joints];
  }

  /** Inverse dynamics: writes the torques that give these accelerations. */
  public void torques(double[] q, double[] speeds, double[] accelerations, double[] out) {
    place(q);
    Spatial velocity = Spatial.ZERO;
    // A base that accelerates upwards stands in for gravity.
    Spatial acceleration = new Spatial(Vec3.ZERO, Vec3.Z.times(GRAVITY));
    for (int j = 0; j < joints; j++) {
      Spatial own = axes[j].times(speeds[j]);
      velocity = velocity.plus(own);
      acceleration =
          acceleration.plus(axes[j].times(accelerations[j])).plus(velocity.crossMotion(own));
      forces[j] =
          acceleration
              .momentumOf(inWorld[j])
              .plus(velocity.crossForce(velocity.momentumOf(inWorld[j])));
    }
    Spatial carried = Spatial.ZERO;
    for (int j = joints - 1; j >= 0; j--) {
      carried = carried.plus(forces[j]);
      out[j] = axes[j].power(carried) + rotorInertia * accelerations[j];
    }
  }

  /**
   * Forward dynamics: writes the accelerations that these torques give. M must be positive
   * definite, as it is with real bodies or with a rotor inertia.
   */
  public void accelerations(double[] q, double[] speeds, double[] torques, double[] out) {
    torques(q, speeds, none, bias);
    Inertia composite = Inertia.NONE;
    for (int i = joints - 1; i >= 0; i--) {
      composite = composite.plus(inWorld[i]);
      Spatial force = axes[i].momentumOf(composite);
      for (int j = 0; j <= i; j++) {
        factor[i * joints + j] = axes[j].power(force) + (i == j ? rotorInertia : 0);
      }
      out[i] = torques[i] - bias[i];
    }
    solveInPlace(out);
  }

  /** Turns M's lower triangle into its Cholesky factor L, and x into M⁻¹ x. */
  private void solveInPlace(double[] x) {
    for (int i = 0; i < joints; i++) {
      for (int j = 0; j <= i; j++) {
        double rest = factor[i * joints + j];
        for (int k = 0; k < j; k++) {
          rest -= factor[i * joints + k] * factor[j * joints + k];
        }
        factor[i * joints + j] = i == j ? Math.sqrt(rest) : rest / factor[j * joints + j];
        x[i] = i == j ? x[i] / factor[i * joints + i] : x[i] - factor[i * joints + j] * x[j];
      }
    }
    for (int i = joints - 1; i >= 0; i--) {
      for (int k = i + 1; k < joints; k++) {
        x[i] -= factor[k * joints + i] * x[k];
      }
      x[i] /= factor[i * joints + i];
    }
  }

  private void place(double[] q) {
    chain.update(q);
    for (int j = 0; j < joints; j++) {
      Pose frame = Pose.at(chain.frames(), (j + 1) * Pose.SIZE);
      inWorld[j] = inChain[j].seenFrom(frame);
      axes[j] =
          slides[j]
              ? new Spatial(Vec3.ZERO, frame.zAxis())
              : new Spatial(frame.zAxis(), frame.origin().cross(frame.zAxis()));
    }
  }
}
