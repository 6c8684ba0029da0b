package org.armistice.app.http;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import org.armistice.collision.Face;
import org.armistice.collision.Shape;
import org.armistice.collision.Solid;
import org.armistice.coordinator.News;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.Vec3;

/** Tasks, jobs and solids as the API writes them. */
final class WorkJson {
  private WorkJson() {}

  /**
   * The answer to added tasks. It is stored with its key, so it does not grow with their number.
   */
  static ObjectNode added(String robot, int first, int count) {
    return object().put("robot", robot).put("first_id", first).put("last_id", first + count - 1);
  }

  static ObjectNode of(News.OfTask task) {
    ObjectNode json = object().put("robot", task.robot()).put("id", task.number());
    json.put("task", task.task().describe()).put("state", word(task.stage()));
    task.waitsFor().forEach(json.putArray("waits_for")::add);
    return json;
  }

  static ObjectNode of(News.OfJob job) {
    ObjectNode json = object().put("id", job.number()).put("pick", job.job().pick());
    json.set("place", of(job.job().place()));
    json.put("state", word(job.stage())).put("robot", job.robot().orElse(null));
    job.waitsFor().forEach(json.putArray("waits_for")::add);
    return json;
  }

  /** In the cell file's form. */
  static ObjectNode of(Solid solid) {
    ObjectNode json = object().put("name", solid.name());
    if (solid.shape() instanceof Shape.Box box) {
      json.set("box", of(box.size()));
    } else if (solid.shape() instanceof Shape.Cylinder cylinder) {
      json.putObject("cylinder").put("radius", cylinder.radius()).put("length", cylinder.length());
    } else if (solid.shape() instanceof Shape.Sphere sphere) {
      json.put("sphere", sphere.radius());
    }
    json.set("xyz", of(solid.worldFromSolid().origin()));
    json.set("rpy", of(rollPitchYaw(solid.worldFromSolid())));
    if (solid.face() != Face.TOP) {
      json.put("grip", word(solid.face()).replace('_', '-'));
    }
    return json;
  }

  static Response.Event event(News news) {
    if (news instanceof News.OfTask task) {
      return Response.Event.of("task", of(task));
    } else if (news instanceof News.OfJob job) {
      return Response.Event.of("job", of(job));
    }
    News.OfSolid solid = (News.OfSolid) news;
    return Response.Event.of(
        (solid.obstacle() ? "obstacle" : "object") + (solid.added() ? "_added" : "_removed"),
        of(solid.solid()));
  }

  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private static Vec3 rollPitchYaw(Pose pose) {
    double level = Math.hypot(pose.xAxis().x(), pose.xAxis().y());
    double pitch = Math.atan2(-pose.xAxis().z(), level);
    // With x upright, roll and yaw turn about one axis, and the yaw takes it all.
    return level < 1e-9
        ? new Vec3(0, pitch, Math.atan2(-pose.yAxis().x(), pose.yAxis().y()))
        : new Vec3(Math.atan2(pose.yAxis().z(), pose.zAxis().z()), pitch, pose.yaw());
  }

  private static ArrayNode of(Vec3 vector) {
    // Adding zero turns -0.0 into 0.0.
    return object().arrayNode().add(vector.x() + 0.0).add(vector.y() + 0.0).add(vector.z() + 0.0);
  }

  private static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }
}
