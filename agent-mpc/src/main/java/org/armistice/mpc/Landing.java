package org.armistice.mpc;

import java.util.Arrays;
import java.util.Optional;
import org.armistice.agent.Situation;
import org.armistice.cell.MpcSettings;
import org.armistice.kinematics.Arm;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Trajectory;
import org.armistice.mpc.solver.Solver;

/** Turns the solver's inputs into a trajectory that ends exactly at rest, as early as it can. */
final class Landing {
  /** A plan that stays this near to its end from some knot on, in radians, ends at that knot. */
  private static final double SETTLED = 1e-3;

  private Landing() {}

  /** The whole horizon, as solved. */
  static Trajectory raw(Solver solver, Situation situation, MpcSettings settings) {
    int joints = situation.committed().joints();
    double[] inputs = new double[settings.horizon() * joints];
    Arrays.setAll(inputs, i -> solver.input(i / joints, i % joints));
    return Trajectory.uniform(
        situation.switchTime(), settings.step(), situation.position(), situation.speed(), inputs);
  }

  /** The same motion, cut at the first knot from which it only stands still. */
  static Trajectory trimmed(Trajectory motion, Arm arm) {
    JointVector end = motion.endPosition();
    int settled = motion.intervals();
    while (settled > 1 && motion.position(motion.time(settled - 1)).distanceTo(end) < SETTLED) {
      settled--;
    }
    for (int knot = settled; knot <= motion.intervals(); knot++) {
      Optional<Trajectory> stopped = stoppedAt(knot, motion, arm);
      if (stopped.isPresent() && stopped.get().endPosition().distanceTo(end) < SETTLED) {
        return stopped.get();
      }
    }
    return motion;
  }

  private static Optional<Trajectory> stoppedAt(int knot, Trajectory motion, Arm arm) {
    int joints = motion.joints();
    double step = motion.time(1) - motion.start();
    double[] inputs = new double[knot * joints];
    Arrays.setAll(inputs, i -> motion.acceleration(i / joints, i % joints));
    for (int j = 0; j < joints; j++) {
      inputs[(knot - 1) * joints + j] = -motion.knotSpeed(knot - 1, j) / step;
      if (Math.abs(inputs[(knot - 1) * joints + j]) > arm.acceleration().get(j)) {
        return Optional.empty();
      }
    }
    return Optional.of(
        Trajectory.uniform(
            motion.start(),
            step,
            motion.position(motion.start()),
            motion.speed(motion.start()),
            inputs));
  }
}
