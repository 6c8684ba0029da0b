package org.armistice.benchmarks.carry;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.armistice.app.simulation.Wire;
import org.armistice.cell.Robot;
import org.armistice.drivers.Plant;
import org.armistice.planners.carry.InternalLoad;
import org.armistice.planners.carry.LocalCost;

/** The experiment of He et al., section 5, with negotiation off and on: their Figures 5 to 8. */
final class StickExperiment {
  private static final String CELL = "benchmarks/cells/carry-more/stick.yaml";

  final CarryRun off;
  final CarryRun on;
  private final Map<InternalLoad.Rod, Loads> loads = new HashMap<>();

  /** The load on one rod at each row of both traces. */
  record Loads(List<InternalLoad.Sample> off, List<InternalLoad.Sample> on) {}

  /** Runs the first so many seconds. */
  StickExperiment(int seconds) {
    String tasks = "carry.tasks=[{wait: " + seconds + "}]";
    String limit = "simulation.time_limit=" + (seconds + 1);
    off =
        CarryRun.of(
            CarryRun.load(CELL, tasks, limit, "carry.negotiation=false", "safety.gate=false"),
            1,
            Wire.FAITHFUL);
    on = CarryRun.of(CarryRun.load(CELL, tasks, limit), 1, Wire.FAITHFUL);
  }

  Loads loads(InternalLoad.Rod rod) {
    return loads.computeIfAbsent(
        rod, key -> new Loads(off.internalLoad(rod), on.internalLoad(rod)));
  }

  static double peak(List<InternalLoad.Sample> samples, ToDoubleFunction<InternalLoad.Sample> of) {
    return samples.stream().mapToDouble(of).max().orElseThrow();
  }

  void plot(Path folder) throws IOException {
    Files.createDirectories(folder);
    double duration = on.trace().size() * Plant.TRACE_STEP;
    Loads steel = loads(InternalLoad.Rod.STEEL);
    Loads rubber = loads(InternalLoad.Rod.RUBBER);
    Panels forces = new Panels(duration);
    forces.row("Steel: internal force (N)", tension(steel.off()), tension(steel.on()));
    forces.row("Steel: internal torque (N m)", moments(steel.off()), moments(steel.on()));
    forces.row("Rubber: internal force (N)", tension(rubber.off()), tension(rubber.on()));
    forces.row("Rubber: internal torque (N m)", moments(rubber.off()), moments(rubber.on()));
    forces.write(folder.resolve("carry-forces.svg"));
    Panels costs = new Panels(duration);
    for (Robot robot : on.carriers()) {
      costs.row("Local cost of " + robot.name(), costs(off, robot), costs(on, robot));
    }
    costs.write(folder.resolve("carry-costs.svg"));
  }

  private static List<Panels.Line> tension(List<InternalLoad.Sample> samples) {
    return List.of(line("tension", samples, sample -> sample.tensions().get(0)));
  }

  private static List<Panels.Line> moments(List<InternalLoad.Sample> samples) {
    return List.of(
        line("r1, about y", samples, sample -> sample.moments().get(0).y()),
        line("r2, about y", samples, sample -> sample.moments().get(1).y()));
  }

  private static List<Panels.Line> costs(CarryRun run, Robot robot) {
    List<LocalCost> costs =
        run.cycles().stream()
            .filter(cycle -> cycle.robot().equals(robot.name()))
            .map(CarryRun.Cycle::cost)
            .toList();
    return List.of(
        line("tracking", costs, LocalCost::tracking),
        line("avoidance", costs, LocalCost::avoidance),
        line("manipulability", costs, LocalCost::manipulability));
  }

  private static <T> Panels.Line line(String label, List<T> samples, ToDoubleFunction<T> value) {
    return new Panels.Line(label, samples.stream().mapToDouble(value).toArray());
  }
}
