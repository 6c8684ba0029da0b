package org.armistice.collision;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.armistice.kinematics.Arm;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.RobotModels;
import org.armistice.kinematics.Trajectory;
import org.armistice.kinematics.Vec3;
import org.junit.jupiter.api.Test;

class PassingCheckTest {
  private static final double CLEARANCE = 0.01;
  private static final JointVector HOME = JointVector.of(0, -1.57, 1.57, -1.57, -1.57, 0);

  private final Arm arm =
      new Arm(
          RobotModels.builtIn("ur5e").orElseThrow(),
          Pose.IDENTITY,
          JointVector.filled(6, 3),
          JointVector.filled(6, 3));
  private final Body body = new Body("r1", arm, Optional.empty());
  private final PassingCheck check = new PassingCheck(new Spacing(CLEARANCE, 0));
  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void findsABulletThatPassesARestingArmWithinAMillisecond() {
    Vec3 flange = arm.worldFromTool(HOME).origin();
    MovingObstacle bullet =
        new MovingObstacle(
            new Solid("bullet", new Shape.Sphere(0.005), Pose.IDENTITY),
            List.of(
                new MovingObstacle.Waypoint(0.703, flange.plus(Vec3.Y)),
                new MovingObstacle.Waypoint(0.713, flange.minus(Vec3.Y))));
    Sweep resting = new Sweep(body, Trajectory.rest(0, HOME), 0);

    assertThat(check.firstConflict(resting, List.of(bullet), 0, 2).orElseThrow().time())
        .isBetween(0.703, 0.708);
    assertThat(check.firstConflict(resting, List.of(bullet), 0, 0.7)).isEmpty();
  }

  @Test
  void agreesWithDenseSampling() {
    int conflicts = 0;
    for (int trial = 0; trial < 60; trial++) {
      double[] inputs = new double[12];
      for (int j = 0; j < 6; j++) {
        inputs[j] = random.nextDouble(-3, 3);
        inputs[6 + j] = -inputs[j];
      }
      Trajectory motion = Trajectory.uniform(0, 0.4, HOME, JointVector.filled(6, 0), inputs);
      MovingObstacle obstacle = randomObstacle(trial);
      Optional<SweepCheck.Conflict> conflict =
          check.firstConflict(new Sweep(body, motion, 0), List.of(obstacle), 0, 1.5);
      double until = conflict.map(SweepCheck.Conflict::time).orElse(1.5);
      for (double t = 0; t < until; t += 0.004) {
        assertThat(clears(motion, obstacle, t, CLEARANCE))
            .as("trial %d at %f s", trial, t)
            .isTrue();
      }
      if (conflict.isPresent()) {
        conflicts++;
        assertThat(clears(motion, obstacle, until, CLEARANCE + 0.001))
            .as("trial %d", trial)
            .isFalse();
      }
    }
    assertThat(conflicts).isBetween(10, 50);
  }

  @Test
  void sweptSolidsContainTheObstacle() {
    for (int trial = 0; trial < 30; trial++) {
      MovingObstacle obstacle = randomObstacle(trial);
      List<Fixture> swept = MovingObstacle.swept(List.of(obstacle), 0.2, 1.2);
      for (int k = 0; k < 200; k++) {
        Vec3 probe = randomVector(1);
        double toObstacle =
            new Convex(obstacle.at(random.nextDouble(0.2, 1.2)))
                .distanceTo(probe.x(), probe.y(), probe.z());
        assertThat(swept)
            .anyMatch(
                solid ->
                    solid.convex().distanceTo(probe.x(), probe.y(), probe.z())
                        <= Math.max(0, toObstacle) + 1e-9);
      }
    }
  }

  private boolean clears(Trajectory motion, MovingObstacle obstacle, double time, double gap) {
    return Survey.clears(
        body.at(motion.position(time)), Fixture.obstacle(obstacle.at(time)), gap, new Distance());
  }

  private MovingObstacle randomObstacle(int trial) {
    List<Shape> shapes =
        List.of(
            new Shape.Sphere(0.05),
            new Shape.Box(new Vec3(0.2, 0.05, 0.1)),
            new Shape.Cylinder(0.03, 0.3));
    List<MovingObstacle.Waypoint> path = new ArrayList<>();
    for (int k = 0; k < 3; k++) {
      path.add(
          new MovingObstacle.Waypoint(
              0.1 + 0.6 * k, new Vec3(0.3, 0, 0.5).plus(randomVector(0.6))));
    }
    return new MovingObstacle(
        new Solid("thing", shapes.get(trial % 3), Pose.of(Vec3.ZERO, randomVector(3))), path);
  }

  private Vec3 randomVector(double most) {
    return new Vec3(
        random.nextDouble(-most, most),
        random.nextDouble(-most, most),
        random.nextDouble(-most, most));
  }
}
