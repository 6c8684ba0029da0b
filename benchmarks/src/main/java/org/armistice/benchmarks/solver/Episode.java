package org.armistice.benchmarks.solver;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.armistice.agent.Planner;
import org.armistice.app.simulation.Simulation;
import org.armistice.benchmarks.Suites;
import org.armistice.cell.Cell;
import org.armistice.cell.Robot;
import org.armistice.coordinator.RunReport;
import org.armistice.drivers.TraceSink;
import org.armistice.mpc.MpcPlanner;
import org.armistice.mpc.solver.DistributedSolver;
import org.armistice.mpc.solver.Request;
import org.armistice.mpc.solver.Solver;

/** The problems that one robot solved in one simulated run, in their order. */
record Episode(Cell cell, Robot robot, List<Request> requests) {
  /** An episode for each robot, with no problems yet. */
  static List<Episode> blank(Cell cell) {
    return cell.robots().stream()
        .map(robot -> new Episode(cell, robot, new ArrayList<>()))
        .toList();
  }

  /** Fills a cell's blank episodes by simulating it with the solver that ships. */
  static RunReport record(List<Episode> episodes, TraceSink trace) {
    Cell cell = episodes.get(0).cell();
    Function<String, Planner> planners =
        name ->
            new MpcPlanner(
                cell,
                name,
                episodes.stream()
                    .filter(episode -> episode.robot().name().equals(name))
                    .findAny()
                    .orElseThrow()
                    .recorder());
    return new Simulation(cell, 1, trace, planners).run();
  }

  static List<Episode> of(Cell cell) {
    List<Episode> episodes = blank(cell);
    record(episodes, (time, positions) -> {});
    return episodes;
  }

  /** A cell of {@code benchmarks/cells}, by its place in its suite. */
  static Cell cell(String suite, int index, String... overrides) throws IOException {
    return Suites.load(Suites.files(suite).get(index), overrides);
  }

  private Solver recorder() {
    Solver solver = new DistributedSolver(cell, robot);
    return new Solver() {
      @Override
      public boolean solve(Request request) {
        requests.add(request);
        return solver.solve(request);
      }

      @Override
      public double input(int interval, int joint) {
        return solver.input(interval, joint);
      }

      @Override
      public double cost() {
        return solver.cost();
      }
    };
  }
}
