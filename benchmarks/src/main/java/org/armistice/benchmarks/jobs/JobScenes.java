package org.armistice.benchmarks.jobs;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.armistice.cell.Cell;
import org.armistice.cell.Job;
import org.armistice.cell.Robot;
import org.armistice.collision.Body;
import org.armistice.collision.Shape;
import org.armistice.collision.Solid;
import org.armistice.kinematics.InverseKinematics;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.ToolTarget;
import org.armistice.kinematics.Vec3;

/** Gives the robots of a cell random jobs in place of their tasks. */
final class JobScenes {
  private static final Shape CUBE = new Shape.Box(new Vec3(0.035, 0.035, 0.035));

  /** Spots keep this far from each other, and this far from a base. */
  private static final double APART = 0.1;

  private static final double FROM_BASE = 0.25;

  /** Spots lie up to this far outside the rectangle round the bases. */
  private static final double BORDER = 0.3;

  private static final int MOST_DRAWS = 100_000;

  private JobScenes() {}

  /** Picks and places are drawn evenly, and a pair is kept if some robot reaches both. */
  static Cell draw(Cell layout, int jobsARobot, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Robot> idle = layout.robots().stream().map(robot -> robot.withTasks(List.of())).toList();
    Cell empty = layout.with(idle, layout.simulation());
    List<Solid> objects = new ArrayList<>();
    List<Job> jobs = new ArrayList<>();
    List<Vec3> taken = new ArrayList<>();
    for (int draw = 0; draw < MOST_DRAWS && jobs.size() < jobsARobot * idle.size(); draw++) {
      Vec3 pick = spot(layout, random);
      Vec3 place = spot(layout, random);
      Solid object = new Solid("o" + (jobs.size() + 1), CUBE, Pose.translation(pick));
      Job job = new Job(object.name(), place);
      if (pick.distanceTo(place) > APART
          && Stream.of(pick, place).allMatch(spot -> isFree(spot, taken, idle))
          && idle.stream().anyMatch(robot -> reaches(robot, object, job))) {
        objects.add(object);
        jobs.add(job);
        taken.addAll(List.of(pick, place));
      }
    }
    return empty.with(layout.obstacles(), objects, jobs);
  }

  /** Whether a robot can do a job, by a search of all its shapes. */
  static boolean reaches(Robot robot, Solid object, Job job) {
    Body body = new Body(robot.name(), robot.arm(), Optional.empty());
    List<ToolTarget> grips = List.of(object.grip(), job.placed(object).grip());
    if (grips.stream()
        .anyMatch(grip -> grip.position().distanceTo(body.shoulder()) > body.reach())) {
      return false;
    }
    InverseKinematics inverse = new InverseKinematics(robot.arm());
    Predicate<ToolTarget> reached =
        point ->
            inverse.solve(point, robot.home()).isPresent()
                || !inverse.solutions(point, robot.home()).isEmpty();
    return grips.stream().allMatch(reached);
  }

  static Vec3 base(Robot robot) {
    return robot.arm().worldFromBase().origin();
  }

  private static boolean isFree(Vec3 spot, List<Vec3> taken, List<Robot> robots) {
    return taken.stream().allMatch(other -> other.distanceTo(spot) > APART)
        && robots.stream().allMatch(robot -> base(robot).distanceTo(spot) > FROM_BASE);
  }

  private static Vec3 spot(Cell layout, SplittableRandom random) {
    return new Vec3(
        coordinate(layout, Vec3::x, random),
        coordinate(layout, Vec3::y, random),
        layout.tableHeight().orElseThrow() + CUBE.halfExtents().z());
  }

  private static double coordinate(
      Cell layout, ToDoubleFunction<Vec3> axis, SplittableRandom random) {
    DoubleSummaryStatistics bases =
        layout.robots().stream().map(JobScenes::base).mapToDouble(axis).summaryStatistics();
    return random.nextDouble(bases.getMin() - BORDER, bases.getMax() + BORDER);
  }
}
