package org.armistice.app.http;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.armistice.cell.Task;
import org.armistice.collision.Load;
import org.armistice.coordinator.CellView;

/** A cell's state as the API writes it. */
final class StateJson {
  private StateJson() {}

  static ObjectNode of(CellView view) {
    ObjectNode state = summary(view).put("time", view.time()).put("round", view.round());
    state.put("jobs_queued", view.jobsQueued());
    ObjectNode robots = state.putObject("robots");
    view.robots().forEach(robot -> write(robot, robots.putObject(robot.name())));
    state.putArray("objects").addAll(view.objects().stream().map(WorkJson::of).toList());
    state.putArray("obstacles").addAll(view.obstacles().stream().map(WorkJson::of).toList());
    return state;
  }

  /** What seldom changes of the cell. */
  static ObjectNode summary(CellView view) {
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("ready", view.ready());
    return json.put("done", view.done()).put("deadlocks", view.deadlocks());
  }

  /** What seldom changes of a robot. */
  static ObjectNode activity(CellView.RobotView robot) {
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("robot", robot.name());
    json.put("activity", WorkJson.word(robot.activity()));
    robot.waitsFor().forEach(json.putArray("waits_for")::add);
    return json;
  }

  private static void write(CellView.RobotView robot, ObjectNode json) {
    ArrayNode joints = json.putArray("joints");
    for (int j = 0; j < robot.joints().size(); j++) {
      joints.add(robot.joints().get(j));
    }
    json.put("tasks_done", robot.tasksDone()).put("tasks_left", robot.tasksLeft());
    json.put("task", robot.task().map(Task::describe).orElse(null));
    json.put("activity", WorkJson.word(robot.activity()));
    json.put("linked", robot.linked()).put("gamma", robot.gamma());
    json.put("holds", robot.load().map(Load::name).orElse(null));
    robot.waitsFor().forEach(json.putArray("waits_for")::add);
  }
}
