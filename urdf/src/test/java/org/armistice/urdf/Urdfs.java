package org.armistice.urdf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.armistice.kinematics.Capsule;
import org.armistice.kinematics.Vec3;

/** Pieces of small URDFs, and a measure of containment that shares no code with the fit. */
final class Urdfs {
  static final String LIMIT = "<limit lower='-1' upper='2' velocity='3'/>";
  static final String BALL = "<sphere radius='0.05'/>";

  private Urdfs() {}

  /** Each element is on a line of its own, the first on line 2. */
  static Path write(Path folder, String... elements) throws IOException {
    Files.createDirectories(folder);
    return Files.writeString(
        folder.resolve("arm.urdf"),
        "<robot name='arm'>\n" + String.join("\n", elements) + "\n</robot>\n");
  }

  static String link(String name) {
    return "<link name='" + name + "'/>";
  }

  static String link(String name, String xyz, String shape) {
    return "<link name='%s'><collision><origin xyz='%s'/><geometry>%s</geometry></collision></link>"
        .formatted(name, xyz, shape);
  }

  /** A joint named after its child. */
  static String joint(String type, String parent, String child, String inside) {
    return "<joint name='to_%3$s' type='%1$s'><parent link='%2$s'/><child link='%3$s'/>%4$s</joint>"
        .formatted(type, parent, child, inside);
  }

  /** How far a point is outside the capsules; negative inside. */
  static double outside(List<Capsule> capsules, Vec3 point) {
    double least = Double.POSITIVE_INFINITY;
    for (Capsule c : capsules) {
      Vec3 axis = c.to().minus(c.from());
      double distance = Math.min(point.distanceTo(c.from()), point.distanceTo(c.to()));
      if (point.minus(c.from()).dot(axis) > 0 && point.minus(c.to()).dot(axis) < 0) {
        distance = point.minus(c.from()).cross(axis).norm() / axis.norm();
      }
      least = Math.min(least, distance - c.radius());
    }
    return least;
  }
}
