package org.armistice.urdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.armistice.kinematics.InvalidRobotException;
import org.armistice.kinematics.Vec3;

/** Reads STL, binary or text. */
final class StlFormat {
  private static final int HEADER_BYTES = 84;
  private static final int TRIANGLE_BYTES = 50;

  private StlFormat() {}

  /** Many binary files begin with "solid" too, so it is their zero bytes that tell them apart. */
  static Mesh parse(Path file, byte[] content) throws InvalidRobotException {
    String text = new String(content, ISO_8859_1);
    ByteBuffer bytes = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
    int zero = text.indexOf(0);
    return content.length >= HEADER_BYTES && zero >= 0 && zero < HEADER_BYTES
        ? binary(file, bytes)
        : text(file, text);
  }

  private static Mesh binary(Path file, ByteBuffer bytes) throws InvalidRobotException {
    long triangles = Integer.toUnsignedLong(bytes.getInt(HEADER_BYTES - Integer.BYTES));
    int present = (bytes.limit() - HEADER_BYTES) / TRIANGLE_BYTES;
    if (triangles != present) {
      throw new InvalidRobotException(
          "%s: announces %d triangles and holds %d. Copy or export it again."
              .formatted(file, triangles, present));
    }
    Mesh.Builder mesh = new Mesh.Builder(file.toString());
    for (int t = 0; t < triangles; t++) {
      int normal = HEADER_BYTES + t * TRIANGLE_BYTES;
      mesh.add(
          List.of(point(bytes, normal + 12), point(bytes, normal + 24), point(bytes, normal + 36)));
    }
    return mesh.build();
  }

  private static Vec3 point(ByteBuffer bytes, int at) {
    return new Vec3(bytes.getFloat(at), bytes.getFloat(at + 4), bytes.getFloat(at + 8));
  }

  private static Mesh text(Path file, String text) throws InvalidRobotException {
    Mesh.Builder mesh = new Mesh.Builder(file.toString());
    List<Vec3> loop = new ArrayList<>();
    boolean ended = false;
    for (TextLines line = new TextLines(file, text); line.advance(); ) {
      switch (line.keyword()) {
        case "vertex" -> loop.add(line.point());
        case "endloop" -> {
          mesh.add(loop);
          loop.clear();
        }
        case "solid" -> ended = false;
        case "endsolid" -> ended = true;
        default -> {}
      }
    }
    if (!ended) {
      throw new InvalidRobotException(
          file + ": is cut short, or is not an STL file. Copy or export it again.");
    }
    return mesh.build();
  }
}
