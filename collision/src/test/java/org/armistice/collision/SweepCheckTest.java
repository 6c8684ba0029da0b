package org.armistice.collision;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.armistice.kinematics.Arm;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.RobotModel;
import org.armistice.kinematics.RobotModels;
import org.armistice.kinematics.Trajectory;
import org.armistice.kinematics.Vec3;
import org.junit.jupiter.api.Test;

/**
 * The continuous check against dense sampling. Each case asks for a hair more clearance than the
 * samples show, which must fail, and for somewhat less, which must pass.
 */
class SweepCheckTest {
  private static final double STEP = 0.002;
  private static final double HAIR = 1e-6;
  private static final double FAR = 0.4;

  private final SplittableRandom random = new SplittableRandom(2);
  private final Distance distance = new Distance();
  private final Body left = body("left", "ur5e", 0, Optional.empty());
  private final Body right =
      body(
          "right",
          "panda",
          1,
          Optional.of(
              new Load(
                  "bar",
                  new Shape.Box(new Vec3(0.3, 0.03, 0.03)),
                  Pose.translation(new Vec3(0, 0, 0.05)),
                  new Vec3(9, 9, 9))));

  @Test
  void neverClearsRobotsThatComeTooCloseBetweenSamples() {
    assertTightAgainstSampling(60, 0, 0);
  }

  @Test
  void coversBothClocksErrors() {
    assertTightAgainstSampling(15, 0.02, 0);
  }

  @Test
  void coversEveryPairOfTimesWithinTheWindow() {
    assertTightAgainstSampling(10, 0, 0.1);
  }

  private void assertTightAgainstSampling(int cases, double clockError, double window) {
    int lag = (int) Math.round((window + 2 * clockError) / STEP);
    for (int found = 0; found < cases; ) {
      Trajectory a = anyMotion(left);
      Trajectory b = anyMotion(right);
      double least = leastGap(samples(left, a), samples(right, b), lag);
      if (least > 0.02 && least < FAR) {
        SweepCheck.Stretch one = new SweepCheck.Stretch(new Sweep(left, a, clockError));
        SweepCheck.Stretch other = new SweepCheck.Stretch(new Sweep(right, b, clockError));
        assertThat(check(least + HAIR).between(one, other, window))
            .as("case %d", found)
            .isPresent();
        assertThat(check(least - 0.01 - 10 * clockError).between(one, other, window))
            .as("case %d", found)
            .isEmpty();
        found++;
      }
    }
  }

  @Test
  void neverClearsAnObstacleThatIsGrazedBetweenSamples() {
    Solid post =
        new Solid("post", new Shape.Cylinder(0.01, 1), Pose.translation(new Vec3(0.6, 0.2, 0.5)));
    Scenery scenery = new Scenery(OptionalDouble.empty(), List.of(post), List.of());
    Scenery bare = new Scenery(OptionalDouble.empty(), List.of(), List.of());
    Convex shape = new Convex(post);
    for (int found = 0; found < 25; ) {
      Trajectory motion = anyMotion(left);
      Sweep sweep = new Sweep(left, motion, 0);
      double least = FAR;
      for (Posture posture : samples(left, motion)) {
        for (int part = 0; part < left.parts(); part++) {
          least =
              left.frame(part) == 0
                  ? least
                  : Math.min(least, distance.toSolid(posture, part, shape));
        }
      }
      if (least > 0.02
          && least < FAR
          && check(0).against(sweep, bare, Optional.empty()).isEmpty()) {
        assertThat(
                check(least + HAIR)
                    .against(sweep, scenery, Optional.empty())
                    .map(conflict -> conflict.contact().culprit()))
            .as("case %d", found)
            .contains("post");
        assertThat(check(least - 0.01).against(sweep, scenery, Optional.empty()))
            .as("case %d", found)
            .isEmpty();
        found++;
      }
    }
  }

  private static SweepCheck check(double clearance) {
    return new SweepCheck(new Spacing(clearance, 0));
  }

  private double leastGap(List<Posture> a, List<Posture> b, int lag) {
    double least = FAR;
    for (int i = 0; i < a.size() && least > 0; i++) {
      for (int shift = -lag; shift <= lag; shift += Math.max(1, lag / 2)) {
        least =
            Survey.gap(
                a.get(i), b.get(Math.max(0, Math.min(b.size() - 1, i + shift))), least, distance);
      }
    }
    return least;
  }

  private static List<Posture> samples(Body body, Trajectory motion) {
    return IntStream.rangeClosed(0, (int) (1 / STEP))
        .mapToObj(i -> body.at(motion.position(i * STEP)))
        .toList();
  }

  /** A fast swing out and part of the way back, which is over within the first second. */
  private Trajectory anyMotion(Body body) {
    int joints = body.arm().joints();
    double[] inputs = new double[3 * joints];
    for (int j = 0; j < joints; j++) {
      inputs[j] = random.nextDouble(-12, 12);
      inputs[2 * joints + j] = random.nextDouble(-12, 12);
      inputs[joints + j] = -inputs[j] - inputs[2 * joints + j];
    }
    JointVector q = JointVector.of(random.doubles(joints, -2, 2).toArray());
    return Trajectory.uniform(
        0, random.nextDouble(0.2, 0.33), q, JointVector.filled(joints, 0), inputs);
  }

  private static Body body(String name, String modelName, double x, Optional<Load> load) {
    RobotModel model = RobotModels.builtIn(modelName).orElseThrow();
    JointVector limits = JointVector.filled(model.joints().size(), 30);
    return new Body(
        name, new Arm(model, Pose.translation(new Vec3(x, 0, 0)), limits, limits), load);
  }
}
