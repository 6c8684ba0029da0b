package org.armistice.planners.carry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.armistice.cell.Robot;
import org.armistice.collision.Body;
import org.armistice.collision.Convex;
import org.armistice.collision.Distance;
import org.armistice.collision.Fixture;
import org.armistice.collision.Posture;
import org.armistice.collision.Shape;
import org.armistice.collision.Solid;
import org.armistice.collision.Spacing;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.Vec3;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;

class StagesTest {
  private final Robot robot = PandaPair.FIRST;
  private final Grasp grasp = new Grasp(robot);
  private final Body body = new Body(robot.name(), robot.arm(), robot.load());
  private final PointsOfInterest points = new PointsOfInterest(body, new Spacing(0.01, 0), 0.04);
  private final Stages stages = new Stages(grasp, points, Optional.of(robot.home()));

  @Test
  void repeatedWishesLeaveNoOffset() {
    surround(List.of());
    Pose target = PandaPair.BAR.moved(new Vec3(0, 0.1, -0.05), Vec3.ZERO);

    assertThat(settle(target).worldFromObject().origin().distanceTo(target.origin()))
        .isLessThan(1e-4);
  }

  @Test
  void theSecondStageMeetsTheAgreedPoseWhileTheElbowAvoids() {
    Solid post =
        new Solid("post", new Shape.Sphere(0.03), Pose.translation(new Vec3(-0.165, 0.15, 0.615)));
    Pose agreed = PandaPair.BAR.moved(new Vec3(0, 0.03, 0), new Vec3(0, 0.05, 0));
    surround(List.of());
    JointVector heedless = stages.comply(robot.home(), agreed, agreed).q();
    surround(List.of(post));
    Stages.Result result = stages.comply(robot.home(), agreed, agreed);

    assertThat(result.worldFromObject().origin().distanceTo(agreed.origin())).isLessThan(1e-4);
    assertThat(result.worldFromObject().turnTo(agreed).norm()).isLessThan(1e-4);
    assertThat(gap(result.q(), post)).isGreaterThan(gap(heedless, post) + 0.015);
  }

  @Test
  void aWishStopsShortOfAnObstacle() {
    Solid wall =
        new Solid(
            "wall",
            new Shape.Box(new Vec3(0.2, 0.02, 0.1)),
            Pose.translation(new Vec3(0.55, 0.1, 0.4869)));
    surround(List.of(wall));
    Stages.Result result = settle(PandaPair.BAR.moved(new Vec3(0, 0.1, 0), Vec3.ZERO));

    assertThat(gap(result.q(), wall)).isBetween(0.04, 0.05);
    assertThat(points.pressing()).containsExactly("wall");
  }

  @Test
  void aWishKeepsOffTheEndsOfTheJointsRanges() {
    surround(List.of());
    Stages.Result result = settle(PandaPair.BAR.moved(new Vec3(-0.25, 0, -0.25), Vec3.ZERO));

    double least = Double.POSITIVE_INFINITY;
    for (int j = 0; j < robot.arm().joints(); j++) {
      least =
          Math.min(
              least,
              Math.min(
                  result.q().get(j) - robot.arm().lower(j),
                  robot.arm().upper(j) - result.q().get(j)));
    }
    assertThat(least).isBetween(0.01, 0.03);
  }

  @Test
  void theManipulabilityGradientMatchesFiniteDifferences() {
    JointVector q = JointVector.of(0.3, -0.4, 0.5, -2, 0.2, 1.7, 0.1);
    double[] gradient = new double[q.size()];
    grasp.update(q.toArray());
    grasp.manipulabilityGradient(gradient);

    for (int j = 0; j < q.size(); j++) {
      double slope =
          (measure(q.with(j, q.get(j) + 1e-5)) - measure(q.with(j, q.get(j) - 1e-5))) / 2e-5;
      assertThat(gradient[j]).isCloseTo(slope, within(1e-5));
    }
  }

  @Test
  void equalDeparturesGiveThePlainMeanAndAnEvasionIsNotDiluted() {
    Wish stay = new Wish(Vec3.ZERO, Vec3.ZERO, 0, 0.009, 3);
    Wish up = new Wish(new Vec3(0, 0, 0.05), new Vec3(0.2, 0, 0), 0.05, 0.004, 2);
    Wish aside = new Wish(new Vec3(0, 0.05, 0), Vec3.ZERO, 0.05, 0.009, 2);

    assertThat(Wish.agreed(List.of(up, aside)).centre().distanceTo(new Vec3(0, 0.025, 0.025)))
        .isLessThan(1e-12);
    Wish agreed = Wish.agreed(List.of(stay, up));
    assertThat(agreed.centre().z()).isCloseTo(0.05, within(0.001));
    assertThat(agreed.stride()).isEqualTo(0.004);
    assertThat(agreed.task()).isEqualTo(2);
  }

  @Test
  void aWishTakesUnderAHundredBytes() {
    Wish wish = new Wish(new Vec3(0.1, 0.2, 0.3), new Vec3(0.1, 0.2, 0.3), 0.1, 0.009, 9999);

    assertThat(Wish.CODEC.encode(wish)).hasSizeLessThan(100);
  }

  private double measure(JointVector q) {
    grasp.update(q.toArray());
    SimpleMatrix jacobian = new SimpleMatrix(grasp.jacobian);
    return Math.sqrt(jacobian.mult(jacobian.transpose()).determinant());
  }

  private Stages.Result settle(Pose target) {
    Stages.Result result = stages.wish(robot.home(), target);
    for (int round = 0; round < 4; round++) {
      result = stages.wish(result.q(), target);
    }
    return result;
  }

  private void surround(List<Solid> solids) {
    List<Fixture> fixtures = solids.stream().map(Fixture::obstacle).toList();
    points.surround(
        new PointsOfInterest.Around(
            OptionalDouble.empty(), fixtures, List.of(), List.of(), Optional.empty(), 1));
  }

  private double gap(JointVector q, Solid solid) {
    Posture posture = body.at(q);
    return IntStream.range(0, body.parts())
        .mapToDouble(part -> new Distance().toSolid(posture, part, new Convex(solid)))
        .min()
        .orElseThrow();
  }
}
