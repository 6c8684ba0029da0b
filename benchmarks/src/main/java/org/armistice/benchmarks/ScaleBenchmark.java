package org.armistice.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.armistice.app.simulation.Simulation;
import org.armistice.app.simulation.Wire;
import org.armistice.cell.Cell;
import org.armistice.coordinator.RunReport;
import org.armistice.transport.Message;
import org.armistice.transport.Node;
import org.armistice.transport.codec.Codec;

/** How an agent's work, its traffic and the gate's work grow from 16 to 256 arms. */
final class ScaleBenchmark implements Benchmark {
  private static final Codec<Message> MESSAGES = new Codec<>(Message.class);

  /** A run, and the seconds that it took on the wall clock. */
  private record Timed(RunReport report, double seconds) {}

  @Override
  public Map<String, Object> run(Options options) throws IOException {
    List<Path> files = Suites.files("hall");
    List<Cell> halls =
        new ArrayList<>(List.of(Suites.load(files.get(0)), Suites.load(files.get(1))));
    if (!options.quick()) {
      halls.add(Halls.quadrupled(files.get(1)));
    }
    // Counting the traffic is slow, so it has runs of its own, which also warm the JVM up.
    List<Double> traffic = halls.stream().map(ScaleBenchmark::bytesARobotRound).toList();
    List<List<Timed>> runs = halls.stream().<List<Timed>>map(hall -> new ArrayList<>()).toList();
    for (int repeat = 0; repeat < (options.quick() ? 3 : 9); repeat++) {
      for (int i = 0; i < halls.size(); i++) {
        long began = System.nanoTime();
        RunReport report = new Simulation(halls.get(i), 1, (time, q) -> {}).run();
        runs.get(i).add(new Timed(report, (System.nanoTime() - began) / 1e9));
      }
    }

    Table table =
        new Table(
            "Arms",
            "Done",
            "Makespan, s",
            "Solve, ms",
            "kB an arm a round",
            "Gate, ms",
            "Gate p99, ms",
            "All but solves, ms a round",
            "x real time");
    Map<String, Object> figures = new LinkedHashMap<>();
    for (int i = 0; i < halls.size(); i++) {
      RunReport report = runs.get(i).get(0).report();
      int arms = report.robots().size();
      double solve = median(runs.get(i), ScaleBenchmark::solve);
      double gate = median(runs.get(i), run -> run.report().gateMs().p99());
      double pace = median(runs.get(i), run -> report.makespan() / run.seconds());
      table.row(
          arms,
          report.done() ? "yes" : "no",
          report.makespan(),
          solve,
          traffic.get(i) / 1000,
          median(runs.get(i), run -> run.report().gateMs().mean()),
          gate,
          median(runs.get(i), run -> 1000 * run.seconds() / report.rounds() - arms * solve(run)),
          pace);
      figures.put(
          report.cell(),
          Map.of(
              "done",
              report.done(),
              "solve_ms",
              solve,
              "gate_p99_ms",
              gate,
              "times_real_time",
              pace));
    }
    table.print();
    return figures;
  }

  private static double bytesARobotRound(Cell cell) {
    long[] bytes = {0};
    Wire counting =
        (sender, addressee, message) -> {
          if (sender.equals(Node.COORDINATOR) || addressee.equals(Node.COORDINATOR)) {
            bytes[0] += MESSAGES.encode(message).length;
          }
          return Optional.of(message);
        };
    RunReport report = new Simulation(cell, 1, (time, q) -> {}).through(counting).run();
    return (double) bytes[0] / report.rounds() / cell.robots().size();
  }

  private static double solve(Timed run) {
    return run.report().robots().values().stream()
        .mapToDouble(robot -> robot.solveMs().mean())
        .average()
        .orElseThrow();
  }

  private static double median(List<Timed> runs, ToDoubleFunction<Timed> figure) {
    return runs.stream().mapToDouble(figure).sorted().toArray()[runs.size() / 2];
  }
}
