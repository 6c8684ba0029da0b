package org.armistice.benchmarks.planners;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.armistice.benchmarks.Benchmark;
import org.armistice.benchmarks.Options;
import org.armistice.benchmarks.Suites;
import org.armistice.benchmarks.Table;
import org.armistice.cell.Cell;
import org.armistice.planners.fabrics.FabricsPlanner;

/** Table II and Figures 3 and 4 of Bakker et al., on the suite that is laid out as their scene. */
public final class FabricsBenchmark implements Benchmark {
  private static final List<String> MODES = List.of("reactive", "rollout", "rollout-estimated");
  private static final int SAMPLE = 10;
  private static final int QUICK = 2;

  private final Map<String, Object> figures = new LinkedHashMap<>();

  @Override
  public Map<String, Object> run(Options options) throws IOException {
    List<Path> all = Suites.files("two-panda");
    List<Path> files = options.quick() ? all.subList(0, QUICK) : all;
    List<Path> sample = all.subList(0, options.quick() ? QUICK : SAMPLE);
    runs(all.subList(0, 3), "planner=fabrics"); // Warms the JVM up.
    comparison(files);
    horizons(sample, options.quick() ? List.of(10, 40) : List.of(5, 10, 20, 40, 80));
    return figures;
  }

  private void comparison(List<Path> files) throws IOException {
    Table table =
        new Table(
            "Planner",
            "Gate",
            "Done",
            "Cubes placed",
            "Time (s)",
            "Runs with contact",
            "Least gap (mm)",
            "Computation (ms)",
            "p99 (ms)");
    for (String mode : Stream.concat(MODES.stream(), Stream.of("mpc")).toList()) {
      for (boolean gate : List.of(true, false)) {
        String choice = mode.equals("mpc") ? "planner=mpc" : "fabrics.mode=" + mode;
        List<Outcome> runs =
            mode.equals("mpc")
                ? runs(files, choice, "safety.gate=" + gate)
                : runs(files, "planner=fabrics", choice, "safety.gate=" + gate);
        List<Outcome> done = Outcome.done(runs);
        double mean = Outcome.meanMakespan(runs);
        double spread =
            Math.sqrt(Outcome.mean(done, run -> Math.pow(run.report().makespan() - mean, 2)));
        table.row(
            mode,
            gate ? "on" : "off",
            done.size() + " of " + runs.size(),
            Outcome.mean(runs, Outcome::placed),
            String.format(Locale.ROOT, "%.1f ± %.1f", mean, spread),
            runs.stream().filter(run -> run.leastGap() <= 0).count(),
            1000 * Outcome.mean(runs, Outcome::leastGap),
            Outcome.meanMillis(runs),
            Outcome.p99Millis(runs));
        if (gate && mode.equals("rollout")) {
          figures.put("cells", runs.size());
          figures.put("done", done.size());
          figures.put("mean_makespan", mean);
          figures.put("action_ms", Outcome.meanMillis(runs));
        }
      }
    }
    table.print();
  }

  private static void horizons(List<Path> files, List<Integer> horizons) throws IOException {
    Table table =
        new Table(
            "Horizon (steps)",
            "Mode",
            "Computation (ms)",
            "Cells with a deadlock",
            "First seen at (s)",
            "By the other robot (s later)");
    for (int horizon : horizons) {
      for (String mode : MODES.subList(1, MODES.size())) {
        List<Outcome> runs = new ArrayList<>();
        DoubleSummaryStatistics first = new DoubleSummaryStatistics();
        DoubleSummaryStatistics lag = new DoubleSummaryStatistics();
        for (Path file : files) {
          Cell cell =
              Suites.load(
                  file, "planner=fabrics", "fabrics.mode=" + mode, "fabrics.horizon=" + horizon);
          List<FabricsPlanner> planners = new ArrayList<>();
          runs.add(
              Outcome.of(
                  cell,
                  robot -> {
                    planners.add(new FabricsPlanner(cell, robot));
                    return planners.get(planners.size() - 1);
                  }));
          double[] seen =
              planners.stream()
                  .flatMapToDouble(planner -> planner.firstDeadlock().stream())
                  .sorted()
                  .toArray();
          Arrays.stream(seen).limit(1).forEach(first);
          // A robot that first sees a deadlock much later is seeing another one.
          Arrays.stream(seen)
              .skip(1)
              .map(time -> time - seen[0])
              .filter(later -> later < 2)
              .forEach(lag);
        }
        table.row(
            horizon,
            mode,
            Outcome.meanMillis(runs),
            first.getCount() + " of " + files.size(),
            first.getAverage(),
            lag.getAverage());
      }
    }
    table.print();
  }

  private static List<Outcome> runs(List<Path> files, String... settings) throws IOException {
    List<Outcome> runs = new ArrayList<>();
    for (Path file : files) {
      runs.add(Outcome.of(Suites.load(file, settings)));
    }
    return runs;
  }
}
