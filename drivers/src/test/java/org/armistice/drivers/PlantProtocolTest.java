package org.armistice.drivers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.armistice.cell.Cell;
import org.armistice.cell.CellLoader;
import org.armistice.cell.InvalidCellException;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Trajectory;
import org.armistice.transport.Message;
import org.armistice.transport.Message.Telemetry.Mode;
import org.armistice.transport.Plan;
import org.armistice.transport.Progress;
import org.junit.jupiter.api.Test;

/** Which plans the plant takes, and where they put the robot. */
class PlantProtocolTest {
  private static final JointVector HOME = JointVector.of(0, -1.5, 1.5, -1.5, -1.5, 0);
  private static final String SUDDEN_STOPS = "safety.sudden_stops=true";
  private static final String CELL =
      """
      version: 1
      name: one-arm
      robots:
      - name: a
        model: ur5e
        base: {xyz: [0, 0, 0]}
        tool: {length: 0.12, radius: 0.03}
        limits: {velocity: 3, acceleration: 3}
        home: [0, -1.5, 1.5, -1.5, -1.5, 0]
      """;

  private final List<Message> sent = new ArrayList<>();
  private final Plan measured = plan(1, Plan.MEASURED, Trajectory.rest(0, HOME));

  /** The first joint is at (t − 1)² / 2 until 2 s, and at 1 from 3 s on. */
  private final Plan turn =
      plan(
          2,
          1,
          Trajectory.uniform(
              1,
              1,
              HOME,
              JointVector.filled(6, 0),
              new double[] {1, 0, 0, 0, 0, 0, -1, 0, 0, 0, 0, 0}));

  private Plant plant = start();

  @Test
  void finishesThePlanOfAnAgentThatDiesAndFencesItOff() {
    assertThat(commit(turn, 0, 0.5)).isEmpty();
    plant.unlinked("a", 1.2);
    assertThat(poll(Double.NaN, 1.5).position().get(0)).isCloseTo(0.125, within(1e-12));
    plant.receive("a", new Message.Attach(), 4);
    assertThat(last(Message.Attached.class).plans()).containsExactly(turn);
    assertThat(commit(plan(3, 2, turn.trajectory().from(5)), 0, 4)).contains("another agent");
  }

  @Test
  void refusesAPlanThatIsLateOrHasTheWrongParent() {
    assertThat(commit(plan(3, 2, turn.trajectory()), 0, 0.5)).contains("does not branch");
    assertThat(commit(turn, 0, 1.001)).contains("switch time has passed");
    assertThat(poll(Double.NaN, 5).position()).isEqualTo(HOME);
  }

  @Test
  void aNewClockOffsetNeverShiftsARunningPlanOrReplaysAnOldOne() {
    commit(turn, 0, 0.5);
    assertThat(commit(plan(3, 2, turn.trajectory().from(2)), 0.01, 1.5)).contains("would shift");
    assertThat(commit(plan(4, 2, turn.trajectory().from(3.5)), 1, 3.1)).isEmpty();
    assertThat(poll(Double.NaN, 3.1).position().get(0)).isCloseTo(1, within(1e-12));
  }

  @Test
  void brakesAlongItsPathWhenTheAllClearRunsOut() {
    plant = start(SUDDEN_STOPS);
    assertThat(commit(turn, 0, 0.5)).contains("no all-clear");
    poll(1.5, 0.5);
    assertThat(commit(turn, 0, 0.5)).isEmpty();
    assertThat(poll(9, 1.6).mode()).as("a late all-clear ends no braking").isEqualTo(Mode.BRAKING);
    Message.Telemetry stopped = poll(9, 3);
    assertThat(stopped.mode()).isEqualTo(Mode.STOPPED);
    assertThat(stopped.planTime()).isCloseTo(1.7, within(1e-12));
    assertThat(stopped.position().get(0)).isCloseTo(0.245, within(1e-12));
  }

  @Test
  void aMeasuredRobotWithoutAnAllClearHasNothingToBrakeFrom() {
    plant = start(SUDDEN_STOPS);
    assertThat(commit(plan(2, Plan.MEASURED, Trajectory.rest(1, HOME)), 0, 1)).isEmpty();
    assertThat(poll(Double.NaN, 2).mode()).isEqualTo(Mode.TRACKING);
  }

  @Test
  void aHaltedRobotGoesOnOnlyFromWhereItStands() {
    commit(turn, 0, 0.5);
    plant.halt("a", 1.5);
    assertThat(commit(plan(3, 2, turn.trajectory().from(2)), 0, 1.6)).contains("halted");
    plant.release("a", 2);
    JointVector here = poll(Double.NaN, 4).position();
    assertThat(here.get(0)).isCloseTo(0.125, within(1e-12));
    assertThat(commit(plan(4, Plan.MEASURED, Trajectory.rest(4, HOME)), 0, 4))
        .contains("does not stand there");
    assertThat(commit(plan(5, Plan.MEASURED, Trajectory.rest(4, here)), 0, 4)).isEmpty();
    assertThat(poll(Double.NaN, 5).mode()).isEqualTo(Mode.TRACKING);
  }

  private Plant start(String... settings) {
    try {
      Cell cell = CellLoader.parse("one-arm.yaml", CELL, List.of(settings));
      Plant started = new Plant(cell, 1, (peer, message) -> sent.add(message), (time, row) -> {});
      started.receive("a", new Message.Attach(), 0);
      started.receive("a", new Message.Commit(1, measured, 0), 0);
      return started;
    } catch (InvalidCellException invalid) {
      throw new AssertionError(invalid.problems().toString(), invalid);
    }
  }

  private static Plan plan(long number, long parent, Trajectory motion) {
    return new Plan(number, parent, motion, Progress.START, Optional.empty(), 0);
  }

  /** The reason for refusing the plan, which is empty if it was taken. */
  private String commit(Plan plan, double offset, double now) {
    plant.receive("a", new Message.Commit(1, plan, offset), now);
    return last(Message.Acknowledgement.class).reason();
  }

  private Message.Telemetry poll(double clearUntil, double now) {
    plant.receive("a", new Message.Poll(1, now, clearUntil, Double.NaN), now);
    return last(Message.Telemetry.class);
  }

  private <T> T last(Class<T> type) {
    return sent.stream().filter(type::isInstance).map(type::cast).reduce((a, b) -> b).orElseThrow();
  }
}
