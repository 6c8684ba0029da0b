package org.armistice.benchmarks.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.armistice.app.simulation.Simulation;
import org.armistice.cell.Cell;
import org.armistice.coordinator.RunReport;
import org.armistice.drivers.TraceSink;
import org.armistice.mpc.MpcPlanner;
import org.armistice.mpc.qp.DualActiveSet;
import org.armistice.mpc.solver.ControlProblem;
import org.armistice.mpc.solver.Request;
import org.armistice.mpc.solver.Solver;
import org.armistice.mpc.solver.Sqp;

/**
 * Drives a simulated cell by one {@link CentralProblem} a round. Tasks, goals and right of way stay
 * as they are in a distributed run.
 *
 * <p>The first robot that asks for a plan lets the simulation hand the round to the others, which
 * ask in their turn. When nobody is left, one solve answers them all.
 */
final class CentralMpc {

  /** Each round's requests, by robot. */
  final List<Map<String, Request>> rounds = new ArrayList<>();

  private final CentralProblem problem;
  private final Sqp sqp;
  private final Map<String, Request> waiting = new TreeMap<>();
  private final Cell cell;
  private BooleanSupplier letOthersAsk = () -> false;
  private boolean improved;

  /** The cell's gate must be off: it would hold each new plan against the others' old ones. */
  CentralMpc(Cell cell) {
    this.cell = cell;
    problem = new CentralProblem(cell, ControlProblem.NEAR);
    sqp = new Sqp(problem, new DualActiveSet(problem.qp()));
  }

  RunReport run(TraceSink trace) {
    Simulation simulation =
        new Simulation(cell, 1, trace, robot -> new MpcPlanner(cell, robot, shareOf(robot)));
    letOthersAsk = simulation::runNextOfThisInstant;
    return simulation.run();
  }

  /** Solves a round, and tells whether it found better plans. */
  boolean solve(Map<String, Request> round) {
    problem.prepare(round);
    return sqp.solve();
  }

  double[][] solution() {
    return sqp.solution();
  }

  private boolean ask(String robot, Request request) {
    waiting.put(robot, request);
    while (!waiting.isEmpty()) {
      if (!letOthersAsk.getAsBoolean()) {
        rounds.add(new TreeMap<>(waiting));
        improved = solve(waiting);
        waiting.clear();
      }
    }
    return improved;
  }

  private Solver shareOf(String robot) {
    return new Solver() {
      @Override
      public boolean solve(Request request) {
        return ask(robot, request);
      }

      @Override
      public boolean isJoint() {
        return true;
      }

      @Override
      public double input(int interval, int joint) {
        return solution()[problem.offset(robot) + joint][problem.qp().horizon.input(interval)];
      }

      @Override
      public double cost() {
        return 0;
      }
    };
  }
}
