package org.armistice.benchmarks.carry;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.armistice.agent.Planner;
import org.armistice.app.simulation.Planners;
import org.armistice.app.simulation.Simulation;
import org.armistice.app.simulation.Wire;
import org.armistice.benchmarks.Suites;
import org.armistice.cell.Cell;
import org.armistice.cell.CellLoader;
import org.armistice.cell.InvalidCellException;
import org.armistice.cell.Robot;
import org.armistice.collision.Body;
import org.armistice.collision.Distance;
import org.armistice.collision.Fixture;
import org.armistice.collision.MovingObstacle;
import org.armistice.collision.Posture;
import org.armistice.coordinator.RunReport;
import org.armistice.drivers.Plant;
import org.armistice.kinematics.Chain;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Pose;
import org.armistice.planners.carry.CarryPlanner;
import org.armistice.planners.carry.InternalLoad;
import org.armistice.planners.carry.LocalCost;

/** One simulated run, judged from its trace alone. */
record CarryRun(Cell cell, RunReport report, List<double[]> trace, List<Cycle> cycles) {
  /** One round of one carrying arm's planner. */
  record Cycle(String robot, boolean moved, LocalCost cost, double cpuMillis) {}

  /** How far grasps have strayed from where they began, relative to the first robot's. */
  record Strain(double millimetres, double degrees) {
    Strain worst(Strain other) {
      return new Strain(Math.max(millimetres, other.millimetres), Math.max(degrees, other.degrees));
    }
  }

  static Cell load(String file, String... overrides) {
    try {
      return CellLoader.load(Suites.root().resolve(file), List.of(overrides));
    } catch (InvalidCellException invalid) {
      throw new IllegalArgumentException(invalid.getMessage(), invalid);
    }
  }

  static CarryRun of(Cell cell, long seed, Wire wire) {
    List<double[]> trace = new ArrayList<>();
    List<Cycle> cycles = new ArrayList<>();
    Simulation simulation =
        new Simulation(
            cell,
            seed,
            (time, positions) -> trace.add(positions.clone()),
            robot ->
                cell.carryOf(robot).isPresent()
                    ? timed(cell, robot, cycles)
                    : Planners.of(cell, robot));
    return new CarryRun(cell, simulation.through(wire).run(), trace, cycles);
  }

  private static Planner timed(Cell cell, String robot, List<Cycle> cycles) {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    CarryPlanner planner = new CarryPlanner(cell, robot);
    return situation -> {
      long before = threads.getCurrentThreadCpuTime();
      Planner.Advice advice = planner.plan(situation);
      double millis = (threads.getCurrentThreadCpuTime() - before) / 1e6;
      cycles.add(new Cycle(robot, advice.trajectory().isPresent(), planner.cost(), millis));
      return advice;
    };
  }

  List<Robot> carriers() {
    return cell.robots().stream().filter(robot -> robot.load().isPresent()).toList();
  }

  JointVector joints(Robot robot, int row) {
    int first =
        cell.robots().stream()
            .takeWhile(each -> !each.equals(robot))
            .mapToInt(each -> each.arm().joints())
            .sum();
    return JointVector.of(Arrays.copyOfRange(trace.get(row), first, first + robot.arm().joints()));
  }

  /** The strain at each row of the trace. */
  List<Strain> strains() {
    List<List<Pose>> tools = carriers().stream().map(this::toolPoses).toList();
    List<Strain> strains = new ArrayList<>();
    for (int row = 0; row < trace.size(); row++) {
      Strain worst = new Strain(0, 0);
      for (List<Pose> other : tools) {
        Pose first = tools.get(0).get(0).inverse().times(other.get(0));
        Pose now = tools.get(0).get(row).inverse().times(other.get(row));
        double drift = first.origin().distanceTo(now.origin());
        worst = worst.worst(new Strain(1000 * drift, Math.toDegrees(first.turnTo(now).norm())));
      }
      strains.add(worst);
    }
    return strains;
  }

  Strain worstStrain() {
    return strains().stream().reduce(Strain::worst).orElseThrow();
  }

  List<Pose> toolPoses(Robot robot) {
    Chain chain = new Chain(robot.arm());
    List<Pose> poses = new ArrayList<>();
    for (int row = 0; row < trace.size(); row++) {
      chain.update(joints(robot, row).toArray());
      poses.add(chain.worldFromTool());
    }
    return poses;
  }

  /** The least gap between a moving obstacle and any arm or the carried object, up to 0.2 m. */
  double leastGap() {
    return cell.robots().stream()
        .flatMapToDouble(robot -> Arrays.stream(gaps(robot)))
        .min()
        .orElseThrow();
  }

  /** That gap for one robot, at each row. */
  double[] gaps(Robot robot) {
    Body body = new Body(robot.name(), robot.arm(), robot.load());
    Posture posture = new Posture(body);
    Distance distance = new Distance();
    double[] gaps = new double[trace.size()];
    Arrays.fill(gaps, 0.2);
    for (int row = 0; row < gaps.length; row++) {
      body.place(joints(robot, row).toArray(), posture);
      for (MovingObstacle obstacle : cell.moving()) {
        Fixture solid = Fixture.obstacle(obstacle.at(row * Plant.TRACE_STEP));
        for (int part = 0; part < body.parts(); part++) {
          if (body.frame(part) > 0 && posture.mayBeWithin(gaps[row], part, solid)) {
            gaps[row] = Math.min(gaps[row], distance.toSolid(posture, part, solid.convex()));
          }
        }
      }
    }
    return gaps;
  }

  /** The load on a rod, at each row, if the arms followed this trace under PD control. */
  List<InternalLoad.Sample> internalLoad(InternalLoad.Rod rod) {
    List<Robot> carriers = carriers();
    InternalLoad model = new InternalLoad(carriers, rod);
    List<InternalLoad.Sample> samples = new ArrayList<>();
    for (int i = 0; i < trace.size(); i++) {
      int row = i;
      double[] reference =
          carriers.stream()
              .flatMapToDouble(robot -> Arrays.stream(joints(robot, row).toArray()))
              .toArray();
      samples.add(model.step(reference, Plant.TRACE_STEP));
    }
    return samples;
  }
}
