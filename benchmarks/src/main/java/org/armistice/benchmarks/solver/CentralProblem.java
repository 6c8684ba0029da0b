package org.armistice.benchmarks.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.armistice.cell.Cell;
import org.armistice.cell.Robot;
import org.armistice.mpc.qp.Qp;
import org.armistice.mpc.solver.ControlProblem;
import org.armistice.mpc.solver.Program;
import org.armistice.mpc.solver.Request;

/**
 * One program for all robots, on the sum of their costs: Gafur et al., eq. 40.
 *
 * <p>A robot that asks for no plan in a round, as when it grips, counts as given. Its joints stay
 * in the program with nothing acting on them.
 */
final class CentralProblem implements Program {
  private final Map<String, Part> parts = new LinkedHashMap<>();
  private final List<Part> planned = new ArrayList<>();
  private final Qp qp;
  private final Couplings couplings;
  private final boolean knotsOnly;
  private final double[][] guess;
  private final double[] gradient;
  private double violation;

  /** One robot's own program, and where its joints start among all. */
  private record Part(ControlProblem problem, int offset) {
    double[][] of(double[][] y) {
      return Arrays.copyOfRange(y, offset, offset + problem.qp().joints);
    }
  }

  /** A problem whose constraints get rows from {@code near} metres before they bind. */
  CentralProblem(Cell cell, double near) {
    int joints = 0;
    for (Robot robot : cell.robots()) {
      parts.put(robot.name(), new Part(new ControlProblem(cell, robot, near), joints));
      joints += robot.arm().joints();
    }
    Qp first = parts.values().iterator().next().problem().qp();
    qp = new Qp(first.horizon, joints, first.costs[0]);
    couplings = new Couplings(cell, qp, near);
    knotsOnly = cell.mpc().asPublished() && !cell.safety().gate();
    guess = new double[joints][qp.horizon.samples()];
    gradient = new double[joints];
  }

  /** Where a robot's joints start among all. */
  int offset(String robot) {
    return part(robot).offset();
  }

  private Part part(String robot) {
    return Objects.requireNonNull(parts.get(robot), robot);
  }

  /** Sets up one round's requests, by robot. They must all have one start. */
  void prepare(Map<String, Request> requests) {
    planned.clear();
    couplings.clear();
    for (int j = 0; j < qp.joints; j++) {
      Arrays.fill(guess[j], 0);
      Arrays.fill(qp.unconstrained[j], 0);
      Arrays.fill(qp.lower[j], Double.NEGATIVE_INFINITY);
      Arrays.fill(qp.upper[j], Double.POSITIVE_INFINITY);
    }
    requests.forEach(
        (robot, request) -> {
          Part part = part(robot);
          part.problem().prepare(without(requests.keySet(), request));
          planned.add(part);
          couplings.join(request, part.offset(), qp.horizon);
          if (Math.abs(request.start() - start()) > 1e-9) {
            throw new IllegalArgumentException(
                "the robots of a round differ in their switch times");
          }
          Qp own = part.problem().qp();
          System.arraycopy(own.costs, 0, qp.costs, part.offset(), own.joints);
          System.arraycopy(own.scales, 0, qp.scales, part.offset(), own.joints);
          copy(part.problem().guess(), guess, part.offset());
          copy(own.unconstrained, qp.unconstrained, part.offset());
          copy(own.lower, qp.lower, part.offset());
          copy(own.upper, qp.upper, part.offset());
        });
  }

  /** The request without those robots' predictions, unless they are what repels it. */
  private static Request without(Set<String> robots, Request request) {
    return request.among(
        request.neighbours().stream()
            .filter(
                other ->
                    !robots.contains(other.body().robot())
                        || request.repelledBy().contains(other.body().robot()))
            .toList());
  }

  private static void copy(double[][] from, double[][] to, int offset) {
    for (int j = 0; j < from.length; j++) {
      System.arraycopy(from[j], 0, to[offset + j], 0, from[j].length);
    }
  }

  @Override
  public Qp qp() {
    return qp;
  }

  @Override
  public double start() {
    return planned.get(0).problem().start();
  }

  @Override
  public double[][] guess() {
    return guess;
  }

  @Override
  public boolean guessRests() {
    return planned.stream().allMatch(part -> part.problem().guessRests());
  }

  @Override
  public boolean aims() {
    return planned.stream().anyMatch(part -> part.problem().aims());
  }

  @Override
  public double evaluate(double[][] y) {
    qp.rows.clear();
    violation = 0;
    for (Part part : planned) {
      part.problem().evaluate(part.of(y));
      violation = Math.max(violation, part.problem().violation());
      Qp own = part.problem().qp();
      Arrays.fill(gradient, 0);
      for (int row = 0; row < own.rows.size(); row++) {
        for (int j = 0; j < own.joints; j++) {
          gradient[part.offset() + j] = own.rows.gradient(row, j);
        }
        int key = (own.rows.key(row) ^ (part.offset() + 1) * 0x9E3779B1) & Integer.MAX_VALUE;
        qp.rows.add(
            own.rows.sample(row), key, gradient, own.rows.bound(row), own.rows.softness(row));
      }
    }
    for (int s = knotsOnly ? 1 : 0; s < qp.horizon.positions(); s += knotsOnly ? 2 : 1) {
      violation = Math.max(violation, couplings.linearise(s, y));
    }
    return cost(y) + qp.rows.penalty(y);
  }

  @Override
  public double cost(double[][] y) {
    return planned.stream().mapToDouble(part -> part.problem().cost(part.of(y))).sum();
  }

  @Override
  public double violation() {
    return violation;
  }
}
