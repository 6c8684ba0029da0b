package org.armistice.benchmarks.carry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.armistice.agent.Planner;
import org.armistice.app.simulation.Simulation;
import org.armistice.app.simulation.Wire;
import org.armistice.cell.Cell;
import org.armistice.coordinator.RunReport;
import org.armistice.planners.carry.CarryPlanner;
import org.armistice.transport.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A pair carries a bar a short way, while chosen messages are lost. */
class GroupAdmissionTest {
  private static final String SHORT = "carry.tasks=[{move: {xyz: [0.478, 0.08, 0.45]}}]";

  private static CarryRun run(Wire wire, String setting) {
    return CarryRun.of(
        CarryRun.load("benchmarks/cells/carry/carry-01.yaml", SHORT, setting), 1, wire);
  }

  private static CarryRun run(Wire wire) {
    return run(wire, "simulation.time_limit=10");
  }

  private static void assertHeldAndDone(CarryRun run) {
    assertThat(run.report().done()).isTrue();
    assertThat(run.worstStrain().millimetres()).isLessThan(0.2);
    assertThat(run.worstStrain().degrees()).isLessThan(0.04);
  }

  /** Loses what a robot is told, or says, about the fourth plan that is admitted for it. */
  private static final class Gap implements Wire {
    private final Map<String, Set<Long>> admitted = new HashMap<>();
    private final BiPredicate<String, Message.Verdict.Outcome> loses;
    int withdrawals;

    Gap(BiPredicate<String, Message.Verdict.Outcome> loses) {
      this.loses = loses;
    }

    @Override
    public Optional<Message> carry(String sender, String addressee, Message message) {
      withdrawals += message instanceof Message.Withdrawn ? 1 : 0;
      if (message instanceof Message.Verdict verdict) {
        Set<Long> plans = admitted.computeIfAbsent(addressee, name -> new HashSet<>());
        plans.add(verdict.plan());
        if (plans.size() == 4 && loses.test(addressee, verdict.outcome())) {
          return Optional.empty();
        }
      }
      return Optional.of(message);
    }
  }

  @Test
  void aLostAdmissionIsRepeated() {
    int[] lost = {0};
    Gap gap = new Gap((robot, outcome) -> robot.equals("r2") && lost[0]++ < 5);

    assertHeldAndDone(run(gap));
    assertThat(lost[0]).isEqualTo(6);
    assertThat(gap.withdrawals).isZero();
  }

  @Test
  void ifOneNeverGetsItsAdmissionTheOthersIsWithdrawn() {
    Gap gap = new Gap((robot, outcome) -> robot.equals("r2"));

    assertHeldAndDone(run(gap));
    assertThat(gap.withdrawals).isEqualTo(1);
  }

  @Test
  void ifTheWithdrawalIsLostTooTheGraspsPartWithinTheBoundAndMend() {
    CarryRun run =
        run(
            new Gap(
                (robot, outcome) ->
                    robot.equals("r2") || outcome == Message.Verdict.Outcome.WITHDRAWN));

    assertThat(run.worstStrain().millimetres()).isBetween(2.0, 10.0);
    assertThat(run.strains().get(run.trace().size() - 1).millimetres()).isLessThan(0.2);
    assertThat(run.report().done()).isTrue();
  }

  @Test
  void theGateRefusesPlansThatWouldTearTheGrasp() {
    Cell cell =
        CarryRun.load("benchmarks/cells/carry/carry-01.yaml", SHORT, "simulation.time_limit=1");
    List<double[]> trace = new ArrayList<>();
    Function<String, Planner> oneShirks =
        robot -> {
          Planner planner = new CarryPlanner(cell, robot);
          return robot.equals("r1")
              ? planner
              : situation ->
                  new Planner.Advice(Optional.empty(), planner.plan(situation).intent(), 0);
        };
    RunReport report =
        new Simulation(cell, 1, (time, row) -> trace.add(row.clone()), oneShirks).run();

    assertThat(report.robots().get("r1").rejected()).isGreaterThan(5);
    assertThat(trace).allSatisfy(row -> assertThat(row).isEqualTo(trace.get(0)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "simulation.loss=0.2",
        "simulation.faults=[{at: 0.5, crash: r2, for: 2}]",
        "simulation.faults=[{at: 0.5, crash: coordinator, for: 1}]"
      })
  void theGraspHoldsThrough(String trouble) {
    assertHeldAndDone(run(Wire.FAITHFUL, trouble));
  }
}
