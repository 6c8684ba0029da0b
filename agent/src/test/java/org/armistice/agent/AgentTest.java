package org.armistice.agent;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.armistice.cell.Cell;
import org.armistice.cell.CellLoader;
import org.armistice.cell.InvalidCellException;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Trajectory;
import org.armistice.transport.Directive;
import org.armistice.transport.Intent;
import org.armistice.transport.Journal;
import org.armistice.transport.Message;
import org.armistice.transport.Message.Telemetry.Mode;
import org.armistice.transport.Message.Verdict.Outcome;
import org.armistice.transport.Node;
import org.armistice.transport.Orders;
import org.armistice.transport.Plan;
import org.armistice.transport.Progress;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The agent between a scripted coordinator and a scripted driver, all on one clock. */
class AgentTest {
  private static final long RUN = 7;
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
        tasks:
        - move: {joints: [1, -1.5, 1.5, -1.5, -1.5, 0]}
        - move: home
      """;

  private final Cell cell = CellLoader.parse("one-arm.yaml", CELL, List.of());
  private final JointVector home = cell.robots().get(0).home();
  private final Journal<Agent.Memory> journal = Journal.inMemory();
  private final List<Message> sent = new ArrayList<>();
  private Agent agent = newAgent();
  private double now = 10;
  private double halfOfMove = 1;
  private long rounds;
  private Plan measured =
      new Plan(0, 0, Trajectory.rest(0, home), Progress.START, Optional.empty(), 0);

  AgentTest() throws InvalidCellException {}

  @BeforeEach
  void findFooting() {
    attach(RUN, 1, List.of());
    round(1);
    round(1);
    telemetry(Mode.STOPPED, 0, home);
    measured = last(Message.Commit.class).plan();
    acknowledge(measured, true);
  }

  @Test
  void reportsAPlanAsCommittedOnlyOnceItsDriverHasTakenIt() {
    Plan plan = admitted();
    agent.tick(now += 0.3);
    assertThat(status().committed()).isEqualTo(measured.number());
    assertThat(status().givenUp()).as("the driver may yet take it").isLessThan(plan.number());
    acknowledge(plan, true);
    assertThat(status().committed()).isEqualTo(plan.number());
  }

  @Test
  void givesUpAPlanThatItsDriverRefuses() {
    Plan plan = admitted();
    acknowledge(plan, false);
    assertThat(status().committed()).isEqualTo(measured.number());
    assertThat(status().givenUp()).isEqualTo(plan.number());
  }

  @Test
  void neverCommitsAPlanThatItHasGivenUp() {
    Plan plan = proposed();
    agent.tick(now += 0.3);
    assertThat(status().givenUp()).isEqualTo(plan.number());
    verdict(1, plan, Outcome.ADMITTED);
    assertThat(last(Message.Commit.class).plan()).isEqualTo(measured);
  }

  @Test
  void neverCommitsARejectedPlan() {
    verdict(1, proposed(), Outcome.REJECTED);
    assertThat(last(Message.Commit.class).plan()).isEqualTo(measured);
  }

  @Test
  void obeysNoOlderCoordinatorEvenAfterARestart() {
    Plan plan = proposed();
    round(2);
    verdict(1, plan, Outcome.ADMITTED);
    assertThat(last(Message.Commit.class).plan()).isEqualTo(measured);
    agent = newAgent();
    attach(RUN, 2, List.of(measured));
    int before = sent.size();
    round(1);
    assertThat(sent).hasSize(before);
  }

  @Test
  void afterARestartLearnsFromItsDriverWhatWasDoneMeanwhile() {
    Plan plan = admitted();
    agent = newAgent();
    now += 5;
    attach(RUN, 2, List.of(plan));
    assertThat(status().committed()).isEqualTo(plan.number());
    round(1);
    telemetry(Mode.TRACKING, now, plan.trajectory().endPosition());
    Plan afresh = last(Message.Commit.class).plan();
    assertThat(afresh.parent()).isEqualTo(Plan.MEASURED);
    assertThat(afresh.number()).isGreaterThan(plan.number());
    assertThat(afresh.progress().tasksDone()).isEqualTo(1);
  }

  @Test
  void keepsItsProgressWithinARunAndDropsItInTheNext() {
    Plan plan = admitted();
    acknowledge(plan, true);
    telemetry(Mode.TRACKING, now += 5, plan.trajectory().endPosition());
    agent = newAgent();
    attach(RUN, 2, List.of());
    assertThat(status().progress().tasksDone()).isEqualTo(1);
    agent = newAgent();
    attach(RUN + 1, 1, List.of());
    assertThat(status().progress().tasksDone()).isZero();
  }

  @Test
  void aRobotThatIsHaltedShortHasNotDoneItsTaskAndIsMeasured() {
    Plan plan = admitted();
    acknowledge(plan, true);
    now += 5;
    JointVector halfway = plan.trajectory().position(plan.start() + 1);
    telemetry(Mode.HALTED, plan.start() + 1, halfway);
    Plan afresh = last(Message.Commit.class).plan();
    assertThat(afresh.trajectory().endPosition()).isEqualTo(halfway);
    assertThat(afresh.progress().tasksDone()).isZero();
    acknowledge(afresh, true);
    assertThat(status().ready()).isFalse();
  }

  @Test
  void aLongPlansClockErrorCoversTheDriftUntilItsEnd() {
    halfOfMove = 25;
    assertThat(proposed().clockError()).isGreaterThan(50 * ClockOffset.DRIFT);
  }

  @Test
  void claimsNothingOfANewPlanByTheClockOfTheOldOne() {
    Plan plan = admitted();
    telemetry(Mode.TRACKING, plan.start() + 1, home);
    acknowledge(plan, true);
    assertThat(status().onPlanAt()).isEqualTo(plan.start());
  }

  private Agent newAgent() {
    Planner turn =
        situation -> {
          double[] inputs = new double[12];
          inputs[0] = 1 / (halfOfMove * halfOfMove);
          inputs[6] = -inputs[0];
          return new Planner.Advice(
              Optional.of(
                  Trajectory.uniform(
                      situation.switchTime(),
                      halfOfMove,
                      situation.position(),
                      situation.speed(),
                      inputs)),
              new Intent(0, Intent.Stance.TRAVELLING, List.of(home), home, 2, 2, false, List.of()),
              0);
        };
    return new Agent(cell, "a", turn, (peer, message) -> sent.add(message), journal, () -> 0);
  }

  private void attach(long run, long lease, List<Plan> plans) {
    agent.receive(Node.PLANT, new Message.Attached(run, lease, plans), now);
    agent.tick(now);
  }

  private void round(long epoch) {
    agent.receive(
        Node.COORDINATOR,
        new Message.Round(
            RUN,
            epoch,
            ++rounds,
            now,
            status().sequence(),
            now,
            0,
            now + 0.1,
            status().committed(),
            Double.POSITIVE_INFINITY,
            Directive.GO,
            List.of(),
            List.of(),
            new Orders(2, List.of(), Map.of(), List.of(), List.of())),
        now);
  }

  private Plan proposed() {
    round(1);
    return status().proposal().orElseThrow();
  }

  private Plan admitted() {
    Plan plan = proposed();
    verdict(1, plan, Outcome.ADMITTED);
    assertThat(last(Message.Commit.class).plan()).isEqualTo(plan);
    return plan;
  }

  private void verdict(long epoch, Plan plan, Outcome outcome) {
    agent.receive(Node.COORDINATOR, new Message.Verdict(epoch, plan.number(), outcome, ""), now);
  }

  private void acknowledge(Plan plan, boolean accepted) {
    agent.receive(Node.PLANT, new Message.Acknowledgement(plan.number(), accepted, ""), now);
  }

  private void telemetry(Mode mode, double planTime, JointVector position) {
    agent.receive(
        Node.PLANT,
        new Message.Telemetry(now, now, mode, status().committed(), planTime, position),
        now);
  }

  private Message.Status status() {
    return last(Message.Status.class);
  }

  private <T> T last(Class<T> type) {
    return sent.stream().filter(type::isInstance).map(type::cast).reduce((a, b) -> b).orElseThrow();
  }
}
