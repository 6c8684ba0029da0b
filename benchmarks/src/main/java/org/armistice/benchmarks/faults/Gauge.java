package org.armistice.benchmarks.faults;

import java.util.ArrayList;
import java.util.List;
import org.armistice.collision.Shape;
import org.armistice.collision.Solid;
import org.armistice.kinematics.Capsule;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.Vec3;

/**
 * Distances by plain methods that share nothing with the collision module, so that a mistake there
 * cannot hide itself. A negative distance means overlap.
 */
final class Gauge {
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
  private static final int SECTIONS = 30;
  private static final int RULINGS = 24;

  private Gauge() {}

  /** Two segments are nearest at an end of one, or where their common normal meets both. */
  static double between(Capsule a, Capsule b) {
    double least =
        Math.min(
            Math.min(toAxis(a.from(), b), toAxis(a.to(), b)),
            Math.min(toAxis(b.from(), a), toAxis(b.to(), a)));
    Vec3 alongA = a.to().minus(a.from());
    Vec3 alongB = b.to().minus(b.from());
    Vec3 normal = alongA.cross(alongB);
    Vec3 apart = b.from().minus(a.from());
    double s = apart.cross(alongB).dot(normal) / normal.dot(normal);
    double t = apart.cross(alongA).dot(normal) / normal.dot(normal);
    if (s > 0 && s < 1 && t > 0 && t < 1) {
      least = Math.min(least, pointOf(a, s).distanceTo(pointOf(b, t)));
    }
    return least - a.radius() - b.radius();
  }

  /** The distance from a convex solid is convex along a line, so golden sections find its least. */
  static double between(Capsule capsule, Solid solid) {
    Pose solidFromWorld = solid.worldFromSolid().inverse();
    Capsule local = moved(capsule, solidFromWorld);
    double low = 0;
    double high = 1;
    for (int i = 0; i < SECTIONS; i++) {
      double left = high - GOLDEN * (high - low);
      double right = low + GOLDEN * (high - low);
      if (toShape(pointOf(local, left), solid.shape())
          < toShape(pointOf(local, right), solid.shape())) {
        high = right;
      } else {
        low = left;
      }
    }
    return toShape(pointOf(local, low), solid.shape()) - capsule.radius();
  }

  /** Two boxes are nearest at an edge of one of them. */
  static double between(Solid a, Solid b) {
    return Math.min(
        edges(a).stream().mapToDouble(edge -> between(edge, b)).min().orElseThrow(),
        edges(b).stream().mapToDouble(edge -> between(edge, a)).min().orElseThrow());
  }

  /** A capsule that holds a solid: a ball. */
  static Capsule around(Solid solid) {
    Vec3 centre = solid.worldFromSolid().origin();
    return new Capsule(centre, centre, solid.shape().halfExtents().norm());
  }

  static double lowest(Capsule capsule) {
    return Math.min(capsule.from().z(), capsule.to().z()) - capsule.radius();
  }

  static double lowest(Solid solid) {
    return edges(solid).stream().mapToDouble(Gauge::lowest).min().orElseThrow();
  }

  static Capsule moved(Capsule capsule, Pose pose) {
    return new Capsule(pose.apply(capsule.from()), pose.apply(capsule.to()), capsule.radius());
  }

  /** A box's twelve edges, lines along a cylinder's side, or a ball itself. */
  private static List<Capsule> edges(Solid solid) {
    Vec3 half = solid.shape().halfExtents();
    List<Capsule> edges = new ArrayList<>();
    if (solid.shape() instanceof Shape.Box) {
      for (int corner = 0; corner < 4; corner++) {
        double u = corner % 2 == 0 ? 1 : -1;
        double v = corner < 2 ? 1 : -1;
        edges.add(edge(new Vec3(0, u * half.y(), v * half.z()), Vec3.X.times(half.x())));
        edges.add(edge(new Vec3(u * half.x(), 0, v * half.z()), Vec3.Y.times(half.y())));
        edges.add(edge(new Vec3(u * half.x(), v * half.y(), 0), Vec3.Z.times(half.z())));
      }
    } else if (solid.shape() instanceof Shape.Cylinder) {
      for (int i = 0; i < RULINGS; i++) {
        double angle = 2 * Math.PI * i / RULINGS;
        edges.add(
            edge(
                new Vec3(Math.cos(angle), Math.sin(angle), 0).times(half.x()),
                Vec3.Z.times(half.z())));
      }
    } else {
      edges.add(new Capsule(Vec3.ZERO, Vec3.ZERO, half.x()));
    }
    return edges.stream().map(edge -> moved(edge, solid.worldFromSolid())).toList();
  }

  private static Capsule edge(Vec3 middle, Vec3 half) {
    return new Capsule(middle.minus(half), middle.plus(half), 0);
  }

  private static double toShape(Vec3 point, Shape shape) {
    Vec3 half = shape.halfExtents();
    if (shape instanceof Shape.Sphere) {
      return point.norm() - half.x();
    }
    boolean box = shape instanceof Shape.Box;
    double x =
        (box ? Math.abs(point.x()) : Math.sqrt(point.x() * point.x() + point.y() * point.y()))
            - half.x();
    double y = box ? Math.abs(point.y()) - half.y() : Double.NEGATIVE_INFINITY;
    double z = Math.abs(point.z()) - half.z();
    return new Vec3(Math.max(x, 0), Math.max(y, 0), Math.max(z, 0)).norm()
        + Math.min(0, Math.max(x, Math.max(y, z)));
  }

  private static double toAxis(Vec3 point, Capsule capsule) {
    Vec3 along = capsule.to().minus(capsule.from());
    double share = point.minus(capsule.from()).dot(along) / Math.max(1e-18, along.dot(along));
    return point.distanceTo(pointOf(capsule, Math.max(0, Math.min(1, share))));
  }

  private static Vec3 pointOf(Capsule capsule, double share) {
    return capsule.from().plus(capsule.to().minus(capsule.from()).times(share));
  }
}
