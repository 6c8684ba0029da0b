package org.armistice.urdf;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.armistice.kinematics.Capsule;
import org.armistice.kinematics.Vec3;

/**
 * Shrinks capsules on to points, like balloons round a frame.
 *
 * <p>It lowers the waste W = ∫ (s + s₀)² dV over the capsules' union, where s is the slack at a
 * point. Moving the surface by δ changes W by ∮ (s + s₀)² n · δ dA, which gives the gradient. A
 * point outside pulls its nearest capsule by a spring that stiffens as the steps shrink. The steps
 * are those of Kingma and Ba, "Adam: a method for stochastic optimization".
 */
final class CapsuleDescent {
  /** s₀, which keeps some pressure on a surface that lies close already. */
  private static final double BASE_SLACK = 0.005;

  private static final int STEPS_A_SCAN = 8;
  private static final double GOLDEN_RATIO = 0.6180339887;
  private static final double FENCE_STIFFNESS = 20;

  private final Grid slack;
  private final Optional<Fence> fence;
  private final Hull coarse = new Hull(8, 3);
  private final Hull fine = new Hull(24, 8);

  CapsuleDescent(Grid slack, Optional<Fence> fence) {
    this.slack = slack;
    this.fence = fence;
  }

  /**
   * Capsules near {@code start} that hold all the points.
   *
   * @param firstStep how far a number moves in the first step, in metres
   * @param lastStep the same for the last
   */
  List<Capsule> descend(
      List<Capsule> start, List<Vec3> points, int steps, double firstStep, double lastStep) {
    CapsuleSet capsules = new CapsuleSet(start);
    double[] x = capsules.numbers;
    double[] gradient = new double[x.length];
    double[] mean = new double[x.length];
    double[] square = new double[capsules.size()];
    List<Vec3> near = points;
    for (int i = 0; i < steps; i++) {
      double step = firstStep * StrictMath.pow(lastStep / firstStep, (double) i / steps);
      if (i % STEPS_A_SCAN == 0) {
        near =
            points.stream().filter(p -> capsules.gap(capsules.nearest(p), p) > -4 * step).toList();
      }
      Arrays.fill(gradient, 0);
      double stiffness = press(capsules, (0.5 + i * GOLDEN_RATIO) % 1, gradient) / (12 * step);
      pull(capsules, near, stiffness, gradient);
      fence.ifPresent(plane -> push(capsules, plane, FENCE_STIFFNESS * stiffness, gradient));
      advance(x, gradient, mean, square, step);
    }
    points.forEach(capsules::include);
    return capsules.toList();
  }

  /** Adds the waste's gradient, and returns the mean force on a capsule's radius. */
  private double press(CapsuleSet capsules, double phase, double[] gradient) {
    coarse.visit(
        capsules,
        slack,
        phase,
        (capsule, along, normal, area, s) ->
            apply(gradient, capsule, along, normal, area * (s + BASE_SLACK) * (s + BASE_SLACK)));
    double force = 0;
    for (int at = CapsuleSet.RADIUS; at < gradient.length; at += CapsuleSet.SIZE) {
      force += gradient[at];
    }
    return force / capsules.size();
  }

  private static void pull(
      CapsuleSet capsules, List<Vec3> points, double stiffness, double[] gradient) {
    double[] direction = capsules.offset;
    for (Vec3 point : points) {
      int capsule = capsules.nearest(point);
      double gap = capsules.gap(capsule, point);
      if (gap > 0) {
        double length = gap + capsules.numbers[CapsuleSet.SIZE * capsule + CapsuleSet.RADIUS];
        for (int i = 0; i < 3; i++) {
          direction[i] /= length;
        }
        apply(gradient, capsule, capsules.along, direction, -stiffness * gap);
      }
    }
  }

  private static void push(CapsuleSet capsules, Fence fence, double stiffness, double[] gradient) {
    double[] normal = new double[3];
    fence.normal().writeTo(normal, 0);
    for (int c = 0; c < capsules.size(); c++) {
      Capsule capsule = capsules.get(c);
      for (int end = 0; end < 2; end++) {
        double excess = fence.excess(end == 0 ? capsule.from() : capsule.to(), capsule.radius());
        apply(gradient, c, end, normal, stiffness * Math.max(0, excess));
      }
    }
  }

  /** Shares a force on the surface among the capsule's ends and its radius. */
  private static void apply(
      double[] gradient, int capsule, double along, double[] normal, double force) {
    int at = CapsuleSet.SIZE * capsule;
    for (int i = 0; i < 3; i++) {
      gradient[at + i] += (1 - along) * force * normal[i];
      gradient[at + 3 + i] += along * force * normal[i];
    }
    gradient[at + CapsuleSet.RADIUS] += force;
  }

  /** A capsule's numbers share one scale, so the result does not depend on the axes. */
  private static void advance(
      double[] x, double[] gradient, double[] mean, double[] square, double step) {
    for (int c = 0; c < square.length; c++) {
      int first = CapsuleSet.SIZE * c;
      double squared = 0;
      for (int i = first; i < first + CapsuleSet.SIZE; i++) {
        squared += gradient[i] * gradient[i] / CapsuleSet.SIZE;
      }
      square[c] = square[c] == 0 ? squared : 0.8 * square[c] + 0.2 * squared;
      for (int i = first; i < first + CapsuleSet.SIZE; i++) {
        mean[i] = 0.8 * mean[i] + 0.2 * gradient[i] / (Math.sqrt(square[c]) + 1e-300);
        x[i] -= step * mean[i];
      }
      x[first + CapsuleSet.RADIUS] = Math.max(1e-4, x[first + CapsuleSet.RADIUS]);
    }
  }

  /** W, taken as if the slack fell to 0 along each normal, and raised for passing the fence. */
  double waste(List<Capsule> capsules) {
    double[] sum = {0};
    fine.visit(
        new CapsuleSet(capsules),
        slack,
        0.5,
        (capsule, along, normal, area, s) ->
            sum[0] += area * s * (s * s / 3 + s * BASE_SLACK + BASE_SLACK * BASE_SLACK));
    double excess = 0;
    for (Capsule c : capsules) {
      for (Vec3 end : List.of(c.from(), c.to())) {
        excess = Math.max(excess, fence.map(plane -> plane.excess(end, c.radius())).orElse(0.0));
      }
    }
    return sum[0] * (1 + excess / BASE_SLACK);
  }
}
