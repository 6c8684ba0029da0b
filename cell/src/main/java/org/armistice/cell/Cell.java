package org.armistice.cell;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.armistice.collision.MovingObstacle;
import org.armistice.collision.Solid;

/**
 * A loaded and validated cell file.
 *
 * @param fingerprint a digest of everything that daemons of one run must agree on
 * @param clearance the least distance between a robot and any other robot or obstacle
 * @param gripTime how long a tool holds still to grip or release
 * @param obstacles those that stand still
 * @param moving the obstacles with a path, whose times count from the start of the run
 * @param objects the objects where they lie at the start
 */
public record Cell(
    String name,
    String fingerprint,
    double clearance,
    double gripTime,
    OptionalDouble tableHeight,
    List<Solid> obstacles,
    List<MovingObstacle> moving,
    List<Solid> objects,
    List<Robot> robots,
    Optional<Carry> carry,
    List<Job> jobs,
    MpcSettings mpc,
    FixedPathSettings fixedPath,
    FabricsSettings fabrics,
    SafetySettings safety,
    SimulationSettings simulation) {

  public Cell {
    obstacles = List.copyOf(obstacles);
    moving = List.copyOf(moving);
    objects = List.copyOf(objects);
    robots = List.copyOf(robots);
    jobs = List.copyOf(jobs);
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
        moving,
        objects,
        otherRobots,
        carry,
        jobs,
        mpc,
        fixedPath,
        fabrics,
        safety,
        conditions);
  }

  /** The same robots among other things, with other jobs. */
  public Cell with(List<Solid> otherObstacles, List<Solid> otherObjects, List<Job> otherJobs) {
    return new Cell(
        name,
        fingerprint,
        clearance,
        gripTime,
        tableHeight,
        otherObstacles,
        moving,
        otherObjects,
        robots,
        carry,
        otherJobs,
        mpc,
        fixedPath,
        fabrics,
        safety,
        simulation);
  }

  /** The group that a robot carries in, if any. */
  public Optional<Carry> carryOf(String robotName) {
    return carry.filter(group -> group.robots().contains(robotName));
  }

  public Optional<Robot> robot(String robotName) {
    return robots.stream().filter(robot -> robot.name().equals(robotName)).findFirst();
  }
}
