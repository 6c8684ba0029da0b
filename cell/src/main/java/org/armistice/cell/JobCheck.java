package org.armistice.cell;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.armistice.collision.Solid;
import org.armistice.kinematics.ToolTarget;
import org.armistice.kinematics.Vec3;

/** Goes through jobs in order, and reports those that no robot could ever do. */
final class JobCheck {
  private static final Key<String> PICK = Key.required("pick", Form.TEXT, "The object to move.");
  private static final Key<Vec3> PLACE =
      Key.required("place", SolidKeys.POINT, "Where its centre goes: [x, y, z].");
  static final Form<Job> FORM =
      Section.making(f -> new Job(f.get(PICK), f.get(PLACE)), PICK, PLACE);

  private final List<Robot> robots;
  private final Whereabouts whereabouts;
  private final Map<String, Reach> reaches = new HashMap<>();
  private final Map<String, Job> lastJobs = new HashMap<>();

  JobCheck(List<Robot> robots, Whereabouts whereabouts) {
    this.robots = robots.stream().filter(Job::suits).toList();
    this.whereabouts = whereabouts;
  }

  /** Takes account of a job that was accepted earlier. */
  void after(Job job) {
    lastJobs.put(job.pick(), job);
  }

  /** The jobs that could be read, with names resolved. */
  List<Job> check(List<Form.Item<Job>> written) {
    List<Job> jobs = new ArrayList<>();
    for (Form.Item<Job> item : written) {
      Optional<Solid> object =
          item.value()
              .filter(job -> !item.entry().problems().full())
              .flatMap(job -> whereabouts.names().resolve(item.entry(), job.pick()))
              .flatMap(whereabouts::object);
      if (object.isPresent()) {
        Job job = new Job(object.get().name(), item.value().orElseThrow().place());
        flaw(job, object.get()).ifPresent(item.entry()::report);
        after(job);
        jobs.add(job);
      }
    }
    return jobs;
  }

  private Optional<String> flaw(Job job, Solid object) {
    String name = object.name();
    double depth = whereabouts.depth(job.placed(object));
    if (robots.isEmpty()) {
      return Optional.of("no robot can take a job: that needs a tool, and a planner that picks.");
    } else if (depth > Whereabouts.SINKING) {
      return Optional.of(
          name + " would be " + Spelling.number(depth) + " m under the table. Raise the target.");
    }
    Job before = lastJobs.get(name);
    List<ToolTarget> from =
        Stream.concat(
                Stream.of(before == null ? object : before.placed(object)),
                whereabouts.placedByOthers("", object))
            .map(Solid::grip)
            .toList();
    ToolTarget to = job.placed(object).grip();
    Predicate<Robot> picks = robot -> from.stream().anyMatch(reach(robot)::reaches);
    if (nearestFirst(to).anyMatch(robot -> reach(robot).reaches(to) && picks.test(robot))) {
      return Optional.empty();
    } else if (robots.stream().noneMatch(picks)) {
      return Optional.of(outOfReach(name, from.get(0)));
    } else if (robots.stream().noneMatch(robot -> reach(robot).reaches(to))) {
      return Optional.of(outOfReach("the place for " + name, to));
    }
    return Optional.of(
        "no robot reaches both "
            + name
            + " and its place. Make it two jobs, by way of a point that two robots reach.");
  }

  private String outOfReach(String what, ToolTarget target) {
    Robot nearest = nearestFirst(target).findFirst().orElseThrow();
    return "no robot reaches %s. %s is nearest: %s"
        .formatted(what, nearest.name(), reach(nearest).explain(target));
  }

  private Stream<Robot> nearestFirst(ToolTarget target) {
    return robots.stream()
        .sorted(
            Comparator.comparingDouble(
                robot -> robot.arm().worldFromBase().origin().distanceTo(target.position())));
  }

  private Reach reach(Robot robot) {
    return reaches.computeIfAbsent(robot.name(), name -> new Reach(robot.arm(), robot.home()));
  }
}
