package org.armistice.benchmarks.faults;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.armistice.agent.Planner;
import org.armistice.agent.Situation;
import org.armistice.cell.Robot;
import org.armistice.kinematics.Arm;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Trajectory;
import org.armistice.kinematics.Vec3;
import org.armistice.transport.Directive;
import org.armistice.transport.Intent;

/**
 * Swings an arm through the middle of the cell, looks at nothing, and often changes its mind. Only
 * the gate keeps it from colliding.
 */
final class RecklessPlanner implements Planner {
  private static final double CHANGES_ITS_MIND = 0.25;
  private static final int CANDIDATES = 16;
  private static final Vec3 MIDDLE = new Vec3(0, 0, 0.25);

  private final Robot robot;
  private final SplittableRandom random;
  private final Intent noIntent;

  RecklessPlanner(Robot robot, SplittableRandom random) {
    this.robot = robot;
    this.random = random;
    noIntent =
        new Intent(
            -1, Intent.Stance.IDLE, List.of(robot.home()), robot.home(), 0, 0, false, List.of());
  }

  @Override
  public Advice plan(Situation situation) {
    boolean proposes =
        situation.directive().kind() != Directive.Kind.PAUSE
            && (situation.atRest() || random.nextDouble() < CHANGES_ITS_MIND);
    return new Advice(proposes ? dash(situation, target()) : Optional.empty(), noIntent, 0);
  }

  /** Any posture, or as often the one of several that comes nearest to where all the others aim. */
  private JointVector target() {
    return Stream.generate(this::anyPosture)
        .limit(random.nextInt(3) == 0 ? 1 : CANDIDATES)
        .min(
            Comparator.comparingDouble(
                q -> robot.arm().worldFromTool(q).origin().distanceTo(MIDDLE)))
        .orElseThrow();
  }

  /** The first joint points at the middle when it is at zero. */
  private JointVector anyPosture() {
    double[] q = robot.home().toArray();
    for (int j = 0; j < q.length; j++) {
      double wanted = j == 0 ? random.nextDouble(-1, 1) : q[j] + random.nextDouble(-0.7, 0.7);
      q[j] = Math.max(robot.arm().lower(j), Math.min(robot.arm().upper(j), wanted));
    }
    return JointVector.of(q);
  }

  /** Two spells of constant acceleration, about as short as the limits allow. */
  private Optional<Trajectory> dash(Situation situation, JointVector target) {
    Arm arm = robot.arm();
    JointVector q = situation.position();
    JointVector speed = situation.speed();
    double[] inputs = new double[2 * arm.joints()];
    for (double half = 0.2; half < 3; half *= 1.15) {
      boolean allowed = true;
      for (int j = 0; j < arm.joints(); j++) {
        double first = (target.get(j) - q.get(j) - 1.5 * speed.get(j) * half) / (half * half);
        double peak = speed.get(j) + first * half;
        inputs[j] = first;
        inputs[arm.joints() + j] = -peak / half;
        allowed &=
            Math.max(Math.abs(first), Math.abs(peak) / half) <= arm.acceleration().get(j)
                && Math.abs(peak) <= arm.velocity().get(j);
      }
      if (allowed) {
        return Optional.of(Trajectory.uniform(situation.switchTime(), half, q, speed, inputs));
      }
    }
    return Optional.empty();
  }
}
