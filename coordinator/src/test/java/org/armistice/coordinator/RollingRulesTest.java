package org.armistice.coordinator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.armistice.kinematics.DiffDrive;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Trajectory;
import org.armistice.transport.Plan;
import org.armistice.transport.Progress;
import org.junit.jupiter.api.Test;

class RollingRulesTest {
  private static final DiffDrive DRIVE = new DiffDrive(0.15, 0.5, 1.5, 0.5, 0.3);

  /** A circle at a constant speed and turn rate, as chords of its velocity that are so long. */
  private static Trajectory circle(double speed, double turnRate, double step) {
    double[] accelerations = new double[30];
    for (int k = 0; k < 10; k++) {
      accelerations[3 * k] =
          speed * (Math.cos(turnRate * step * (k + 1)) - Math.cos(turnRate * step * k)) / step;
      accelerations[3 * k + 1] =
          speed * (Math.sin(turnRate * step * (k + 1)) - Math.sin(turnRate * step * k)) / step;
    }
    return Trajectory.uniform(
        0, step, JointVector.of(0, 0, 0), JointVector.of(speed, 0, turnRate), accelerations);
  }

  /** From rest to rest along a direction, with the robot facing another. */
  private static Optional<String> judgedDash(
      double direction, double heading, double acceleration, double seconds) {
    JointVector start = JointVector.of(0, 0, heading);
    double ax = acceleration * Math.cos(direction);
    double ay = acceleration * Math.sin(direction);
    Trajectory motion =
        Trajectory.uniform(
            1, seconds, start, JointVector.of(0, 0, 0), new double[] {ax, ay, 0, -ax, -ay, 0});
    return PlanRules.broken(plan(motion), plan(Trajectory.rest(0, start)), DRIVE.asArm(), 0.3);
  }

  private static Plan plan(Trajectory motion) {
    return new Plan(1, 0, motion, Progress.START, Optional.empty(), 0);
  }

  @Test
  void admitsRollingForwardsBackwardsAndRoundACurve() {
    assertThat(judgedDash(0.8, 0.8, 0.5, 1)).isEmpty();
    assertThat(judgedDash(0.8, 0.8 + Math.PI, 0.5, 1)).isEmpty();
    assertThat(RollingRules.broken(circle(0.4, 0.7, 0.05), DRIVE)).isEmpty();
  }

  @Test
  void rejectsWhatEachAxisAloneWouldAllow() {
    assertThat(judgedDash(0.8, 0.82, 0.5, 1)).contains("it slips sideways");
    assertThat(judgedDash(0.8, 0.8, 0.5, 1.1)).contains("it exceeds the speed limit");
    assertThat(judgedDash(0.8, 0.8, 0.55, 0.5)).contains("it exceeds the acceleration limit");
    assertThat(RollingRules.broken(circle(0.4, 0.8, 0.05), DRIVE))
        .contains("it exceeds the lateral acceleration limit");
  }

  @Test
  void rejectsSlipBetweenKnotsThatRoll() {
    Trajectory wiggle =
        Trajectory.uniform(
            0, 1, JointVector.of(0, 0, 0), JointVector.of(0.4, 0, 0.2), new double[] {0, 0, -0.4});

    assertThat(wiggle.endPosition().get(2)).isZero();
    assertThat(RollingRules.broken(wiggle, DRIVE)).contains("it slips sideways");
  }
}
