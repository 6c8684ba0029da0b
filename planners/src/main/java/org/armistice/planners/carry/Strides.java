package org.armistice.planners.carry;

import java.util.Optional;
import org.armistice.agent.Situation;
import org.armistice.cell.Carry;
import org.armistice.kinematics.Arm;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.Trajectory;
import org.armistice.kinematics.Vec3;

/**
 * Turns one small step of the object into an arm's next plan.
 *
 * <p>The new motion is the committed one plus a rest-to-rest move by that step. So it is never
 * farther than the step from the committed one, which bounds the harm if only some arms switch, and
 * steps in successive rounds add up to a steady speed.
 *
 * <p>A motion with constant accelerations between knots is a quadratic B-spline. Each control point
 * is solved exactly for a pose that all arms share, so between samples the arms differ only by the
 * curvature of their kinematics times the square of the step: some hundredths of a millimetre.
 */
final class Strides {
  /** The rounds over which a step is spread. */
  private static final int RAMP = 4;

  /** The shares of a joint's limits for the object's step, and for a change of posture. */
  private static final double FOR_OBJECT = 0.5;

  private static final double FOR_POSTURE = 0.15;

  /** The most that a change of posture turns a joint in a round. */
  private static final double POSTURE_STEP = 0.02;

  /** Each arm's share of the drift that clocks may cause while the object moves. */
  private static final double CLOCK_DRIFT = 0.3 * Carry.DRIFT;

  private final Grasp grasp;
  private final Arm arm;
  private final double period;
  private final double lever;
  private final double longest;

  /** {@code lever} turns the object's twist into the drift that it can cause at any grasp. */
  Strides(Grasp grasp, double period, double lever, double mismatch) {
    this.grasp = grasp;
    this.period = period;
    this.lever = lever;
    arm = grasp.arm;
    longest = mismatch - Carry.DRIFT;
  }

  /** The most that any grasp moves between two poses of the object. */
  double length(Pose from, Pose to) {
    return from.origin().distanceTo(to.origin()) + lever * from.turnTo(to).norm();
  }

  /** The longest stride towards a pose that this arm's joints and its clock allow. */
  double allowed(Situation situation, Pose towards) {
    Trajectory committed = situation.committed();
    double spacing = Math.min(RAMP * period, situation.switchTime() - committed.start());
    double stride = Math.min(longest, CLOCK_DRIFT * spacing / situation.clockError());
    Pose here = grasp.worldFromObject(committed.endPosition());
    double length = length(here, towards);
    if (length < Carry.DRIFT) {
      return stride;
    }
    double[] target = new double[Pose.SIZE];
    double[] twist = new double[6];
    double[] perMetre = new double[arm.joints()];
    towards.writeTo(target, 0);
    grasp.error(target, 1 / length, twist);
    grasp.impose(twist, perMetre);
    for (int j = 0; j < perMetre.length; j++) {
      stride = Math.min(stride, FOR_OBJECT * jointStep(j) / Math.abs(perMetre[j]));
    }
    return stride;
  }

  /** The step a round with which a joint just meets a limit. */
  private double jointStep(int joint) {
    return period
        * Math.min(arm.velocity().get(joint), RAMP * period * arm.acceleration().get(joint));
  }

  /**
   * The next plan, unless the arm cannot follow it.
   *
   * @param goal the object goes straight towards this pose, by at most {@code stride}
   * @param posture the arm's joints for the object at that pose
   */
  Optional<Trajectory> towards(Situation situation, Pose goal, JointVector posture, double stride) {
    Trajectory committed = situation.committed();
    JointVector end = committed.endPosition();
    Pose here = grasp.worldFromObject(end);
    double share = Math.min(1, stride / Math.max(1e-12, length(here, goal)));
    Vec3 shift = goal.origin().minus(here.origin()).times(share);
    Vec3 turn = here.turnTo(goal).times(share);
    double[] selfMotion = selfMotion(end, posture, share);

    int joints = arm.joints();
    double[] accelerations = new double[(RAMP + 1) * joints];
    double[] speed = situation.speed().toArray();
    double[] last = controlPoint(committed, situation.switchTime());
    for (int k = 1; k <= RAMP + 1; k++) {
      double[] next = last;
      if (k <= RAMP) {
        double part = (double) k / RAMP;
        next = controlPoint(committed, situation.switchTime() + k * period);
        grasp.update(next);
        Pose pose = grasp.worldFromObject().moved(shift.times(part), turn.times(part));
        grasp.advance(next, part, selfMotion);
        if (!grasp.reach(next, pose)) {
          return Optional.empty();
        }
      }
      for (int j = 0; j < joints; j++) {
        double nextSpeed = (next[j] - last[j]) / period;
        double acceleration = (nextSpeed - speed[j]) / period;
        if (Math.abs(nextSpeed) > arm.velocity().get(j)
            || Math.abs(acceleration) > arm.acceleration().get(j)) {
          return Optional.empty();
        }
        accelerations[(k - 1) * joints + j] = acceleration;
        speed[j] = nextSpeed;
      }
      last = next;
    }
    return Optional.of(
        Trajectory.uniform(
            situation.switchTime(),
            period,
            situation.position(),
            situation.speed(),
            accelerations));
  }

  /**
   * The part of the way to a posture that leaves the object where it is, cut to one round's step.
   */
  private double[] selfMotion(JointVector from, JointVector to, double share) {
    double[] step = to.toArray();
    Symmetric.addScaled(-1, from.toArray(), step);
    grasp.update(from.toArray());
    grasp.impose(new double[6], step);
    double scale = share;
    for (int j = 0; j < step.length; j++) {
      scale =
          Math.min(scale, Math.min(POSTURE_STEP, FOR_POSTURE * jointStep(j)) / Math.abs(step[j]));
    }
    for (int j = 0; j < step.length; j++) {
      step[j] *= scale;
    }
    return step;
  }

  /** The control point of the interval that starts at a knot. */
  private double[] controlPoint(Trajectory motion, double knot) {
    double[] point = motion.position(knot).toArray();
    Symmetric.addScaled(period / 2, motion.speed(knot).toArray(), point);
    return point;
  }
}
