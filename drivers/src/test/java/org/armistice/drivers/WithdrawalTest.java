package org.armistice.drivers;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.armistice.cell.SafetySettings;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Trajectory;
import org.armistice.transport.Plan;
import org.armistice.transport.Progress;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A plan that has not begun can be taken back, from a simulated arm and from a controller. */
class WithdrawalTest {
  private static final JointVector HOME = JointVector.of(0);
  private static final Plan STANDING = plan(1, Plan.MEASURED, Trajectory.rest(0, HOME));
  private static final Plan MOVE =
      plan(2, 1, Trajectory.uniform(1, 0.5, HOME, HOME, new double[] {1, -1}));

  private final PlanFollower follower = new PlanFollower(HOME, SafetySettings.DEFAULTS);
  private final AtomicInteger withdrawn = new AtomicInteger();

  private static Plan plan(long number, long parent, Trajectory motion) {
    return new Plan(number, parent, motion, Progress.START, Optional.empty(), 0);
  }

  @ParameterizedTest
  @CsvSource({"2, 0.9, 1, 0", "2, 1.0, 0, 0.25", "3, 0.9, 0, 0.25"})
  void aFollowerDropsOnlyThatPlanAndOnlyInTime(long number, double now, int done, double end) {
    follower.take(STANDING, 0);
    follower.take(MOVE, 0);
    follower.withdraw(number, now, withdrawn::incrementAndGet);

    assertThat(withdrawn).hasValue(done);
    assertThat(follower.position(5).get(0)).isEqualTo(end);
  }

  @ParameterizedTest
  @CsvSource({"TAKEN, 1, 0", "MISSED, 0, 0.25"})
  void aWithdrawalCountsOnceTheControllerHasIt(Controller.Receipt receipt, int done, double end) {
    Handover handover = new Handover(follower, 0, 0.01);
    handover.take(STANDING, 0);
    handover.take(MOVE, 0);
    handover.withdraw(2, 0.8, withdrawn::incrementAndGet);

    Course sent = handover.course(0.8, 0);
    assertThat(sent.motion().endPosition()).isEqualTo(HOME);
    assertThat(sent.switchAt()).isEqualTo(1);
    assertThat(handover.certainUntil()).isLessThan(1);
    assertThat(withdrawn).hasValue(0);

    Controller controller =
        (Controller)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Controller.class},
                (proxy, method, arguments) -> receipt);
    handover.resolve(controller, false, 0.85);
    handover.resolve(controller, false, 0.9);
    assertThat(withdrawn).hasValue(done);
    assertThat(handover.course(0.9, 0).motion().endPosition().get(0)).isEqualTo(end);
    assertThat(follower.position(5).get(0)).isEqualTo(end);
  }
}
