package org.armistice.app.dashboard;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.armistice.collision.Shape;
import org.armistice.collision.Solid;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.Vec3;

/** Points, poses and solids as fields of a recording, in metres to five decimals. */
final class GeometryJson {
  private GeometryJson() {}

  static void point(JsonGenerator out, String field, Vec3 point) throws IOException {
    numbers(out, field, point.x(), point.y(), point.z());
  }

  /** The three axes and then the origin. */
  static void pose(JsonGenerator out, String field, Pose pose) throws IOException {
    double[] flat = new double[Pose.SIZE];
    pose.writeTo(flat, 0);
    numbers(out, field, flat);
  }

  static void solids(JsonGenerator out, String field, List<Solid> solids) throws IOException {
    out.writeArrayFieldStart(field);
    for (Solid solid : solids) {
      solid(out, solid.name(), solid.shape(), solid.worldFromSolid());
    }
    out.writeEndArray();
  }

  static void solid(JsonGenerator out, String name, Shape shape, Pose pose) throws IOException {
    out.writeStartObject();
    out.writeStringField("name", name);
    out.writeStringField(
        "shape",
        shape instanceof Shape.Box ? "box" : shape instanceof Shape.Sphere ? "sphere" : "cylinder");
    point(out, "half", shape.halfExtents());
    pose(out, "pose", pose);
    out.writeEndObject();
  }

  private static void numbers(JsonGenerator out, String field, double... values)
      throws IOException {
    out.writeArrayFieldStart(field);
    for (double value : values) {
      if (value == (int) value) {
        out.writeNumber((int) value);
      } else {
        out.writeNumber(Math.round(value * 1e5) / 1e5);
      }
    }
    out.writeEndArray();
  }
}
