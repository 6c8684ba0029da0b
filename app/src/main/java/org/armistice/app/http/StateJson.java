package org.armistice.app.http;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import org.armistice.cell.Task;
import org.armistice.collision.Load;
import org.armistice.coordinator.CellView;

/** A cell's state as the API writes it. */
final class StateJson {
  private StateJson() {}

  static ObjectNode of(CellView view) {
    ObjectNode state = JsonNodeFactory.instance.objectNode();
    state.put("time", view.time()).put("round", view.round());
    state.put("ready", view.ready()).put("done", view.done()).put("deadlocks", view.deadlocks());
    ObjectNode robots = state.putObject("robots");
    view.robots().forEach(robot -> write(robot, robots.putObject(robot.name())));
    return state;
  }

  private static void write(CellView.RobotView robot, ObjectNode json) {
    ArrayNode joints = json.putArray("joints");
    for (int j = 0; j < robot.joints().size(); j++) {
      joints.add(robot.joints().get(j));
    }
    json.put("tasks_done", robot.tasksDone()).put("tasks_left", robot.tasksLeft());
    json.put("task", robot.task().map(Task::describe).orElse(null));
    json.put("activity", robot.activity().name().toLowerCase(Locale.ROOT));
    json.put("linked", robot.linked()).put("gamma", robot.gamma());
    json.put("holds", robot.load().map(Load::name).orElse(null));
    robot.waitsFor().forEach(json.putArray("waits_for")::add);
  }
}
