package org.armistice.benchmarks.planners;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import org.armistice.agent.Planner;
import org.armistice.app.simulation.Planners;
import org.armistice.benchmarks.Benchmark;
import org.armistice.benchmarks.Options;
import org.armistice.benchmarks.Suites;
import org.armistice.benchmarks.Table;
import org.armistice.cell.Cell;
import org.armistice.cell.FixedPathSettings;
import org.armistice.cell.FixedPathSettings.Search;
import org.armistice.coordinator.RunReport;
import org.armistice.planners.fixedpath.ArmSpace;
import org.armistice.planners.fixedpath.Handover;

/**
 * The fixed-path planner on its suite, and Tables 1 and 2 of Montaño and Suárez on the same cells.
 * {@code --plot FILE} draws a coordination space.
 */
public final class FixedPathBenchmark implements Benchmark {
  private final Map<String, Object> figures = new LinkedHashMap<>();

  @Override
  public Map<String, Object> run(Options options) throws IOException {
    List<Path> all = Suites.files("fixed-path");
    List<Path> files =
        options.quick()
            ? all.stream().filter(file -> file.toString().endsWith("01.yaml")).toList()
            : all;
    List<Cell> cells = new ArrayList<>();
    for (Path file : files) {
      cells.add(Suites.load(file));
    }
    List<Cell> pairs = cells.stream().filter(cell -> cell.robots().size() == 2).toList();
    suite(files);
    bySearchAndPriority(pairs);
    for (int robots = 3; robots <= 4; robots++) {
      int count = robots;
      byBudget(cells.stream().filter(cell -> cell.robots().size() == count).toList());
    }
    Optional<String> plot = options.value("--plot");
    if (plot.isPresent()) {
      Files.writeString(Path.of(plot.get()), SpacePlot.of(pairs.get(0)));
    }
    return figures;
  }

  private void suite(List<Path> files) throws IOException {
    JsonNode solo =
        new ObjectMapper().readTree(files.get(0).resolveSibling("solo-times.json").toFile());
    Table table =
        new Table(
            "Cell",
            "Makespan (s)",
            "x turns",
            "With loss and delay (s)",
            "Checks",
            "Of the grid (%)",
            "x whole grid");
    Map<String, DoubleSummaryStatistics> sums = new LinkedHashMap<>();
    BiConsumer<String, Double> note =
        (name, value) ->
            sums.computeIfAbsent(name, key -> new DoubleSummaryStatistics()).accept(value);
    for (Path file : files) {
      Cell cell = Suites.load(file);
      long[] checks = new long[1];
      RunReport report =
          Outcome.of(cell, robot -> counted((Handover) Planners.of(cell, robot), checks)).report();
      RunReport lossy =
          Outcome.of(Suites.load(file, "simulation.loss=0.2", "simulation.delay=0.3")).report();
      double turns = solo.get(cell.name()).valueStream().mapToDouble(JsonNode::asDouble).sum();
      boolean pair = cell.robots().size() == 2;
      ArmSpace space = ArmSpace.atStart(cell);
      double share = pair ? 100.0 * checks[0] / WholeGrid.points(space) : 0;
      double ratio = pair ? report.makespan() / WholeGrid.makespan(space) : 0;
      table.row(
          cell.name(),
          shown(report),
          report.makespan() / turns,
          shown(lossy),
          checks[0],
          pair ? share : "",
          pair ? ratio : "");
      note.accept("done", report.done() && lossy.done() ? 1.0 : 0.0);
      note.accept(pair ? "two_x_turns" : "more_x_turns", report.makespan() / turns);
      note.accept("most_percent_of_grid", share);
      note.accept("most_x_whole_grid", ratio);
    }
    table.print();
    sums.forEach(
        (name, sum) ->
            figures.put(name, name.startsWith("most") ? sum.getMax() : sum.getAverage()));
  }

  private static Object shown(RunReport report) {
    return report.done() ? report.makespan() : "not done";
  }

  /** Keeps the most checks that any one agent has made. */
  private static Planner counted(Handover planner, long[] most) {
    return situation -> {
      Planner.Advice advice = planner.plan(situation);
      most[0] = Math.max(most[0], planner.checks());
      return advice;
    };
  }

  private static void bySearchAndPriority(List<Cell> pairs) {
    Table table =
        new Table(
            "Search",
            "Priority",
            "Optimised",
            "Solved",
            "Checks",
            "Complete at step",
            "Steps of r1",
            "Steps of r2",
            "Backward steps");
    for (Search search : List.of(Search.WALL_FOLLOWER, Search.OVERALL_IMPACT, Search.COMPLETE)) {
      boolean published = search != Search.COMPLETE;
      for (boolean optimise : published ? List.of(false, true) : List.of(true)) {
        for (String first : List.of("r1", "r2")) {
          List<StepByStep> runs =
              solved(
                  pairs,
                  new FixedPathSettings(
                      search, List.of(first), published ? 2 : 400, 300, optimise));
          table.row(
              name(search),
              first,
              published ? optimise ? "yes" : "no" : "",
              runs.size() + " of " + pairs.size(),
              mean(runs, StepByStep::points),
              mean(runs, StepByStep::completeAt),
              mean(runs, run -> run.finishedAt().get(0)),
              mean(runs, run -> run.finishedAt().get(1)),
              mean(runs, StepByStep::backward));
        }
      }
    }
    table.print();
  }

  private static void byBudget(List<Cell> cells) {
    Table table =
        new Table(
            cells.get(0).robots().size() + " robots",
            "Checks a step",
            "Solved",
            "Checks",
            "Complete at step",
            "Steps",
            "Steps and waits");
    for (Search search : List.of(Search.OVERALL_IMPACT, Search.COMPLETE)) {
      for (int budget : search == Search.COMPLETE ? List.of(8, 400) : List.of(2, 4, 8)) {
        List<StepByStep> runs =
            solved(cells, new FixedPathSettings(search, List.of(), budget, 300, false));
        table.row(
            name(search),
            budget,
            runs.size() + " of " + cells.size(),
            mean(runs, StepByStep::points),
            mean(runs, StepByStep::completeAt),
            mean(runs, run -> Collections.max(run.finishedAt())),
            mean(runs, StepByStep::cycles));
      }
    }
    table.print();
  }

  private static List<StepByStep> solved(List<Cell> cells, FixedPathSettings settings) {
    return cells.stream()
        .map(cell -> StepByStep.of(cell, settings))
        .filter(run -> !run.lost())
        .toList();
  }

  private static String name(Search search) {
    return search.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static Object mean(List<StepByStep> runs, ToDoubleFunction<StepByStep> figure) {
    return runs.isEmpty()
        ? ""
        : Math.round(runs.stream().mapToDouble(figure).average().orElseThrow());
  }
}
