package org.armistice.app.dashboard;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.armistice.cell.Cell;
import org.armistice.cell.Robot;
import org.armistice.collision.MovingObstacle;
import org.armistice.kinematics.Capsule;
import org.armistice.kinematics.Joint;
import org.armistice.kinematics.Link;
import org.armistice.kinematics.RobotModel;
import org.armistice.kinematics.Vec3;

/** The entry that opens a chapter: what never changes in a run, so that no cell file is needed. */
final class SceneJson {
  private static final int MAX_TARGETS = 16;

  private SceneJson() {}

  static void write(JsonGenerator out, Cell cell) throws IOException {
    out.writeStartObject();
    out.writeStringField("type", "scene");
    out.writeNumberField("version", Recorder.VERSION);
    out.writeStringField("name", cell.name());
    out.writeNumberField("clearance", cell.clearance());
    out.writeNumberField("margin", cell.mpc().margin());
    out.writeNumberField("farthestGap", Gaps.farthest(cell));
    if (cell.tableHeight().isPresent()) {
      out.writeNumberField("table", cell.tableHeight().getAsDouble());
    }
    out.writeArrayFieldStart("tracks");
    for (MovingObstacle obstacle : cell.moving()) {
      write(out, obstacle.path().stream().map(MovingObstacle.Waypoint::centre).toList());
    }
    out.writeEndArray();
    out.writeFieldName("targets");
    write(out, cell.robots().stream().flatMap(SceneJson::targets).toList());
    List<RobotModel> models = new ArrayList<>();
    out.writeArrayFieldStart("robots");
    for (Robot robot : cell.robots()) {
      if (!models.contains(robot.arm().model())) {
        models.add(robot.arm().model());
      }
      out.writeStartObject();
      out.writeStringField("name", robot.name());
      out.writeNumberField("model", models.indexOf(robot.arm().model()));
      GeometryJson.pose(out, "base", robot.arm().worldFromBase());
      out.writeEndObject();
    }
    out.writeEndArray();
    out.writeArrayFieldStart("models");
    for (RobotModel model : models) {
      write(out, model);
    }
    out.writeEndArray();
    out.writeEndObject();
  }

  /** Where a robot will go, so that the camera can leave room for it. */
  private static Stream<Vec3> targets(Robot robot) {
    return robot.tasks().stream()
        .flatMap(task -> RobotStatus.target(task, robot.arm()).stream())
        .distinct()
        .limit(MAX_TARGETS);
  }

  private static void write(JsonGenerator out, List<Vec3> points) throws IOException {
    out.writeStartArray();
    for (Vec3 point : points) {
      out.writeStartObject();
      GeometryJson.point(out, "at", point);
      out.writeEndObject();
    }
    out.writeEndArray();
  }

  private static void write(JsonGenerator out, RobotModel model) throws IOException {
    out.writeStartObject();
    out.writeStringField("name", model.name());
    GeometryJson.pose(out, "tip", model.lastJointFromTip());
    out.writeArrayFieldStart("joints");
    for (Joint joint : model.joints()) {
      out.writeStartObject();
      out.writeBooleanField("slides", joint.kind() == Joint.Kind.PRISMATIC);
      GeometryJson.pose(out, "pose", joint.parentFromJoint());
      GeometryJson.point(out, "axis", joint.axis());
      out.writeEndObject();
    }
    out.writeEndArray();
    out.writeArrayFieldStart("capsules");
    for (Link link : model.links()) {
      for (Capsule capsule : link.capsules()) {
        out.writeStartObject();
        out.writeNumberField("frame", link.frame());
        out.writeBooleanField("tool", link.tool());
        GeometryJson.point(out, "from", capsule.from());
        GeometryJson.point(out, "to", capsule.to());
        out.writeNumberField("radius", capsule.radius());
        out.writeEndObject();
      }
    }
    out.writeEndArray();
    out.writeEndObject();
  }
}
