package org.armistice.benchmarks.planners;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.armistice.agent.Planner;
import org.armistice.app.simulation.Planners;
import org.armistice.app.simulation.Simulation;
import org.armistice.cell.Cell;
import org.armistice.cell.Robot;
import org.armistice.cell.Task;
import org.armistice.collision.Body;
import org.armistice.collision.Distance;
import org.armistice.collision.Posture;
import org.armistice.collision.Survey;
import org.armistice.coordinator.RunReport;
import org.armistice.drivers.TraceSink;

/**
 * One simulated run, with what its planners cost and how close its robots came.
 *
 * @param millis the processor time of each call of a planner
 * @param leastGap between the capsules of any two robots, without their loads, every 10 ms
 * @param placed the share of the cell's place tasks that were done
 */
record Outcome(RunReport report, List<Double> millis, double leastGap, double placed) {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  static Outcome of(Cell cell) {
    return of(cell, robot -> Planners.of(cell, robot));
  }

  static Outcome of(Cell cell, Function<String, Planner> planners) {
    List<Double> millis = new ArrayList<>();
    Gaps gaps = new Gaps(cell);
    RunReport report =
        new Simulation(cell, 1, gaps, robot -> timed(planners.apply(robot), millis)).run();
    long places = 0;
    long placed = 0;
    for (Robot robot : cell.robots()) {
      int done = Objects.requireNonNull(report.robots().get(robot.name())).tasksDone();
      places += robot.tasks().stream().filter(Task.Place.class::isInstance).count();
      placed += robot.tasks().stream().limit(done).filter(Task.Place.class::isInstance).count();
    }
    return new Outcome(report, millis, gaps.least, (double) placed / places);
  }

  private static Planner timed(Planner planner, List<Double> millis) {
    return situation -> {
      long began = THREADS.getCurrentThreadCpuTime();
      Planner.Advice advice = planner.plan(situation);
      millis.add((THREADS.getCurrentThreadCpuTime() - began) / 1e6);
      return advice;
    };
  }

  static List<Outcome> done(List<Outcome> runs) {
    return runs.stream().filter(run -> run.report().done()).toList();
  }

  static double mean(List<Outcome> runs, ToDoubleFunction<Outcome> figure) {
    return runs.stream().mapToDouble(figure).average().orElse(Double.NaN);
  }

  static double meanMakespan(List<Outcome> runs) {
    return mean(done(runs), run -> run.report().makespan());
  }

  /** The times of all planner calls of some runs, in rising order. */
  static double[] millis(List<Outcome> runs) {
    return runs.stream()
        .flatMap(run -> run.millis().stream())
        .mapToDouble(ms -> ms)
        .sorted()
        .toArray();
  }

  static double meanMillis(List<Outcome> runs) {
    return Arrays.stream(millis(runs)).average().orElse(Double.NaN);
  }

  static double p99Millis(List<Outcome> runs) {
    double[] all = millis(runs);
    return all[(int) (0.99 * all.length)];
  }

  private static final class Gaps implements TraceSink {
    private final List<Posture> postures;
    private final Distance distance = new Distance();
    private double least = 1;

    Gaps(Cell cell) {
      postures =
          cell.robots().stream()
              .map(robot -> new Posture(new Body(robot.name(), robot.arm(), Optional.empty())))
              .toList();
    }

    @Override
    public void row(double time, double[] positions) {
      int at = 0;
      for (int i = 0; i < postures.size(); i++) {
        Body body = postures.get(i).body();
        body.place(Arrays.copyOfRange(positions, at, at + body.arm().joints()), postures.get(i));
        at += body.arm().joints();
        for (int j = 0; j < i; j++) {
          least = Survey.gap(postures.get(i), postures.get(j), least, distance);
        }
      }
    }
  }
}
