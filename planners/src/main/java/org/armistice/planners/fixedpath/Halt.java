package org.armistice.planners.fixedpath;

import java.util.Optional;
import java.util.stream.IntStream;
import org.armistice.agent.Situation;
import org.armistice.kinematics.Arm;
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
      double time = plan.time(knot);
      Trajectory braking = arm.braking(time, plan.position(time), plan.speed(time));
      if (braking.end() < plan.end() - 1e-6
          && staysOn(plan, knot, braking)
          && traffic.isClear(braking)) {
        return Optional.of(plan.then(braking));
      }
    }
    return Optional.empty();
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
