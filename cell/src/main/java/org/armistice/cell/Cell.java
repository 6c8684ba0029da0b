package org.armistice.cell;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.armistice.collision.Solid;

/**
 * A loaded and validated cell file.
 *
 * @param fingerprint a digest of everything that daemons of one run must agree on
 * @param clearance the least distance between a robot and any other robot or obstacle
 * @param gripTime how long a tool holds still to grip or release
 * @param objects the objects where they lie at the start
 */
public record Cell(
    String name,
    String fingerprint,
    double clearance,
    double gripTime,
    OptionalDouble tableHeight,
    List<Solid> obstacles,
    List<Solid> objects,
    List<Robot> robots,
    MpcSettings mpc,
    SafetySettings safety,
    SimulationSettings simulation) {

  public Cell {
    obstacles = List.copyOf(obstacles);
    objects = List.copyOf(objects);
    robots = List.copyOf(robots);
  }

  /** The same scene with other robots or tasks, under other conditions. */
  public Cell with(List<Robot> otherRobots, SimulationSettings conditions) {
    return new Cell(
        name,
        fingerprint,
        clearance,
        gripTime,
        tableHeight,
        obstacles,
        objects,
        otherRobots,
        mpc,
        safety,
        conditions);
  }

  public Optional<Robot> robot(String robotName) {
    return robots.stream().filter(robot -> robot.name().equals(robotName)).findFirst();
  }
}
