package org.armistice.benchmarks.carry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.armistice.agent.Planner;
import org.armistice.agent.Situation;
import org.armistice.app.simulation.Simulation;
import org.armistice.app.simulation.Wire;
import org.armistice.cell.Cell;
import org.armistice.cell.Robot;
import org.armistice.collision.Scenery;
import org.armistice.coordinator.RunReport;
import org.armistice.mpc.MpcPlanner;
import org.armistice.planners.carry.InternalLoad;
import org.junit.jupiter.api.Test;

class CarryTest {
  private static final String MORE = "benchmarks/cells/carry-more/";

  private static CarryRun run(String file, String... overrides) {
    return CarryRun.of(CarryRun.load(file, overrides), 1, Wire.FAITHFUL);
  }

  @Test
  void threeMakesCarryAndDodgeABall() {
    CarryRun run =
        run(
            MORE + "three-makes.yaml",
            "carry.tasks=[{move: {xyz: [0.57, 0.1, 0.47]}}, {wait: 14}]");

    assertThat(run.report().done()).isTrue();
    assertThat(run.worstStrain().millimetres()).isLessThan(0.2);
    assertThat(run.leastGap()).isBetween(0.01, 0.1);
  }

  @Test
  void aGroupSaysWhatBlocksIt() {
    CarryRun run =
        run(
            MORE + "rail.yaml",
            "obstacles=[{name: wall, box: [0.2, 0.02, 0.6], xyz: [0.478, 0.1, 0.4]}]",
            "simulation.time_limit=7");

    assertThat(run.report().done()).isFalse();
    assertThat(run.report().robots().get("r1").blockedBy()).containsExactly("wall");
  }

  @Test
  void theMpcGetsOutOfTheWayInTime() {
    CarryRun run = run(MORE + "passing.yaml");

    assertThat(run.report().done()).isTrue();
    assertThat(run.leastGap()).isBetween(0.01, 0.1);
  }

  @Test
  void theGateLetsNoBlindPlannerMoveIntoAnObstacle() {
    Cell cell = CarryRun.load(MORE + "passing.yaml", "simulation.time_limit=12");
    List<double[]> trace = new ArrayList<>();
    RunReport report =
        new Simulation(
                cell,
                1,
                (time, row) -> trace.add(row.clone()),
                robot -> blind(new MpcPlanner(cell, robot)))
            .run();
    CarryRun run = new CarryRun(cell, report, trace, List.of());

    assertThat(report.robots().get("r1").rejected()).isPositive();
    Robot robot = cell.robots().get(0);
    double[] gaps = run.gaps(robot);
    for (int row = 1; row + 1 < gaps.length; row++) {
      boolean moves =
          !run.joints(robot, row - 1).equals(run.joints(robot, row))
              && !run.joints(robot, row).equals(run.joints(robot, row + 1));
      assertThat(!moves || gaps[row] >= cell.clearance()).as("row %d", row).isTrue();
    }
  }

  private static Planner blind(Planner planner) {
    return s ->
        planner.plan(
            new Situation(
                s.switchTime(),
                s.startedAt(),
                s.lead(),
                s.committed(),
                s.tasks(),
                s.progress(),
                s.holding(),
                new Scenery(
                    s.scenery().tableHeight(), s.scenery().obstacles(), s.scenery().objects()),
                s.neighbours(),
                s.directive(),
                s.clockError(),
                s.rejections()));
  }

  @Test
  void negotiationTakesTheLoadOffAStiffObject() {
    StickExperiment.Loads loads = new StickExperiment(7).loads(InternalLoad.Rod.STEEL);

    assertThat(StickExperiment.peak(loads.off(), InternalLoad.Sample::peakForce))
        .isGreaterThan(20 * StickExperiment.peak(loads.on(), InternalLoad.Sample::peakForce));
  }
}
