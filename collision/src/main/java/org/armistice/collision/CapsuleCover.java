package org.armistice.collision;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.armistice.kinematics.Capsule;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.Vec3;

/** Capsules that contain a shape, for tools that are described by shapes. */
public final class CapsuleCover {
  private static final int MOST_FOR_A_BOX = 4;

  private CapsuleCover() {}

  /** The capsules, in the frame that the shape's pose is given in. */
  public static List<Capsule> of(Shape shape, Pose pose) {
    if (shape instanceof Shape.Sphere ball) {
      return List.of(new Capsule(pose.origin(), pose.origin(), ball.radius()));
    }
    Vec3 half = shape.halfExtents();
    if (shape instanceof Shape.Cylinder cylinder) {
      // A flat one fits better in the ball through its rims.
      return List.of(
          half.z() < 0.3 * cylinder.radius()
              ? new Capsule(pose.origin(), pose.origin(), Math.hypot(cylinder.radius(), half.z()))
              : along(pose.origin(), pose.zAxis().times(half.z()), cylinder.radius()));
    }
    List<Vec3> edges =
        Stream.of(
                pose.xAxis().times(half.x()),
                pose.yAxis().times(half.y()),
                pose.zAxis().times(half.z()))
            .sorted(Comparator.comparingDouble(Vec3::norm))
            .toList();
    return ofBox(pose.origin(), edges.get(0), edges.get(1), edges.get(2));
  }

  /** A box is cut into bars along its length, as nearly square in section as a few can be. */
  private static List<Capsule> ofBox(Vec3 centre, Vec3 thickness, Vec3 width, Vec3 length) {
    int bars = (int) Math.min(MOST_FOR_A_BOX, Math.round(width.norm() / thickness.norm()));
    double radius = Math.hypot(thickness.norm(), width.norm() / bars);
    return IntStream.range(0, bars)
        .mapToObj(
            bar -> along(centre.plus(width.times((2.0 * bar + 1) / bars - 1)), length, radius))
        .toList();
  }

  private static Capsule along(Vec3 centre, Vec3 half, double radius) {
    return new Capsule(centre.minus(half), centre.plus(half), radius);
  }
}
