package org.armistice.planners.mobile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.armistice.kinematics.DiffDrive;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Trajectory;
import org.junit.jupiter.api.Test;

class RolloutTest {
  private static final DiffDrive DRIVE = new DiffDrive(0.15, 0.5, 1.5, 0.5, 0.3);

  private final Rollout path = new Rollout(DRIVE);
  private final double[] inputs = new double[Rollout.INPUTS];

  RolloutTest() {
    for (int k = 1; k < Rollout.STEPS; k++) {
      inputs[Rollout.speedAt(k)] = 0.4 * Math.sin(Math.PI * k / Rollout.STEPS);
      inputs[Rollout.turnRateAt(k)] = 0.9 * Math.sin(3 * Math.PI * k / Rollout.STEPS);
    }
    path.startAt(JointVector.of(1, 2, 0.3), JointVector.of(0, 0, 0));
  }

  @Test
  void gradientsMatchFiniteDifferences() {
    int last = Rollout.STEPS;
    path.run(inputs, true);
    double[] before = {path.x[last], path.y[last], path.heading[last]};
    for (int i = 0; i < inputs.length; i++) {
      double[] moved = inputs.clone();
      moved[i] += 1e-7;
      path.run(moved, false);
      assertThat((path.x[last] - before[0]) / 1e-7).isCloseTo(path.dX[last][i], within(1e-6));
      assertThat((path.y[last] - before[1]) / 1e-7).isCloseTo(path.dY[last][i], within(1e-6));
      assertThat((path.heading[last] - before[2]) / 1e-7)
          .isCloseTo(path.dHeading[last][i], within(1e-6));
    }
  }

  @Test
  void thePlanRollsAlongItsHeadingThroughTheKnotsToRest() {
    path.run(inputs, false);
    Trajectory plan = path.trajectory(0);

    assertThat(plan.endsAtRest()).isTrue();
    for (int k = 0; k <= Rollout.STEPS; k++) {
      assertThat(Point.of(plan.position(k * path.step)).distanceTo(path.place(k)))
          .isLessThan(0.001);
    }
    for (int tick = 0; tick < 3200; tick++) {
      Point heading = Point.polar(1, plan.position(tick / 1e3).get(2));
      assertThat(Math.abs(heading.cross(Point.of(plan.speed(tick / 1e3)))))
          .isLessThan(DiffDrive.SLIP / 4);
    }
  }
}
