package org.armistice.urdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.armistice.kinematics.InvalidRobotException;
import org.armistice.kinematics.Vec3;

/** Reads the faces of a Wavefront OBJ file. Its materials are not opened. */
final class ObjFormat {
  private ObjFormat() {}

  static Mesh parse(Path file, byte[] content) throws InvalidRobotException {
    Mesh.Builder mesh = new Mesh.Builder(file.toString());
    List<Vec3> vertices = new ArrayList<>();
    for (TextLines line = new TextLines(file, new String(content, ISO_8859_1)); line.advance(); ) {
      switch (line.keyword()) {
        case "v" -> vertices.add(line.point());
        case "f" -> mesh.add(face(line, vertices));
        case "surf" -> throw line.error("free-form surfaces are not read. Export polygons.");
        default -> {}
      }
    }
    return mesh.build();
  }

  /** A corner is v, v/vt, v//vn or v/vt/vn. A negative v counts back from the latest vertex. */
  private static List<Vec3> face(TextLines line, List<Vec3> vertices) throws InvalidRobotException {
    List<Vec3> polygon = new ArrayList<>();
    for (String word : line.words()) {
      int number = (int) line.number(word.split("/", -1)[0]);
      int index = number < 0 ? vertices.size() + number : number - 1;
      if (index < 0 || index >= vertices.size()) {
        throw line.error("there is no vertex " + number + ".");
      }
      polygon.add(vertices.get(index));
    }
    return polygon;
  }
}
