package org.armistice.benchmarks.jobs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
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
    List<Robot> robots =
        cell.robots().stream()
            .map(robot -> robot.withTasks(tasks.getOrDefault(robot.name(), List.of())))
            .toList();
    return new Simulation(cell.with(robots, cell.simulation()), 0, (time, row) -> {}).run();
  }

  /**
   * Whenever robots are free, the one whose tool is nearest to a job that it can do takes that job.
   * A robot counts as free from its last grip on, so that it loses no time.
   */
  RunReport byFreeTool() {
    Set<Job> left = new LinkedHashSet<>(objects.keySet());
    return new Simulation(cell, 0, (time, row) -> {}).run(running -> handOut(running, left));
  }

  private void handOut(Coordinator coordinator, Set<Job> left) {
    record Pair(String robot, Job job, double distance) {}
    List<Pair> pairs = new ArrayList<>();
    for (CellView.RobotView view : coordinator.view().robots()) {
      if (view.tasksLeft() <= (view.activity() == CellView.Activity.GRIPPING ? 1 : 0)) {
        Robot robot = cell.robot(view.name()).orElseThrow();
        Vec3 tool = robot.arm().worldFromTool(view.joints()).origin();
        objects.forEach(
            (job, object) -> {
              if (left.contains(job) && able(job).contains(robot)) {
                pairs.add(new Pair(view.name(), job, tool.distanceTo(object.gripPoint())));
              }
            });
      }
    }
    pairs.sort(Comparator.comparingDouble(Pair::distance));
    Set<String> served = new HashSet<>();
    for (Pair pair : pairs) {
      if (left.contains(pair.job()) && served.add(pair.robot())) {
        left.remove(pair.job());
        try {
          coordinator.work().tasks().add(pair.robot(), tasks(pair.job()));
        } catch (Objection full) {
          throw new IllegalStateException(full);
        }
      }
    }
  }

  private List<Robot> able(Job job) {
    return able.getOrDefault(job, List.of());
  }

  private static List<Task> tasks(Job job) {
    return List.of(new Task.Pick(job.pick()), new Task.Place(job.place()));
  }
}
