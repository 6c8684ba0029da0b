package org.armistice.urdf;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.armistice.kinematics.InvalidRobotException;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.Vec3;

/** Triangles in no order: a mesh need not be closed, connected or consistently wound. */
final class Mesh {
  static final int MAX_TRIANGLES = 2_000_000;

  /** Three numbers a corner, three corners a triangle. */
  private final double[] corners;

  private Mesh(double[] corners) {
    this.corners = corners;
  }

  static Mesh union(List<Mesh> parts) {
    return new Mesh(parts.stream().flatMapToDouble(part -> Arrays.stream(part.corners)).toArray());
  }

  int triangles() {
    return corners.length / 9;
  }

  /** Triangle t has the corners 3t, 3t + 1 and 3t + 2. */
  Vec3 corner(int index) {
    return Vec3.at(corners, 3 * index);
  }

  /** The image under any affine map: the pose's axes need not be orthonormal. */
  Mesh mapped(Pose map) {
    double[] moved = new double[corners.length];
    for (int i = 0; i < corners.length; i += 3) {
      map.apply(Vec3.at(corners, i)).writeTo(moved, i);
    }
    return new Mesh(moved);
  }

  static Pose scaling(Vec3 factors) {
    return new Pose(
        Vec3.X.times(factors.x()), Vec3.Y.times(factors.y()), Vec3.Z.times(factors.z()), Vec3.ZERO);
  }

  /** The greatest p · direction of any point p. */
  double reach(Vec3 direction) {
    double reach = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < corners.length; i += 3) {
      reach = Math.max(reach, direction.dot(Vec3.at(corners, i)));
    }
    return reach;
  }

  /** The least corner of the bounding box. */
  Vec3 low() {
    return new Vec3(reach(Vec3.X.times(-1)), reach(Vec3.Y.times(-1)), reach(Vec3.Z.times(-1)))
        .times(-1);
  }

  /** The edges of the bounding box. */
  Vec3 size() {
    return new Vec3(reach(Vec3.X), reach(Vec3.Y), reach(Vec3.Z)).minus(low());
  }

  /** The greatest distance of any point from the origin. */
  double radius() {
    return IntStream.range(0, 3 * triangles()).mapToDouble(i -> corner(i).norm()).max().orElse(0);
  }

  double area() {
    double twice = 0;
    for (int i = 0; i < 3 * triangles(); i += 3) {
      twice += corner(i + 1).minus(corner(i)).cross(corner(i + 2).minus(corner(i))).norm();
    }
    return twice / 2;
  }

  /** Visits every corner, and points of every triangle that are at most {@code spacing} apart. */
  void sample(double spacing, Consumer<Vec3> visitor) {
    for (int i = 0; i < 3 * triangles(); i += 3) {
      int apex = 0;
      for (int other = 1; other < 3; other++) {
        apex = edgeOpposite(i, other) < edgeOpposite(i, apex) ? other : apex;
      }
      Vec3 a = corner(i + apex);
      Vec3 ab = corner(i + (apex + 1) % 3).minus(a);
      Vec3 ac = corner(i + (apex + 2) % 3).minus(a);
      Vec3 bc = ac.minus(ab);
      int rows = 1 + (int) (Math.max(ab.norm(), ac.norm()) / spacing);
      visitor.accept(a);
      for (int row = 1; row <= rows; row++) {
        double along = (double) row / rows;
        int columns = 1 + (int) (along * bc.norm() / spacing);
        for (int column = 0; column <= columns; column++) {
          visitor.accept(a.plus(ab.plus(bc.times((double) column / columns)).times(along)));
        }
      }
    }
  }

  private double edgeOpposite(int first, int corner) {
    return corner(first + (corner + 1) % 3).distanceTo(corner(first + (corner + 2) % 3));
  }

  void addTo(MessageDigest digest) {
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * corners.length);
    bytes.asDoubleBuffer().put(corners);
    digest.update(bytes);
  }

  /** Collects polygons, up to {@link #MAX_TRIANGLES}. */
  static final class Builder {
    private final String source;
    private final DoubleStream.Builder corners = DoubleStream.builder();
    private int triangles;

    Builder(String source) {
      this.source = source;
    }

    /** Adds a fan of triangles, which covers the polygon even where it is not convex. */
    void add(List<Vec3> polygon) throws InvalidRobotException {
      for (int i = 2; i < polygon.size(); i++) {
        if (++triangles > MAX_TRIANGLES) {
          throw new InvalidRobotException(
              source + ": has over " + MAX_TRIANGLES + " triangles. Use a coarser mesh.");
        }
        for (Vec3 corner : List.of(polygon.get(0), polygon.get(i - 1), polygon.get(i))) {
          if (!Double.isFinite(corner.norm())) {
            throw new InvalidRobotException(source + ": a vertex is not finite. Export it again.");
          }
          corners.add(corner.x()).add(corner.y()).add(corner.z());
        }
      }
    }

    Mesh build() throws InvalidRobotException {
      if (triangles == 0) {
        throw new InvalidRobotException(source + ": holds no triangles. Export it again.");
      }
      return new Mesh(corners.build().toArray());
    }
  }
}
