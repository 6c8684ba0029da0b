package org.armistice.planners.fixedpath;

import java.util.Optional;
import java.util.stream.IntStream;
import org.armistice.agent.Situation;
import org.armistice.kinematics.Arm;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Polyline;
import org.armistice.kinematics.Trajectory;

/** Cuts a plan short for a pause, without leaving its path. */
final class Halt {
  private static final int MOST_TRIES = 50;

  private Halt() {}

  /** The earliest stop on the committed plan that is in nobody's way, unless that is its end. */
  static Optional<Trajectory> soonest(Situation situation, Arm arm, Departures traffic) {
    Trajectory plan = situation.committed().from(situation.switchTime());
    for (int knot = 0; knot < Math.min(MOST_TRIES, plan.intervals()); knot++) {
      Trajectory braking = braking(plan, plan.time(knot), arm);
      if (braking.end() < plan.end() - 1e-6
          && staysOn(plan, knot, braking)
          && traffic.isClear(braking)) {
        return Optional.of(plan.then(braking));
      }
    }
    return Optional.empty();
  }

  /** Along the straight line on which the robot moves at a time. */
  private static Trajectory braking(Trajectory plan, double time, Arm arm) {
    JointVector speed = plan.speed(time);
    double seconds = 0;
    for (int j = 0; j < arm.joints(); j++) {
      seconds = Math.max(seconds, Math.abs(speed.get(j)) / arm.acceleration().get(j));
    }
    if (seconds < 1e-8) {
      return Trajectory.rest(time, plan.position(time));
    }
    double[] inputs = speed.toArray();
    for (int j = 0; j < inputs.length; j++) {
      inputs[j] /= -seconds;
    }
    return Trajectory.uniform(time, seconds, plan.position(time), speed, inputs);
  }

  private static boolean staysOn(Trajectory plan, int from, Trajectory braking) {
    return IntStream.range(from, plan.intervals())
        .anyMatch(
            knot ->
                Polyline.distance(
                        braking.endPosition(),
                        plan.position(plan.time(knot)),
                        plan.position(plan.time(knot + 1)))
                    < Timing.ROUNDING / 2);
  }
}
