package org.armistice.collision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.Vec3;
import org.junit.jupiter.api.Test;

class DistanceTest {
  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void solidsAgreeWithAlternatingProjections() {
    int apart = 0;
    for (int pair = 0; pair < 400; pair++) {
      Solid a = anySolid();
      Solid b = anySolid();
      double expected = byProjections(a, b);
      double gap = Distance.between(a, b);
      assertThat(gap).as("%s and %s", a, b).isLessThanOrEqualTo(expected + 1e-9);
      if (expected > 0.01) {
        assertThat(gap).as("%s and %s", a, b).isCloseTo(expected, within(2e-4));
        apart++;
      }
    }
    assertThat(apart).as("pairs that are apart").isBetween(100, 350);
  }

  @Test
  void segmentsAgreeWithAGridOfTheirPoints() {
    Distance distance = new Distance();
    for (int pair = 0; pair < 200; pair++) {
      Vec3 alongA = pair % 5 == 0 ? Vec3.ZERO : anyVector(0.5);
      Vec3 alongB = pair % 3 == 0 ? alongA.times(random.nextDouble(-1, 1)) : anyVector(0.5);
      Vec3 a = anyVector(0.3);
      Vec3 b = anyVector(0.3);
      double least = Double.POSITIVE_INFINITY;
      for (int s = 0; s <= 200; s++) {
        for (int t = 0; t <= 200; t++) {
          least =
              Math.min(
                  least,
                  a.plus(alongA.times(s / 200.0)).distanceTo(b.plus(alongB.times(t / 200.0))));
        }
      }
      double[] ends = new double[12];
      a.writeTo(ends, 0);
      a.plus(alongA).writeTo(ends, 3);
      b.writeTo(ends, 6);
      b.plus(alongB).writeTo(ends, 9);
      double grain = (alongA.norm() + alongB.norm()) / 400;
      assertThat(distance.segments(ends, 0, ends, 6))
          .as("pair %d", pair)
          .isBetween(least - grain - 1e-12, least + 1e-9);
    }
  }

  @Test
  void aCubeThatStandsIntoAnotherHasThatDepthAsANegativeGap() {
    Shape cube = new Shape.Box(new Vec3(0.1, 0.1, 0.1));
    Solid upper = new Solid("upper", cube, Pose.of(new Vec3(0.02, 0, 0.098), new Vec3(0, 0, 0.4)));
    assertThat(Distance.between(upper, new Solid("lower", cube, Pose.IDENTITY)))
        .isCloseTo(-0.002, within(1e-9));
  }

  /** Projecting to and fro between two convex sets ends at their nearest points. */
  private static double byProjections(Solid a, Solid b) {
    Vec3 onB = b.worldFromSolid().origin();
    for (int i = 0; i < 1500; i++) {
      onB = projected(projected(onB, a), b);
    }
    return onB.distanceTo(projected(onB, a));
  }

  private static Vec3 projected(Vec3 point, Solid solid) {
    Vec3 p = solid.worldFromSolid().inverse().apply(point);
    Vec3 half = solid.shape().halfExtents();
    Vec3 nearest = new Vec3(clamp(p.x(), half.x()), clamp(p.y(), half.y()), clamp(p.z(), half.z()));
    if (solid.shape() instanceof Shape.Sphere) {
      nearest = p.times(Math.min(1, half.x() / p.norm()));
    } else if (solid.shape() instanceof Shape.Cylinder) {
      double shrink = Math.min(1, half.x() / Math.sqrt(p.x() * p.x() + p.y() * p.y()));
      nearest = new Vec3(shrink * p.x(), shrink * p.y(), nearest.z());
    }
    return solid.worldFromSolid().apply(nearest);
  }

  private static double clamp(double value, double bound) {
    return Math.max(-bound, Math.min(bound, value));
  }

  private Solid anySolid() {
    Vec3 size = anyVector(0.2).plus(new Vec3(0.21, 0.21, 0.21));
    List<Shape> shapes =
        List.of(
            new Shape.Box(size),
            new Shape.Cylinder(size.x() / 2, size.y()),
            new Shape.Sphere(size.x() / 2));
    return new Solid(
        "solid", shapes.get(random.nextInt(3)), Pose.of(anyVector(0.25), anyVector(3)));
  }

  private Vec3 anyVector(double bound) {
    return new Vec3(
        random.nextDouble(-bound, bound),
        random.nextDouble(-bound, bound),
        random.nextDouble(-bound, bound));
  }
}
