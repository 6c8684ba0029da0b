package org.armistice.benchmarks.mobile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.armistice.agent.Planner;
import org.armistice.app.simulation.Planners;
import org.armistice.app.simulation.Simulation;
import org.armistice.cell.Cell;
import org.armistice.cell.Task;
import org.armistice.coordinator.RunReport;
import org.armistice.drivers.Plant;
import org.armistice.kinematics.DiffDrive;
import org.armistice.planners.mobile.Point;

/** A simulated run of a cell of mobile robots, and what the plant's trace says of it. */
final class Outing {
  /** A drive is done within this distance. */
  private static final double ARRIVED = 0.05;

  /** The share by which differences of the trace may overstate a limit, and the slip allowed. */
  private static final double ROUNDING = 1.005;

  private static final double SLIP = 0.005;

  final Cell cell;
  final RunReport report;
  private final List<double[]> rows = new ArrayList<>();

  Outing(Cell cell, long seed) {
    this(cell, seed, robot -> Planners.of(cell, robot));
  }

  Outing(Cell cell, long seed, Function<String, Planner> planners) {
    this.cell = cell;
    report = new Simulation(cell, seed, (time, q) -> rows.add(q.clone()), planners).run();
  }

  /** A robot's places, a row of the trace apart. */
  List<Point> track(int robot) {
    return IntStream.range(0, rows.size()).mapToObj(row -> place(robot, row)).toList();
  }

  /** The distance between two robots' centres at each row. */
  double[] distances(int a, int b) {
    return IntStream.range(0, rows.size())
        .mapToDouble(row -> distance(place(a, row), place(b, row)))
        .toArray();
  }

  /** The least gap between two discs. */
  double leastGap() {
    double least = Double.POSITIVE_INFINITY;
    for (int a = 0; a < cell.robots().size(); a++) {
      for (int b = 0; b < a; b++) {
        double centres = Arrays.stream(distances(a, b)).min().orElseThrow();
        least = Math.min(least, centres - drive(a).radius() - drive(b).radius());
      }
    }
    return least;
  }

  /** Whether the robots kept the clearance from each other and their limits, and did not slip. */
  boolean isSafe() {
    return leastGap() >= cell.clearance()
        && IntStream.range(0, cell.robots().size()).allMatch(this::keepsLimits);
  }

  private boolean keepsLimits(int robot) {
    DiffDrive drive = drive(robot);
    double before = 0;
    for (int row = 1, at = 3 * robot; row < rows.size(); row++) {
      double[] from = rows.get(row - 1);
      double[] to = rows.get(row);
      double vx = (to[at] - from[at]) / Plant.TRACE_STEP;
      double vy = (to[at + 1] - from[at + 1]) / Plant.TRACE_STEP;
      double turnRate = (to[at + 2] - from[at + 2]) / Plant.TRACE_STEP;
      double heading = (to[at + 2] + from[at + 2]) / 2;
      double speed = vx * Math.cos(heading) + vy * Math.sin(heading);
      if (Math.abs(vy * Math.cos(heading) - vx * Math.sin(heading)) > SLIP
          || Math.abs(speed) > ROUNDING * drive.speed()
          || Math.abs(turnRate) > ROUNDING * drive.turnRate()
          || Math.abs(speed * turnRate) > ROUNDING * drive.lateralAcceleration()
          || Math.abs(speed - before) > ROUNDING * drive.acceleration() * Plant.TRACE_STEP) {
        return false;
      }
      before = speed;
    }
    return true;
  }

  /** From when on a robot is at the goal of its last task; infinite if it does not end there. */
  double arrival(int robot) {
    Point goal = goal(robot);
    int row = rows.size();
    while (row > 0 && distance(place(robot, row - 1), goal) <= ARRIVED) {
      row--;
    }
    return row == rows.size() ? Double.POSITIVE_INFINITY : row * Plant.TRACE_STEP;
  }

  /** Whether a robot could stand at its goal beside where another has ended. */
  boolean isGoalFree(int robot, int other) {
    return distance(goal(robot), place(other, rows.size() - 1))
        >= drive(robot).radius() + drive(other).radius() + cell.clearance();
  }

  /** The time from rest to rest on the straight line to the goal, reaching top speed on the way. */
  double soloTime(int robot) {
    DiffDrive drive = drive(robot);
    return distance(place(robot, 0), goal(robot)) / drive.speed()
        + drive.speed() / drive.acceleration();
  }

  Task.Drive lastTask(int robot) {
    List<Task> tasks = cell.robots().get(robot).tasks();
    return (Task.Drive) tasks.get(tasks.size() - 1);
  }

  static double distance(Point a, Point b) {
    return Math.hypot(a.x() - b.x(), a.y() - b.y());
  }

  private Point goal(int robot) {
    return new Point(lastTask(robot).x(), lastTask(robot).y());
  }

  private Point place(int robot, int row) {
    return new Point(rows.get(row)[3 * robot], rows.get(row)[3 * robot + 1]);
  }

  private DiffDrive drive(int robot) {
    return cell.robots().get(robot).arm().drive().orElseThrow();
  }
}
