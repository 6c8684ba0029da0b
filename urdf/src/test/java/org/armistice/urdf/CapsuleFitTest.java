package org.armistice.urdf;

import static org.armistice.urdf.Urdfs.BALL;
import static org.armistice.urdf.Urdfs.LIMIT;
import static org.armistice.urdf.Urdfs.joint;
import static org.armistice.urdf.Urdfs.link;
import static org.armistice.urdf.Urdfs.outside;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.armistice.kinematics.Capsule;
import org.armistice.kinematics.InvalidRobotException;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.RobotModel;
import org.armistice.kinematics.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CapsuleFitTest {
  private final SplittableRandom random = new SplittableRandom(11);

  @TempDir Path folder;

  @Test
  void coversTheMiddleOfATriangleWhoseCornersAreInDifferentCapsules() throws Exception {
    List<Vec3> corners = List.of(Vec3.X.times(0.1), Vec3.Y.times(0.1), Vec3.Z.times(0.1));
    Mesh.Builder triangle = new Mesh.Builder("test");
    triangle.add(corners);
    Mesh mesh = triangle.build();

    assertContains(
        Cover.of(mesh, 0, corners.stream().map(at -> new Capsule(at, at, 0.01)).toList()), mesh);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 0.05, 2})
  void containsLooseTrianglesOfAnySize(double size) throws Exception {
    Mesh.Builder soup = new Mesh.Builder("test");
    for (int t = 0; t < 12; t++) {
      Vec3 a = point(size);
      soup.add(List.of(a, t % 4 == 0 ? a : point(size), point(size)));
    }
    Mesh mesh = soup.build();

    for (int count = 1; count <= 3; count += 2) {
      assertContains(fit(mesh).capsules(count), mesh);
    }
  }

  @Test
  void findsTheTwoTubesOfAnElbow() throws Exception {
    Mesh tube = Primitives.cylinder(0.03, 0.4).mapped(Pose.translation(new Vec3(0, 0, 0.2)));
    Mesh elbow = Mesh.union(List.of(tube, tube.mapped(Pose.rotation(Vec3.X, 1.5))));

    List<Capsule> capsules = fit(elbow).capsules(2);

    assertContains(capsules, elbow);
    assertThat(capsules).hasSize(2).allMatch(capsule -> capsule.radius() < 0.034);
    assertThat(fit(elbow).capsules(2)).isEqualTo(capsules);
  }

  @Test
  void reportsTheSlackOfABallRoundACube() throws Exception {
    Capsule ball = new Capsule(Vec3.ZERO, Vec3.ZERO, 0.05 * Math.sqrt(3));

    UrdfImport.Slack slack = fit(Primitives.box(new Vec3(0.1, 0.1, 0.1))).slack(List.of(ball));

    assertThat(slack.greatest()).isCloseTo(ball.radius() - 0.05, within(0.002));
  }

  @Test
  void keepsAFlatTurntableAboveTheTableAndAPalmAboveItsGrip() throws Exception {
    RobotModel model =
        read(
                link("base"),
                link("disc", "0 0 0", "<cylinder radius='0.08' length='0.06'/>"),
                link("wrist"),
                link("palm", "0 0 0", "<box size='0.08 0.2 0.06'/>"),
                link("tip"),
                joint(
                    "revolute",
                    "base",
                    "disc",
                    "<origin xyz='0 0 0.06'/><axis xyz='0 0 1'/>" + LIMIT),
                joint("revolute", "disc", "wrist", "<origin xyz='0 0 0.5'/>" + LIMIT),
                joint("fixed", "wrist", "palm", ""),
                joint("fixed", "palm", "tip", "<origin xyz='0 0 0.05'/>"))
            .model();

    assertThat(model.links().get(0).capsules())
        .allMatch(c -> 0.06 + Math.min(c.from().z(), c.to().z()) - c.radius() > 0.012);
    assertThat(model.links().get(1).capsules())
        .allMatch(c -> Math.max(c.from().z(), c.to().z()) + c.radius() < 0.05 - 0.010);
  }

  @Test
  void coversEveryPositionOfARodThatMimicsTheArm() throws Exception {
    UrdfImport result =
        read(
            link("base"),
            link("tip", "0 0 0", BALL),
            link("rod", "0 0.2 0", "<box size='0.02 0.4 0.02'/>"),
            joint("revolute", "base", "tip", LIMIT),
            joint(
                "continuous",
                "base",
                "rod",
                "<mimic joint='to_tip' multiplier='-0.2' offset='1'/>"));

    List<Capsule> rod = result.model().links().get(0).capsules();
    for (int step = 0; step <= 1000; step++) {
      Pose turned = Pose.rotation(Vec3.X, 1 - 0.2 * (-1 + 0.003 * step));
      Vec3 corner = new Vec3(0.01, 0.4, step % 2 == 0 ? 0.01 : -0.01);
      assertThat(outside(rod, turned.apply(corner))).isNegative();
    }
    assertThat(result.warnings()).singleElement().asString().startsWith("rod mimics");
  }

  @Test
  void warnsOfATipWhoseZAxisPointsSideways() throws Exception {
    String hinge = joint("revolute", "base", "tip", LIMIT);

    assertThat(read(link("base"), link("tip", "0 0 -0.05", BALL), hinge).warnings()).isEmpty();
    assertThat(read(link("base"), link("tip", "-0.05 0 0", BALL), hinge).warnings())
        .singleElement()
        .asString()
        .contains("z axis does not point away");
  }

  @Test
  void warnsOfFingersThatReachFarPastTheTip() throws Exception {
    UrdfImport result =
        read(
            link("base"),
            link("tip"),
            link("finger", "0 0 -0.02", BALL),
            joint("revolute", "base", "tip", LIMIT),
            joint("fixed", "tip", "finger", ""));

    assertThat(result.warnings())
        .singleElement()
        .asString()
        .containsPattern("3[01] mm past the tip");
  }

  @Test
  void fitsAgainOnlyWhenTheContentChanges() throws Exception {
    String hinge = joint("revolute", "base", "tip", LIMIT);
    UrdfImport first = read(link("base"), link("tip", "0 0 1", BALL), hinge);

    assertThat(read(link("base"), link("tip", "0 0 1", BALL), hinge)).isSameAs(first);
    assertThat(read(link("base"), link("tip", "0 0 2", BALL), hinge)).isNotEqualTo(first);
    assertThat(first.model().links().get(0).capsules()).allMatch(c -> c.radius() < 0.051);
  }

  private UrdfImport read(String... elements) throws IOException, InvalidRobotException {
    return UrdfImport.read(Urdfs.write(folder, elements), "tip", Optional.empty());
  }

  private static LinkFit fit(Mesh mesh) {
    return new LinkFit(
        new MeshArm.Part("link", 1, false, mesh, 0), DistanceField.of(mesh), Optional.empty());
  }

  private Vec3 point(double size) {
    return Vec3.at(random.doubles(3, -size, size).toArray(), 0);
  }

  /** Tries the corners, the edges and the inside of every triangle. */
  private static void assertContains(List<Capsule> capsules, Mesh mesh) {
    double worst = Double.NEGATIVE_INFINITY;
    int steps = 60;
    for (int t = 0; t < 3 * mesh.triangles(); t += 3) {
      for (int i = 0; i <= steps; i++) {
        for (int j = 0; i + j <= steps; j++) {
          Vec3 sum =
              mesh.corner(t)
                  .times(i)
                  .plus(mesh.corner(t + 1).times(j))
                  .plus(mesh.corner(t + 2).times(steps - i - j));
          worst = Math.max(worst, outside(capsules, sum.times(1.0 / steps)));
        }
      }
    }
    assertThat(worst).isNegative();
  }
}
