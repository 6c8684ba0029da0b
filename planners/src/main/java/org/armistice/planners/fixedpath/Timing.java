package org.armistice.planners.fixedpath;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.armistice.kinematics.Arm;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Trajectory;

/**
 * The quickest motion from rest to rest along straight lines in joint space, within an arm's
 * limits.
 *
 * <p>It stops at each sharp corner. A slight one it rounds at constant acceleration: passing from
 * direction u to w at speed v takes τ = κ v, with κ = maxⱼ |wⱼ − uⱼ| / aⱼ, and misses the corner by
 * v τ |w − u| / 8.
 */
final class Timing {
  /** The most that a rounded corner is missed by, in radians. */
  static final double ROUNDING = 0.002;

  /** Corners at which the direction changes by more than this, about 30 degrees, are sharp. */
  private static final double SHARP = 0.5;

  private static final double BRIEF = 1e-9;

  private final Arm arm;
  private final List<JointVector> points;
  private final int legs;
  private final double[][] direction;
  private final double[] length;

  /** At each point: κ, and the square of the speed. */
  private final double[] kappa;

  private final double[] squared;
  private final List<Double> times = new ArrayList<>(List.of(0.0));
  private final DoubleStream.Builder jointInputs = DoubleStream.builder();
  private final DoubleStream.Builder pathInputs = DoubleStream.builder();
  private final double[] inputs;
  private final Trajectory distance;

  /** The timing of a path, none of whose points is the same as the one before. */
  Timing(Arm arm, List<JointVector> points) {
    this.arm = arm;
    this.points = points;
    legs = points.size() - 1;
    direction = new double[legs][];
    length = new double[legs];
    kappa = new double[legs + 1];
    squared = new double[legs + 1];
    for (int leg = 0; leg < legs; leg++) {
      length[leg] = points.get(leg).distanceTo(points.get(leg + 1));
      direction[leg] = direction(points.get(leg), points.get(leg + 1));
    }
    limitCorners();
    for (int leg = 0; leg < legs; leg++) {
      addLeg(leg);
      addCorner(leg + 1);
    }
    inputs = jointInputs.build().toArray();
    distance =
        new Trajectory(
            knots(0), JointVector.of(0), JointVector.of(0), pathInputs.build().toArray());
  }

  /** Whether a robot must stop at {@code corner}. */
  static boolean isSharp(JointVector before, JointVector corner, JointVector after) {
    return turn(direction(before, corner), direction(corner, after)) > SHARP;
  }

  double duration() {
    return distance.end();
  }

  /** How far along the lines the robot is at a time. */
  double distanceAt(double time) {
    return distance.position(time).get(0);
  }

  /** The motion, begun at a time. */
  Trajectory from(double start) {
    return new Trajectory(knots(start), points.get(0), JointVector.filled(arm.joints(), 0), inputs);
  }

  private double[] knots(double start) {
    return times.stream().mapToDouble(time -> start + time).toArray();
  }

  /** A rounding takes at most a third of a leg at each end, and the rest serves to change speed. */
  private void limitCorners() {
    for (int at = 1; at < legs; at++) {
      double turn = turn(direction[at - 1], direction[at]);
      for (int j = 0; j < arm.joints(); j++) {
        double change = Math.abs(direction[at][j] - direction[at - 1][j]);
        kappa[at] = Math.max(kappa[at], change / arm.acceleration().get(j));
      }
      double fastest = Math.min(along(at - 1, arm.velocity()), along(at, arm.velocity()));
      double room = Math.min(8 * ROUNDING / turn, Math.min(length[at - 1], length[at]) / 1.5);
      squared[at] = turn > SHARP ? 0 : Math.min(fastest * fastest, room / kappa[at]);
    }
    for (int leg = 0; leg < legs; leg++) {
      limit(leg, leg, leg + 1);
    }
    for (int leg = legs - 1; leg >= 0; leg--) {
      limit(leg, leg + 1, leg);
    }
  }

  /** v_to² ≤ v_from² + 2 a (L − κ_from v_from² / 2 − κ_to v_to² / 2), unless it slows down. */
  private void limit(int leg, int from, int to) {
    double a = along(leg, arm.acceleration());
    double most =
        (squared[from] * (1 - a * kappa[from]) + 2 * a * length[leg]) / (1 + a * kappa[to]);
    squared[to] = Math.min(squared[to], Math.max(most, squared[from]));
  }

  private void addLeg(int leg) {
    double a = along(leg, arm.acceleration());
    double first = squared[leg];
    double last = squared[leg + 1];
    double straight = length[leg] - (kappa[leg] * first + kappa[leg + 1] * last) / 2;
    double top = Math.min(along(leg, arm.velocity()), Math.sqrt(a * straight + (first + last) / 2));
    double cruise = straight - (top * top - (first + last) / 2) / a;
    add((top - Math.sqrt(first)) / a, a, j -> a * direction[leg][j]);
    add(cruise / top, 0, j -> 0);
    add((top - Math.sqrt(last)) / a, -a, j -> -a * direction[leg][j]);
  }

  private void addCorner(int at) {
    add(
        kappa[at] * Math.sqrt(squared[at]),
        0,
        j -> (direction[at][j] - direction[at - 1][j]) / kappa[at]);
  }

  private void add(double seconds, double alongPath, IntToDoubleFunction joint) {
    if (seconds > BRIEF) {
      times.add(times.get(times.size() - 1) + seconds);
      pathInputs.add(alongPath);
      IntStream.range(0, arm.joints()).mapToDouble(joint).forEach(jointInputs);
    }
  }

  /** What a limit on each joint means along a leg. */
  private double along(int leg, JointVector limits) {
    double least = Double.POSITIVE_INFINITY;
    for (int j = 0; j < limits.size(); j++) {
      least = Math.min(least, limits.get(j) / Math.abs(direction[leg][j]));
    }
    return least;
  }

  private static double[] direction(JointVector from, JointVector to) {
    double norm = from.distanceTo(to);
    double[] unit = new double[from.size()];
    Arrays.setAll(unit, j -> (to.get(j) - from.get(j)) / norm);
    return unit;
  }

  private static double turn(double[] before, double[] after) {
    return JointVector.of(before).distanceTo(JointVector.of(after));
  }
}
