package org.armistice.benchmarks.carry;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import org.armistice.app.simulation.Wire;
import org.armistice.benchmarks.Benchmark;
import org.armistice.benchmarks.Options;
import org.armistice.benchmarks.Suites;
import org.armistice.benchmarks.Table;
import org.armistice.planners.carry.InternalLoad;

/**
 * The carrying suite without and with faults, the internal load with negotiation off and on, and
 * the planner's time. {@code --plots DIR} also draws the figures of the docs.
 */
public final class CarryBenchmark implements Benchmark {

  private final Map<String, Object> figures = new LinkedHashMap<>();

  @Override
  public Map<String, Object> run(Options options) throws IOException {
    int seeds = options.quick() ? 1 : 10;
    List<String> cells =
        Suites.files("carry").stream().map(file -> file.toAbsolutePath().toString()).toList();
    Table suite =
        new Table(
            "conditions",
            "runs",
            "done",
            "makespan (s)",
            "drift (mm)",
            "twist (deg)",
            "gap to ball (mm)");
    runAll(suite, "lossy", "20% loss", cells, seeds, seed -> "simulation.loss=0.2");
    runAll(
        suite,
        "crash",
        "a crash in the first move",
        cells,
        seeds,
        seed ->
            String.format(
                Locale.ROOT,
                "simulation.faults=[{at: %.2f, crash: r%d, for: 2}]",
                0.4 + 0.11 * seed,
                1 + seed % 2));
    // These come last, so that the planner's time is that of compiled code.
    List<CarryRun> plain =
        runAll(suite, "plain", "no faults", cells, 1, seed -> "simulation.loss=0");
    suite.print();
    time(plain);

    StickExperiment stick = new StickExperiment(options.quick() ? 26 : 60);
    Table loads = new Table("object", "peak", "negotiation off", "on", "times less");
    compare(loads, "steel", stick.loads(InternalLoad.Rod.STEEL));
    compare(loads, "rubber", stick.loads(InternalLoad.Rod.RUBBER));
    loads.print();
    if (options.value("--plots").isPresent()) {
      stick.plot(Path.of(options.value("--plots").orElseThrow()));
    }
    return figures;
  }

  private List<CarryRun> runAll(
      Table table,
      String key,
      String label,
      List<String> cells,
      int seeds,
      IntFunction<String> setting) {
    List<CarryRun> runs = new ArrayList<>();
    for (String cell : cells) {
      for (int seed = 1; seed <= seeds; seed++) {
        runs.add(CarryRun.of(CarryRun.load(cell, setting.apply(seed)), seed, Wire.FAITHFUL));
      }
    }
    long done = runs.stream().filter(run -> run.report().done()).count();
    double makespan =
        runs.stream().mapToDouble(run -> run.report().makespan()).average().orElseThrow();
    CarryRun.Strain strain =
        runs.stream().map(CarryRun::worstStrain).reduce(CarryRun.Strain::worst).orElseThrow();
    double gap = 1000 * runs.stream().mapToDouble(CarryRun::leastGap).min().orElseThrow();
    table.row(label, runs.size(), done, makespan, strain.millimetres(), strain.degrees(), gap);
    figures.put(
        key,
        Map.of(
            "runs",
            runs.size(),
            "done",
            done,
            "drift_mm",
            strain.millimetres(),
            "twist_degrees",
            strain.degrees(),
            "gap_mm",
            gap));
    return runs;
  }

  /** A cycle is all that a planner does in a round. In a busy one it proposes a plan. */
  private void time(List<CarryRun> runs) {
    List<CarryRun.Cycle> all = runs.stream().flatMap(run -> run.cycles().stream()).toList();
    Table table = new Table("cycles", "count", "mean (ms of CPU)", "p99 (ms)");
    timeRow(table, "all", all);
    timeRow(table, "busy", all.stream().filter(cycle -> cycle.moved()).toList());
    table.print();
  }

  private void timeRow(Table table, String label, List<CarryRun.Cycle> cycles) {
    double[] millis = cycles.stream().mapToDouble(CarryRun.Cycle::cpuMillis).sorted().toArray();
    double mean = Arrays.stream(millis).average().orElseThrow();
    table.row(label, millis.length, mean, millis[(int) (0.99 * millis.length)]);
    figures.put(label + "_cycle_ms", mean);
  }

  private void compare(Table table, String rod, StickExperiment.Loads loads) {
    double forceOff = StickExperiment.peak(loads.off(), InternalLoad.Sample::peakForce);
    double forceOn = StickExperiment.peak(loads.on(), InternalLoad.Sample::peakForce);
    double torqueOff = StickExperiment.peak(loads.off(), InternalLoad.Sample::peakTorque);
    double torqueOn = StickExperiment.peak(loads.on(), InternalLoad.Sample::peakTorque);
    table.row(rod, "force (N)", forceOff, forceOn, forceOff / forceOn);
    table.row(rod, "torque (N m)", torqueOff, torqueOn, torqueOff / torqueOn);
    figures.put(rod + "_times_less_force", forceOff / forceOn);
  }
}
