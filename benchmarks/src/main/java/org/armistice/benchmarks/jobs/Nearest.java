package org.armistice.benchmarks.jobs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.armistice.app.simulation.Simulation;
import org.armistice.cell.Cell;
import org.armistice.cell.Job;
import org.armistice.cell.Robot;
import org.armistice.cell.Task;
import org.armistice.collision.Solid;
import org.armistice.coordinator.CellView;
import org.armistice.coordinator.Coordinator;
import org.armistice.coordinator.Objection;
import org.armistice.coordinator.RunReport;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Vec3;

/** The peers of the coordinator's assignment: two ways to give each job to a robot near it. */
final class Nearest {
  private final Cell cell;
  private final Map<Job, Solid> objects = new LinkedHashMap<>();
  private final Map<Job, List<Robot>> able = new HashMap<>();

  Nearest(Cell scene) {
    cell = scene.with(scene.obstacles(), scene.objects(), List.of());
    for (Job job : scene.jobs()) {
      Solid object =
          scene.objects().stream().filter(o -> o.name().equals(job.pick())).findAny().orElseThrow();
      objects.put(job, object);
      able.put(
          job,
          scene.robots().stream().filter(robot -> JobScenes.reaches(robot, object, job)).toList());
    }
  }

  /** Each job goes, in order, to the able robot whose base is nearest its object. */
  RunReport byBase() {
    Map<String, List<Task>> tasks = new HashMap<>();
    objects.forEach(
        (job, object) -> {
          Robot nearest =
              Collections.min(
                  able(job),
                  Comparator.comparingDouble(
                      robot -> JobScenes.base(robot).distanceTo(object.gripPoint())));
          tasks.computeIfAbsent(nearest.name(), name -> new ArrayList<>()).addAll(tasks(job));
        });
    return simulation(tasks).run();
  }

  /**
   * Whenever robots are free, the one whose tool is nearest to a job that it can do takes that job.
   * A robot counts as free from its last grip on, so that it loses no time.
   */
  RunReport byFreeTool() {
    Set<Job> left = new LinkedHashSet<>(objects.keySet());
    Map<Robot, JointVector> homes = new LinkedHashMap<>();
    cell.robots().forEach(robot -> homes.put(robot, robot.home()));
    Map<String, List<Task>> first = handOut(homes, left);
    return simulation(first).run(running -> feed(running, left));
  }

  private void feed(Coordinator coordinator, Set<Job> left) {
    Map<Robot, JointVector> free = new LinkedHashMap<>();
    for (CellView.RobotView view : coordinator.view().robots()) {
      if (view.tasksLeft() <= (view.activity() == CellView.Activity.GRIPPING ? 1 : 0)) {
        free.put(cell.robot(view.name()).orElseThrow(), view.joints());
      }
    }
    try {
      for (Map.Entry<String, List<Task>> given : handOut(free, left).entrySet()) {
        coordinator.work().tasks().add(given.getKey(), given.getValue());
      }
    } catch (Objection full) {
      throw new IllegalStateException(full);
    }
  }

  private Map<String, List<Task>> handOut(Map<Robot, JointVector> free, Set<Job> left) {
    record Pair(String robot, Job job, double distance) {}
    List<Pair> pairs = new ArrayList<>();
    free.forEach(
        (robot, joints) -> {
          Vec3 tool = robot.arm().worldFromTool(joints).origin();
          objects.forEach(
              (job, object) -> {
                if (able(job).contains(robot)) {
                  pairs.add(new Pair(robot.name(), job, tool.distanceTo(object.gripPoint())));
                }
              });
        });
    pairs.sort(Comparator.comparingDouble(Pair::distance));
    Map<String, List<Task>> given = new LinkedHashMap<>();
    for (Pair pair : pairs) {
      if (!given.containsKey(pair.robot()) && left.remove(pair.job())) {
        given.put(pair.robot(), tasks(pair.job()));
      }
    }
    return given;
  }

  private Simulation simulation(Map<String, List<Task>> tasks) {
    List<Robot> robots =
        cell.robots().stream()
            .map(robot -> robot.withTasks(tasks.getOrDefault(robot.name(), List.of())))
            .toList();
    return new Simulation(cell.with(robots, cell.simulation()), 0, (time, row) -> {});
  }

  private List<Robot> able(Job job) {
    return able.getOrDefault(job, List.of());
  }

  private static List<Task> tasks(Job job) {
    return List.of(new Task.Pick(job.pick()), new Task.Place(job.place()));
  }
}
