package org.armistice.benchmarks.jobs;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.armistice.app.simulation.Simulation;
import org.armistice.benchmarks.Benchmark;
import org.armistice.benchmarks.Options;
import org.armistice.benchmarks.Suites;
import org.armistice.benchmarks.Table;
import org.armistice.cell.Cell;
import org.armistice.coordinator.RunReport;

/** Random jobs, assigned by the coordinator and by two nearest-robot rules, in simulation. */
public final class JobsBenchmark implements Benchmark {
  private static final int JOBS_A_ROBOT = 5;
  private static final List<String> LAYOUTS = List.of("two-panda", "four-ur3", "eight-ur5e");

  @Override
  public Map<String, Object> run(Options options) throws IOException {
    int scenes = options.value("--scenes").map(Integer::parseInt).orElse(options.quick() ? 2 : 10);
    long seed = options.value("--seed").map(Long::parseLong).orElse(0L);
    Table table =
        new Table(
            "layout",
            "scenes",
            "ours (s)",
            "nearest base (s)",
            "nearest free tool (s)",
            "not done");
    List<List<RunReport>> all = new ArrayList<>();
    for (String layout : options.value("--layout").map(List::of).orElse(LAYOUTS)) {
      Cell robots = layout(layout, 300);
      List<List<RunReport>> runs = new ArrayList<>();
      for (int scene = 0; scene < scenes; scene++) {
        Cell cell = JobScenes.draw(robots, JOBS_A_ROBOT, seed + scene);
        Nearest nearest = new Nearest(cell);
        RunReport ours = new Simulation(cell, 0, (time, row) -> {}).run();
        runs.add(List.of(ours, nearest.byBase(), nearest.byFreeTool()));
      }
      String undone = undone(runs, 0) + ", " + undone(runs, 1) + ", " + undone(runs, 2);
      table.row(layout, scenes, mean(runs, 0), mean(runs, 1), mean(runs, 2), undone);
      all.addAll(runs);
    }
    System.out.println("Mean makespans, over the scenes that all three finish.\n");
    table.print();
    Map<String, Object> figures = new LinkedHashMap<>();
    figures.put("makespan_over_nearest", mean(all, 0) / mean(all, 1));
    figures.put("makespan_over_nearest_free", mean(all, 0) / mean(all, 2));
    figures.put("scenes", all.size());
    figures.put("not_done", undone(all, 0));
    return figures;
  }

  /** The first cell of a suite, with a time limit in seconds. */
  static Cell layout(String suite, double timeLimit) throws IOException {
    return Suites.load(Suites.files(suite).get(0), "simulation.time_limit=" + timeLimit);
  }

  private static double mean(List<List<RunReport>> runs, int rule) {
    return runs.stream()
        .filter(scene -> scene.stream().allMatch(RunReport::done))
        .mapToDouble(scene -> scene.get(rule).makespan())
        .average()
        .orElse(Double.NaN);
  }

  private static long undone(List<List<RunReport>> runs, int rule) {
    return runs.stream().filter(scene -> !scene.get(rule).done()).count();
  }
}
