package org.armistice.benchmarks.faults;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.armistice.app.simulation.Planners;
import org.armistice.app.simulation.Simulation;
import org.armistice.app.simulation.TraceFile;
import org.armistice.app.simulation.Wire;
import org.armistice.benchmarks.Suites;
import org.armistice.cell.Cell;
import org.armistice.cell.SimulationSettings;
import org.armistice.coordinator.Coordinator;
import org.armistice.coordinator.RunReport;
import org.armistice.drivers.TraceSink;

/**
 * One simulated run under the eyes of a {@link Witness}.
 *
 * @param text the cell file
 * @param settings as for {@code --set}
 * @param reckless whether {@link RecklessPlanner}s stand in for the cell's own
 */
record Trial(String name, String text, List<String> settings, long seed, boolean reckless) {
  /** The longest of the sweep's runs, in seconds. */
  private static final double DRAWN_RUN = 12;

  /** What came of a trial. */
  record Outcome(RunReport report, Map<Witness.Kind, String> violations) {
    boolean isSafe() {
      return violations.isEmpty();
    }

    /** Whether each robot that was left with work, and with its agent, says what blocks it. */
    boolean isExplained(Cell cell) {
      Set<String> gone =
          cell.simulation().faults().stream()
              .filter(fault -> Double.isInfinite(fault.duration()))
              .map(SimulationSettings.Fault::target)
              .collect(Collectors.toSet());
      return report.robots().entrySet().stream()
          .allMatch(
              robot ->
                  gone.contains(robot.getKey())
                      || robot.getValue().tasksLeft() == 0
                      || !robot.getValue().blockedBy().isEmpty());
    }
  }

  /** The sweep's run of this seed: a drawn scene, drawn faults, and for odd seeds no caution. */
  static Trial drawn(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    String name = "sweep-" + seed;
    boolean reckless = seed % 2 != 0;
    Trial calm = new Trial(name, Scenes.draw(name, random), List.of(), seed, reckless);
    return calm.with(Adversity.mixture(calm.cell(), random, DRAWN_RUN));
  }

  static Trial of(Path file, long seed) throws IOException {
    String name = file.getFileName().toString().replace(".yaml", "");
    return new Trial(name, Files.readString(file), List.of(), seed, false);
  }

  Trial with(List<String> more) {
    return new Trial(
        name, text, Stream.concat(settings.stream(), more.stream()).toList(), seed, reckless);
  }

  Trial under(Adversity adversity) {
    return with(adversity.settings(cell(), new SplittableRandom(31 * seed + name.hashCode())));
  }

  Cell cell() {
    return Suites.parse(name, text, settings);
  }

  Outcome run() {
    return run(Wire.FAITHFUL, (time, positions) -> {});
  }

  /** Also leaves the trace where {@code simulate --out folder} would. */
  Outcome run(Path folder) throws IOException {
    try (TraceFile trace = new TraceFile(cell(), Files.createDirectories(folder.resolve(name)))) {
      return run(Wire.FAITHFUL, trace);
    }
  }

  Outcome run(Wire wire, TraceSink copy) {
    return run(wire, copy, coordinator -> {});
  }

  Outcome run(Wire wire, TraceSink copy, Consumer<Coordinator> observer) {
    Cell cell = cell();
    Witness witness = new Witness(cell);
    SplittableRandom whims = new SplittableRandom(~seed);
    RunReport report =
        new Simulation(
                cell,
                seed,
                (time, positions) -> {
                  witness.row(time, positions);
                  copy.row(time, positions);
                },
                robot ->
                    reckless
                        ? new RecklessPlanner(cell.robot(robot).orElseThrow(), whims.split())
                        : Planners.of(cell, robot))
            .through(wire)
            .run(observer);
    return new Outcome(report, witness.violations(report.done()));
  }

  /** The arguments with which {@code simulate} repeats a run of the cell's own planners. */
  String arguments() {
    return settings.stream()
        .map(setting -> " --set '" + setting + "'")
        .collect(Collectors.joining("", name + ".yaml --seed " + seed, ""));
  }
}
