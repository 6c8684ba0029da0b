package org.armistice.cell;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.armistice.collision.Body;
import org.armistice.collision.Solid;
import org.armistice.collision.Spacing;
import org.armistice.collision.Survey;
import org.armistice.kinematics.Arm;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.ToolTarget;
import org.armistice.kinematics.Vec3;

/**
 * Goes through one robot's tasks in order, and reports those that could never be done. A target
 * that is only obstructed is no error: the obstruction may leave.
 */
final class TaskCheck {
  private static final int YAWS = 12;

  private final String robot;
  private final Optional<Arm> arm;
  private final Optional<JointVector> home;
  private final Optional<Reach> reach;
  private final Whereabouts whereabouts;
  private final Map<String, Solid> placed = new HashMap<>();
  private Optional<String> held = Optional.empty();

  /** After a task that could not be read, nobody knows what the tool holds. */
  private boolean heldIsKnown = true;

  /** Without the arm or the home, which were refused, the checks that need them are left out. */
  TaskCheck(String robot, Optional<Arm> arm, Optional<JointVector> home, Whereabouts whereabouts) {
    this.robot = robot;
    this.arm = arm;
    this.home = home;
    this.whereabouts = whereabouts;
    reach = arm.map(known -> new Reach(known, home.orElse(JointVector.filled(known.joints(), -1))));
  }

  /** Takes account of tasks that were accepted earlier. */
  void after(List<Task> accepted) {
    accepted.forEach(this::carryOut);
  }

  /** The tasks that could be read, with homes and names resolved. */
  List<Task> check(List<Form.Item<Task>> written) {
    List<Task> tasks = new ArrayList<>();
    for (Form.Item<Task> item : written) {
      if (item.value().isEmpty() || item.entry().problems().full()) {
        heldIsKnown = false;
      } else {
        Task task = check(item.entry(), item.value().get());
        carryOut(task);
        tasks.add(task);
      }
    }
    return tasks;
  }

  private Task check(Entry entry, Task task) {
    if (task.speed() < 1 && arm.flatMap(Arm::drive).isPresent()) {
      entry.report(
          robot + " is a diff-drive robot, and its tasks take no speed. Set its limits instead.");
    }
    if (TaskKeys.goesHome(task)) {
      return home.<Task>map(q -> new Task.MoveJoints(q, task.speed())).orElse(task);
    } else if (arm.flatMap(Arm::drive).isPresent()) {
      if (!(task instanceof Task.Drive
          || task instanceof Task.MoveJoints
          || task instanceof Task.Wait)) {
        entry.report(
            robot
                + " is a diff-drive robot, and cannot "
                + task.describe()
                + ". Its tasks are drive, wait, move: home and move: {joints: [x, y, heading]}.");
      } else if (task instanceof Task.MoveJoints move) {
        RobotKeys.posture(entry, arm.orElseThrow().model(), move.joints());
      }
    } else if (task instanceof Task.Drive && arm.isPresent()) {
      entry.report(robot + " is an arm, and cannot drive. That takes model: diff-drive.");
    } else if (task instanceof Task.Pick pick) {
      return checkPick(entry, pick);
    } else if (task instanceof Task.Place place) {
      checkPlace(entry, place);
    } else if (task instanceof Task.MoveTool move) {
      checkTarget(entry, List.of(move.target()), whereabouts.depth(move.xyz()), task.describe());
    } else if (task instanceof Task.Follow follow && arm.isPresent()) {
      checkPath(entry, arm.get(), follow.points());
    } else if (task instanceof Task.MoveJoints move && arm.isPresent()) {
      RobotKeys.posture(entry, arm.get().model(), move.joints())
          .map(q -> whereabouts.depth(arm.get().worldFromTool(q).origin()))
          .filter(depth -> depth > 0)
          .ifPresent(depth -> underTable(entry, "move to these joint angles", "the tool", depth));
    }
    return task;
  }

  /** Reports the first point that the arm cannot take. */
  private void checkPath(Entry task, Arm known, List<JointVector> points) {
    Body body = new Body(robot, known, Optional.empty());
    Survey survey = new Survey(body, whereabouts.table(), new Spacing(0, 0), Optional.empty());
    for (int i = 0; i < points.size(); i++) {
      Entry point = pointOf(task, i);
      if (RobotKeys.posture(point, known.model(), points.get(i)).isEmpty()) {
        return;
      }
      double depth = whereabouts.depth(known.worldFromTool(points.get(i)).origin());
      if (depth > 0) {
        underTable(point, "pass point " + (i + 1) + " of this path", "the tool", depth);
        return;
      }
      if (!survey.isClear(points.get(i).toArray(), 0)) {
        String other = survey.culprit().equals(robot) ? "itself" : "the table";
        point.report(
            robot
                + " cannot pass point "
                + (i + 1)
                + " of this path: it would touch "
                + other
                + ".");
        return;
      }
    }
  }

  private static Entry pointOf(Entry task, int index) {
    if (task.node() instanceof Node.Mapping keys) {
      for (Node.Member member : keys.members()) {
        Entry path = task.member(member, "follow");
        if (path.node() instanceof Node.Sequence list && index < list.items().size()) {
          return path.item(index, list.items().get(index));
        }
      }
    }
    return task;
  }

  private void carryOut(Task task) {
    if (task instanceof Task.Pick pick) {
      held = Optional.of(pick.object());
      heldIsKnown = true;
    } else if (task instanceof Task.Place place) {
      heldAt(place.xyz()).ifPresent(object -> placed.put(object.name(), object));
      held = Optional.empty();
      heldIsKnown = true;
    }
  }

  private Task checkPick(Entry entry, Task.Pick pick) {
    if (heldIsKnown && held.isPresent()) {
      entry.report(
          robot
              + " cannot pick "
              + pick.object()
              + " while it holds "
              + held.get()
              + ". Place that first.");
    }
    if (arm.isPresent() && !arm.get().model().hasTool()) {
      entry.report(
          robot
              + " has no tool to pick with. Give it one, as in tool: {length: 0.12, radius: 0.03}.");
    }
    Optional<String> name = whereabouts.names().resolve(entry, pick.object());
    Optional<Solid> object =
        name.flatMap(whereabouts::object).map(first -> placed.getOrDefault(first.name(), first));
    if (object.isPresent() && reach.isPresent()) {
      ToolTarget grip = object.get().grip();
      boolean turned = placed.containsKey(object.get().name());
      if ((turned ? gripsAtAnyYaw(object.get()) : Stream.of(grip)).noneMatch(reach.get()::reaches)
          && whereabouts
              .placedByOthers(robot, object.get())
              .flatMap(TaskCheck::gripsAtAnyYaw)
              .noneMatch(reach.get()::reaches)) {
        entry.report(
            robot + " cannot reach " + object.get().name() + ": " + reach.get().explain(grip));
      }
    }
    return new Task.Pick(name.orElse(pick.object()), pick.speed());
  }

  /** A placed object has whatever yaw suited the arm that placed it. */
  private static Stream<ToolTarget> gripsAtAnyYaw(Solid object) {
    return IntStream.range(0, YAWS)
        .mapToObj(turn -> withYaw(object, 2 * Math.PI * turn / YAWS).grip())
        .distinct();
  }

  private static Solid withYaw(Solid object, double yaw) {
    return object.at(Pose.of(object.worldFromSolid().origin(), new Vec3(0, 0, yaw)));
  }

  private void checkPlace(Entry entry, Task.Place place) {
    Vec3 centre = place.xyz();
    if (heldIsKnown && held.isEmpty()) {
      entry.report(robot + " holds nothing to place. Add a pick before this.");
    }
    Optional<Solid> object = heldIsKnown ? heldAt(centre) : Optional.empty();
    if (object.isPresent()) {
      double depth = whereabouts.depth(object.get());
      String action =
          new Task.Place(centre).describe().replaceFirst("place", "place " + object.get().name());
      if (depth > Whereabouts.SINKING) {
        underTable(entry, action, "its bottom", depth);
      } else {
        checkTarget(
            entry,
            place
                .yaw()
                .map(yaw -> List.of(withYaw(object.get(), yaw).grip()))
                .orElseGet(() -> gripsAtAnyYaw(object.get()).toList()),
            0,
            action);
      }
    }
  }

  private void checkTarget(Entry entry, List<ToolTarget> choices, double depth, String action) {
    if (depth > 0) {
      underTable(entry, action, "the tool", depth);
    } else if (reach.isPresent() && choices.stream().noneMatch(reach.get()::reaches)) {
      entry.report(
          robot
              + " cannot reach far enough to "
              + action
              + ": "
              + reach.get().explain(choices.get(0)));
    }
  }

  private void underTable(Entry entry, String action, String what, double depth) {
    entry.report(
        robot
            + " cannot "
            + action
            + ": "
            + what
            + " would be "
            + Spelling.number(depth)
            + " m under the table. Raise the target.");
  }

  private Optional<Solid> heldAt(Vec3 centre) {
    return held.flatMap(whereabouts::object).map(object -> Whereabouts.movedTo(object, centre));
  }
}
