package org.armistice.benchmarks.planners;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.armistice.benchmarks.Benchmark;
import org.armistice.benchmarks.Options;
import org.armistice.benchmarks.Suites;
import org.armistice.benchmarks.Table;
import org.armistice.cell.Cell;
import org.armistice.cell.Robot;
import org.armistice.cell.Task;

/**
 * The planners side by side, on up to ten cells of each suite. For the planners that choose their
 * own way, each point of a taught path becomes a move to it.
 */
public final class PlannersBenchmark implements Benchmark {
  @Override
  public Map<String, Object> run(Options options) throws IOException {
    Map<String, Object> figures = new LinkedHashMap<>();
    Table table = new Table("Suite", "Planner", "Done", "Makespan (s)", "A round (ms)", "p99 (ms)");
    List<String> suites =
        options.quick()
            ? List.of("two-panda", "fixed-path")
            : List.of("two-panda", "four-ur3", "obstacles", "traps", "fixed-path");
    for (String suite : suites) {
      for (String planner :
          List.of("mpc", "fabrics", "fixed-path").subList(0, suite.equals("fixed-path") ? 3 : 2)) {
        List<Outcome> runs = new ArrayList<>();
        List<Path> files = Suites.files(suite);
        for (Path file :
            files.subList(Math.max(0, files.size() - (options.quick() ? 2 : 10)), files.size())) {
          Cell cell = Suites.load(file, "planner=" + planner);
          runs.add(Outcome.of(planner.equals("fixed-path") ? cell : withMoves(cell)));
        }
        double makespan = Outcome.meanMakespan(runs);
        table.row(
            suite,
            planner,
            Outcome.done(runs).size() + " of " + runs.size(),
            makespan,
            Outcome.meanMillis(runs),
            Outcome.p99Millis(runs));
        figures.put(suite + "/" + planner, makespan);
      }
    }
    table.print();
    return figures;
  }

  private static Cell withMoves(Cell cell) {
    List<Robot> robots =
        cell.robots().stream()
            .map(
                robot ->
                    robot.withTasks(
                        robot.tasks().stream().flatMap(PlannersBenchmark::asMoves).toList()))
            .toList();
    return cell.with(robots, cell.simulation());
  }

  private static Stream<Task> asMoves(Task task) {
    return task instanceof Task.Follow follow
        ? follow.points().stream().map(Task.MoveJoints::new)
        : Stream.of(task);
  }
}
