package org.armistice.collision;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.armistice.kinematics.Capsule;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.Vec3;
import org.junit.jupiter.api.Test;

class CapsuleCoverTest {
  private final SplittableRandom random = new SplittableRandom(3);

  private Vec3 between(double least, double most) {
    return new Vec3(
        random.nextDouble(least, most),
        random.nextDouble(least, most),
        random.nextDouble(least, most));
  }

  private static boolean contains(Capsule capsule, Vec3 point) {
    Vec3 axis = capsule.to().minus(capsule.from());
    double along =
        Math.max(0, Math.min(1, point.minus(capsule.from()).dot(axis) / (1e-30 + axis.dot(axis))));
    return point.distanceTo(capsule.from().plus(axis.times(along))) <= capsule.radius() + 1e-12;
  }

  @Test
  void containsTheSurfacesOfBoxesAndCylinders() {
    for (int trial = 0; trial < 200; trial++) {
      Pose pose = Pose.of(between(-1, 1), between(-3, 3));
      Vec3 half = between(0.002, 0.1);
      List<Capsule> ofBox = CapsuleCover.of(new Shape.Box(half.times(2)), pose);
      List<Capsule> ofCylinder = CapsuleCover.of(new Shape.Cylinder(half.x(), 2 * half.z()), pose);
      for (int i = 0; i < 50; i++) {
        Vec3 wide = between(-3, 3);
        Vec3 unit =
            new Vec3(
                Distance.clamp(wide.x()) * 2 - 1,
                Distance.clamp(wide.y()) * 2 - 1,
                Distance.clamp(wide.z()) * 2 - 1);
        Vec3 onBox =
            pose.apply(new Vec3(unit.x() * half.x(), unit.y() * half.y(), unit.z() * half.z()));
        Vec3 onCylinder =
            pose.apply(
                new Vec3(
                    half.x() * Math.cos(wide.x()),
                    half.x() * Math.sin(wide.x()),
                    unit.z() * half.z()));

        assertThat(ofBox).anyMatch(capsule -> contains(capsule, onBox));
        assertThat(ofCylinder).anyMatch(capsule -> contains(capsule, onCylinder));
      }
    }
  }
}
