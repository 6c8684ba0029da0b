package org.armistice.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.armistice.app.simulation.Simulation;
import org.armistice.cell.Cell;
import org.armistice.cell.Robot;
import org.armistice.coordinator.RunReport;

/** Makespans beside the slowest robot alone on ideal moves, and where the robots' time goes. */
final class CycleBenchmark implements Benchmark {
  private static final List<String> SUITES =
      List.of("paper", "four-ur3", "two-panda", "eight-ur5e", "obstacles", "traps");
  private static final int QUICK_CELLS = 3;

  /** A run, and the seconds that its slowest robot would take alone. */
  private record Outcome(RunReport report, double solo) {}

  @Override
  public Map<String, Object> run(Options options) throws IOException {
    Table table =
        new Table(
            "Suite",
            "Done",
            "Makespan, s",
            "x solo",
            "Worst",
            "Moving",
            "Tail",
            "Gripping",
            "Detours",
            "Waiting",
            "Rejected, %",
            "Solve, ms");
    Map<String, Object> figures = new LinkedHashMap<>();
    run("four-ur3", true, false);
    for (String suite : SUITES) {
      figures.put(suite, summarise(suite, run(suite, options.quick(), false), table));
    }
    figures.put(
        "alone",
        summarise("four-ur3, one robot at work", run("four-ur3", options.quick(), true), table));
    table.print();
    return figures;
  }

  private static List<Outcome> run(String suite, boolean quick, boolean alone) throws IOException {
    List<Path> files = Suites.files(suite);
    JsonNode soloTimes =
        new ObjectMapper().readTree(files.get(0).resolveSibling("solo-times.json").toFile());
    List<Outcome> outcomes = new ArrayList<>();
    for (Path file : files.subList(0, quick ? Math.min(QUICK_CELLS, files.size()) : files.size())) {
      Cell cell = Suites.load(file);
      List<Robot> robots = new ArrayList<>(cell.robots());
      double solo = 0;
      for (int i = 0; i < robots.size(); i++) {
        if (alone && i != outcomes.size() % robots.size()) {
          robots.set(i, robots.get(i).withTasks(List.of()));
        } else {
          solo = Math.max(solo, soloTimes.path(cell.name()).path(i).asDouble());
        }
      }
      outcomes.add(
          new Outcome(
              new Simulation(cell.with(robots, cell.simulation()), 1, (time, q) -> {}).run(),
              solo));
    }
    return outcomes;
  }

  private static Map<String, Object> summarise(String name, List<Outcome> outcomes, Table table) {
    long done = outcomes.stream().filter(outcome -> outcome.report().done()).count();
    DoubleSummaryStatistics ratio =
        outcomes.stream()
            .mapToDouble(outcome -> outcome.report().makespan() / outcome.solo())
            .summaryStatistics();
    List<RunReport.RobotReport> robots =
        outcomes.stream()
            .flatMap(outcome -> outcome.report().robots().values().stream())
            .filter(robot -> robot.tasksDone() > 0)
            .toList();
    double solve = mean(robots, robot -> robot.solveMs().mean());
    table.row(
        name,
        done + " of " + outcomes.size(),
        mean(outcomes, outcome -> outcome.report().makespan()),
        ratio.getAverage(),
        ratio.getMax(),
        mean(robots, robot -> robot.time().moving()),
        mean(robots, robot -> robot.time().tail()),
        mean(robots, robot -> robot.time().gripping()),
        mean(robots, robot -> robot.time().detours()),
        mean(robots, robot -> robot.time().waiting()),
        100
            * mean(robots, RunReport.RobotReport::rejected)
            / mean(robots, RunReport.RobotReport::proposals),
        solve);
    return Map.of(
        "cells",
        outcomes.size(),
        "done",
        done,
        "times_solo",
        ratio.getAverage(),
        "solve_ms",
        solve);
  }

  private static <T> double mean(List<T> items, ToDoubleFunction<T> value) {
    return items.stream().mapToDouble(value).average().orElse(Double.NaN);
  }
}
