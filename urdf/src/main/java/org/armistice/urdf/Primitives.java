package org.armistice.urdf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.armistice.kinematics.InvalidRobotException;
import org.armistice.kinematics.Vec3;

/** Polyhedra that contain URDF's primitives. The round ones are up to 0.5% too large. */
final class Primitives {
  private static final int SIDES = 48;
  private static final double HALF_SIDE = Math.PI / SIDES;

  /** A regular polygon with corners this far out contains the unit circle. */
  private static final double OUTSIDE = 1 / StrictMath.cos(HALF_SIDE);

  private Primitives() {}

  static Mesh box(Vec3 size) throws InvalidRobotException {
    List<Vec3> square =
        List.of(new Vec3(1, 1, 0), new Vec3(-1, 1, 0), new Vec3(-1, -1, 0), new Vec3(1, -1, 0));
    return prism(square).mapped(Mesh.scaling(size.times(0.5)));
  }

  static Mesh cylinder(double radius, double length) throws InvalidRobotException {
    return prism(ring(1, 0)).mapped(Mesh.scaling(new Vec3(radius, radius, length / 2)));
  }

  static Mesh sphere(double radius) throws InvalidRobotException {
    List<List<Vec3>> rings = new ArrayList<>();
    for (int i = 0; i <= SIDES / 2; i++) {
      double polar = 2 * HALF_SIDE * i;
      rings.add(ring(StrictMath.sin(polar), StrictMath.cos(polar)));
    }
    return skin(rings).mapped(Mesh.scaling(new Vec3(1, 1, 1).times(OUTSIDE * radius)));
  }

  private static List<Vec3> ring(double radius, double z) {
    return IntStream.range(0, SIDES)
        .mapToDouble(i -> 2 * HALF_SIDE * i)
        .mapToObj(angle -> new Vec3(StrictMath.cos(angle), StrictMath.sin(angle), 0))
        .map(unit -> unit.times(OUTSIDE * radius).plus(Vec3.Z.times(z)))
        .toList();
  }

  private static Mesh prism(List<Vec3> outline) throws InvalidRobotException {
    return skin(
        List.of(
            outline.stream().map(point -> point.plus(Vec3.Z)).toList(),
            outline.stream().map(point -> point.minus(Vec3.Z)).toList()));
  }

  /** Joins each ring to the next, and closes both ends. */
  private static Mesh skin(List<List<Vec3>> rings) throws InvalidRobotException {
    Mesh.Builder mesh = new Mesh.Builder("a primitive");
    mesh.add(rings.get(0));
    mesh.add(rings.get(rings.size() - 1));
    for (int r = 1; r < rings.size(); r++) {
      List<Vec3> above = rings.get(r - 1);
      List<Vec3> below = rings.get(r);
      for (int i = 0; i < above.size(); i++) {
        int next = (i + 1) % above.size();
        mesh.add(List.of(above.get(i), below.get(i), below.get(next), above.get(next)));
      }
    }
    return mesh.build();
  }
}
