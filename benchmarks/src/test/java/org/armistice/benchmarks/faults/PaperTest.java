package org.armistice.benchmarks.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.armistice.app.Logging;
import org.armistice.app.simulation.Wire;
import org.armistice.benchmarks.Suites;
import org.armistice.coordinator.CellView;
import org.armistice.transport.Directive;
import org.armistice.transport.Message;
import org.armistice.transport.Plan;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.slf4j.event.Level;

/** What {@code mpc.preset: paper} does, seen from outside. */
class PaperTest {
  @BeforeAll
  static void quiet() {
    Logging.show(Level.ERROR);
  }

  @Test
  void withoutTheGatePlansComeEverySecondStepAndNeedNotEndAtRest() throws IOException {
    List<Plan> plans = firstPlans(PaperBenchmark.Method.PUBLISHED);
    assertThat(plans.get(1).start() - plans.get(0).start()).isCloseTo(0.2, within(1e-9));
    assertThat(plans.get(0).end() - plans.get(0).start()).isCloseTo(1.5, within(1e-9));
    assertThat(plans).noneMatch(plan -> plan.trajectory().endsAtRest());
  }

  @Test
  void withTheGateEveryPlanEndsAtRest() throws IOException {
    assertThat(firstPlans(PaperBenchmark.Method.GATED))
        .isNotEmpty()
        .allMatch(plan -> plan.trajectory().endsAtRest());
  }

  private static List<Plan> firstPlans(PaperBenchmark.Method method) throws IOException {
    List<Plan> plans = new ArrayList<>();
    Wire tap =
        (sender, addressee, message) -> {
          if (sender.equals("r1")
              && message instanceof Message.Commit commit
              && commit.plan().parent() != Plan.MEASURED) {
            plans.add(commit.plan());
          }
          return Optional.of(message);
        };
    method
        .on(Suites.files("paper").get(0))
        .with(List.of("simulation.time_limit=0.7"))
        .run(tap, (time, positions) -> {});
    return plans.subList(0, 3);
  }

  @Test
  void aDeadlockHasOneWinnerAndRobotsOutsideItGoOn() throws IOException {
    Trial trial =
        PaperBenchmark.Method.GATED
            .on(Suites.files("paper").get(0))
            .with(List.of("simulation.time_limit=20"));
    List<CellView> views = new ArrayList<>();
    trial.run(Wire.FAITHFUL, (time, positions) -> {}, coordinator -> views.add(coordinator.view()));
    List<CellView.RobotView> robots =
        views.stream().filter(view -> view.deadlocks() > 0).findFirst().orElseThrow().robots();
    List<String> going =
        robots.stream().filter(robot -> robot.gamma() == 1).map(CellView.RobotView::name).toList();
    List<String> winners =
        robots.stream().flatMap(robot -> robot.waitsFor().stream()).distinct().toList();
    assertThat(winners).hasSize(1).isSubsetOf(going);
    assertThat(going).as("the winner, and those outside its group").hasSizeGreaterThan(1);
    assertThat(
            views.stream()
                .flatMap(view -> view.robots().stream())
                .map(CellView.RobotView::directive))
        .doesNotContain(Directive.Kind.YIELD, Directive.Kind.SEARCH);
  }
}
