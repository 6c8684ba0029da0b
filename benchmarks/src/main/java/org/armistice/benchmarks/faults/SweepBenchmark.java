package org.armistice.benchmarks.faults;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.armistice.app.Logging;
import org.armistice.benchmarks.Benchmark;
import org.armistice.benchmarks.Options;
import org.armistice.benchmarks.Table;
import org.armistice.coordinator.RunReport;
import org.slf4j.event.Level;

/**
 * The long fault sweep: {@code sweep [--runs N] [--from SEED] [--out DIR]}.
 *
 * <p>With {@code --out} it leaves each run's cell file and trace. It ends with the first runs again
 * under two defects, each of which must show collisions.
 */
public final class SweepBenchmark implements Benchmark {
  private static final int RUNS = 2000;
  private static final int QUICK_RUNS = 60;
  private static final int DEFECT_SHARE = 10;

  @Override
  public Map<String, Object> run(Options options) throws IOException {
    Logging.show(Level.ERROR);
    long from = options.value("--from").map(Long::parseLong).orElse(0L);
    int runs =
        options.value("--runs").map(Integer::parseInt).orElse(options.quick() ? QUICK_RUNS : RUNS);
    Optional<Path> out = options.value("--out").map(Path::of);
    List<Trial.Outcome> sound = new ArrayList<>();
    for (long seed = from; seed < from + runs; seed++) {
      Trial trial = Trial.drawn(seed);
      sound.add(run(trial, out));
    }
    List<Trial.Outcome> ungated = new ArrayList<>();
    List<Trial.Outcome> forgetful = new ArrayList<>();
    for (int i = 0; i < runs / DEFECT_SHARE; i++) {
      Trial reckless = Trial.drawn((from + 2L * i) | 1);
      ungated.add(reckless.with(List.of("safety.gate=false")).run());
      forgetful.add(reckless.run(new NewestPlanOnly(), (time, positions) -> {}));
    }
    Table table =
        new Table(
            "System",
            "Runs",
            "Plans proposed",
            "Rejected",
            "Runs with a violation",
            "Between robots");
    Map<String, Object> figures = new LinkedHashMap<>(Map.of("runs", runs));
    figures.put("violations", addRow(table, "As shipped", sound));
    figures.put("violations_with_gate_off", addRow(table, "Gate off", ungated));
    figures.put(
        "violations_with_newest_plan_only", addRow(table, "Only the newest plan live", forgetful));
    table.print();
    return figures;
  }

  private static Trial.Outcome run(Trial trial, Optional<Path> out) throws IOException {
    if (out.isPresent()) {
      Files.writeString(
          Files.createDirectories(out.get()).resolve(trial.name() + ".yaml"), trial.text());
    }
    String replay = "benchmarks/run sweep --runs 1 --from " + trial.seed() + " --out DIR";
    Trial.Outcome outcome;
    try {
      outcome = out.isPresent() ? trial.run(out.get()) : trial.run();
    } catch (RuntimeException failure) {
      throw new IllegalStateException("a daemon failed. Replay: " + replay, failure);
    }
    if (!outcome.isSafe()) {
      System.out.printf(
          "%s%n  %s%n  Replay: %s%n", outcome.violations(), trial.arguments(), replay);
    }
    return outcome;
  }

  /** Returns how many of the runs had a violation. */
  private static long addRow(Table table, String title, List<Trial.Outcome> outcomes) {
    List<RunReport.RobotReport> robots =
        outcomes.stream().flatMap(outcome -> outcome.report().robots().values().stream()).toList();
    long unsafe = outcomes.stream().filter(outcome -> !outcome.isSafe()).count();
    table.row(
        title,
        outcomes.size(),
        robots.stream().mapToInt(RunReport.RobotReport::proposals).sum(),
        robots.stream().mapToInt(RunReport.RobotReport::rejected).sum(),
        unsafe,
        outcomes.stream()
            .filter(outcome -> outcome.violations().containsKey(Witness.Kind.ROBOTS))
            .count());
    return unsafe;
  }
}
