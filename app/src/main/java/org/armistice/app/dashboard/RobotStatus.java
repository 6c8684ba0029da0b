package org.armistice.app.dashboard;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.armistice.cell.Robot;
import org.armistice.cell.Task;
import org.armistice.collision.Load;
import org.armistice.coordinator.CellView;
import org.armistice.kinematics.Arm;
import org.armistice.kinematics.Vec3;
import org.armistice.transport.Directive;

/** The part of a robot's view that seldom changes, and is recorded only when it does. */
record RobotStatus(
    CellView.Activity activity,
    boolean linked,
    Directive.Kind directive,
    int gamma,
    List<String> waitsFor,
    int tasksDone,
    int tasksLeft,
    Optional<Task> task,
    Optional<Load> load) {

  static RobotStatus of(CellView.RobotView robot) {
    return new RobotStatus(
        robot.activity(),
        robot.linked(),
        robot.directive(),
        robot.gamma(),
        robot.waitsFor(),
        robot.tasksDone(),
        robot.tasksLeft(),
        robot.task(),
        robot.load());
  }

  void write(JsonGenerator out, int index, Robot robot) throws IOException {
    out.writeStartObject();
    out.writeNumberField("robot", index);
    out.writeStringField("activity", activity.name().toLowerCase(Locale.ROOT));
    out.writeBooleanField("linked", linked);
    out.writeStringField("directive", directive.name().toLowerCase(Locale.ROOT));
    out.writeNumberField("gamma", gamma);
    out.writeFieldName("waitsFor");
    out.writeArray(waitsFor.toArray(String[]::new), 0, waitsFor.size());
    out.writeNumberField("done", tasksDone);
    out.writeNumberField("left", tasksLeft);
    if (task.isPresent()) {
      writeTask(out, task.get(), robot);
    }
    Optional<Load> held = load.or(robot::load);
    if (held.isPresent()) {
      out.writeFieldName("load");
      GeometryJson.solid(out, held.get().name(), held.get().shape(), held.get().toolFromLoad());
    }
    out.writeEndObject();
  }

  static void writeTask(JsonGenerator out, Task task, Robot robot) throws IOException {
    boolean home = task instanceof Task.MoveJoints move && move.joints().equals(robot.home());
    out.writeStringField("task", home ? "move home" : task.describe());
    Optional<Vec3> target = home ? Optional.empty() : target(task, robot.arm());
    if (target.isPresent()) {
      GeometryJson.point(out, "target", target.get());
    }
  }

  /** Where a task leads, if nothing in the cell shows it already. */
  static Optional<Vec3> target(Task task, Arm arm) {
    if (task instanceof Task.MoveTool move) {
      return Optional.of(move.xyz());
    } else if (task instanceof Task.Place place) {
      return Optional.of(place.xyz());
    } else if (task instanceof Task.MoveLoad move) {
      return Optional.of(move.worldFromObject().origin());
    } else if (task instanceof Task.Drive drive) {
      return Optional.of(new Vec3(drive.x(), drive.y(), 0));
    } else if (task instanceof Task.Follow follow) {
      return Optional.of(arm.worldFromTool(follow.last()).origin());
    } else if (task instanceof Task.MoveJoints move) {
      return Optional.of(arm.worldFromTool(move.joints()).origin());
    }
    return Optional.empty();
  }
}
