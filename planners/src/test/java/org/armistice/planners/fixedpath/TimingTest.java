package org.armistice.planners.fixedpath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.armistice.cell.Task;
import org.armistice.kinematics.Arm;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Polyline;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.RobotModels;
import org.armistice.kinematics.Trajectory;
import org.junit.jupiter.api.Test;

class TimingTest {
  private static final Arm ARM =
      new Arm(
          RobotModels.builtIn("ur5e").orElseThrow(),
          Pose.IDENTITY,
          JointVector.of(1, 2, 3, 1, 2, 3),
          JointVector.of(2, 1, 3, 5, 2, 4));

  /** A random walk whose direction changes by up to {@code bend} at each point. */
  private static List<JointVector> path(SplittableRandom random, double bend) {
    double[] q = new double[6];
    double[] heading = random.doubles(6, -1, 1).toArray();
    List<JointVector> points = new ArrayList<>(List.of(JointVector.of(q)));
    for (int i = random.nextInt(1, 30); i > 0; i--) {
      double length = Math.pow(10, random.nextDouble(-3, 0));
      for (int j = 0; j < 6; j++) {
        heading[j] += bend * random.nextDouble(-1, 1);
        q[j] += length * heading[j];
      }
      points.add(JointVector.of(q));
    }
    return points;
  }

  @Test
  void keepsTheLimitsAndTheLinesAndEndsAtRest() {
    for (int seed = 0; seed < 150; seed++) {
      List<JointVector> points = path(new SplittableRandom(seed), seed % 5 * 0.12);
      Trajectory motion = new Timing(ARM, points).from(100);
      assertThat(motion.endsAtRest()).as("seed %d", seed).isTrue();
      assertThat(motion.endPosition().distanceTo(points.get(points.size() - 1))).isLessThan(1e-6);
      assertThat(new Task.Follow(points, 1).passed(0, motion, 100, motion.end()))
          .isEqualTo(points.size());
      for (int k = 0; k < motion.intervals(); k++) {
        JointVector q = motion.position((motion.time(k) + motion.time(k + 1)) / 2);
        double off =
            IntStream.range(1, points.size())
                .mapToDouble(i -> Polyline.distance(q, points.get(i - 1), points.get(i)))
                .min()
                .orElseThrow();
        double use = 0;
        for (int j = 0; j < 6; j++) {
          use = Math.max(use, Math.abs(motion.acceleration(k, j)) / ARM.acceleration().get(j));
          use = Math.max(use, Math.abs(motion.knotSpeed(k, j)) / ARM.velocity().get(j));
        }
        assertThat(off).as("seed %d", seed).isLessThan(Timing.ROUNDING + 1e-6);
        assertThat(use).as("seed %d", seed).isLessThan(1 + 1e-7);
      }
    }
  }

  @Test
  void aDenselyTaughtLineTakesNoLongerThanItsEnds() {
    JointVector from = JointVector.filled(6, 0);
    JointVector to = JointVector.of(2, 0.5, -1, 0, 0.3, 1);
    Timing dense = new Timing(ARM, Polyline.sampled(List.of(from, to), 0.02));
    assertThat(dense.duration()).isCloseTo(2 / 1.0 + 1 / 2.0, within(1e-6));
  }
}
