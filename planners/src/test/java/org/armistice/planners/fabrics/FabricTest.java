package org.armistice.planners.fabrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.armistice.collision.Body;
import org.armistice.collision.Posture;
import org.armistice.kinematics.Arm;
import org.armistice.kinematics.Capsule;
import org.armistice.kinematics.Joint;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Polyline;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.RobotModel;
import org.armistice.kinematics.RobotModels;
import org.armistice.kinematics.Trajectory;
import org.armistice.kinematics.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FabricTest {
  private static final double[] START = {0.3, 0.2, 0.1, -1.9, 0.1, 2.1, 0.6};
  private static final double[] SPEED = {-0.5, 0.25, -0.1, 0.2, 0.1, -0.1, 0.3};

  private static Arm arm(RobotModel model, Pose base) {
    int joints = model.joints().size();
    return new Arm(model, base, JointVector.filled(joints, 2), JointVector.filled(joints, 4));
  }

  private static Body body(String model, Pose base) {
    return new Body("r", arm(RobotModels.builtIn(model).orElseThrow(), base), Optional.empty());
  }

  /** A UR5e whose second and fourth joints slide. */
  private static Body sliding() {
    RobotModel model = RobotModels.builtIn("ur5e").orElseThrow();
    List<Joint> joints = new ArrayList<>(model.joints());
    for (int j = 1; j < 4; j += 2) {
      Joint joint = joints.get(j);
      joints.set(
          j,
          new Joint(
              joint.name(), Joint.Kind.PRISMATIC, joint.parentFromJoint(), joint.axis(), -1, 1, 1));
    }
    RobotModel slides =
        new RobotModel("slides", joints, model.links(), model.lastJointFromTip(), List.of());
    return new Body("r", arm(slides, Pose.IDENTITY), Optional.empty());
  }

  private final Fabric fabric = new Fabric(body("panda", Pose.IDENTITY));
  private final Spheres other =
      new Spheres(body("panda", Pose.of(new Vec3(1.25, -0.17, 0), new Vec3(0, 0, Math.PI))));
  private final World world = new World(0.2, List.of(), List.of(fabric.spheres, other), 0.01);

  FabricTest() {
    other.update(new double[] {0, 0.2, 0, -1.9, 0, 2.1, 0}, new double[7]);
  }

  private static double[] plus(double[] a, double factor, double[] b) {
    double[] sum = new double[a.length];
    Arrays.setAll(sum, i -> a[i] + factor * b[i]);
    return sum;
  }

  private double energy(double[] q, double[] v) {
    fabric.spheres.update(q, v);
    fabric.combine(q, v, world);
    return fabric.root.energy(v);
  }

  private double[] unforced(double[] q, double[] v, boolean energised) {
    energy(q, v);
    double[] input = new double[q.length];
    fabric.root.accelerate(v, 0, energised ? fabric.root.energisation(v) : 0, input);
    return input;
  }

  /** The states of an unforced, undamped motion, by the midpoint rule. */
  private List<double[][]> motion(double pace, boolean energised, double step, int steps) {
    List<double[][]> states = new ArrayList<>();
    double[] q = START;
    double[] v = plus(new double[7], pace, SPEED);
    for (int k = 0; k <= steps; k++) {
      states.add(new double[][] {q, v});
      double[] midway = plus(v, step / 2, unforced(q, v, energised));
      double[] input = unforced(plus(q, step / 2, v), midway, energised);
      q = plus(q, step, midway);
      v = plus(v, step, input);
    }
    return states;
  }

  private double worstEnergyChange(boolean energised) {
    double first = energy(START, SPEED);
    return motion(1, energised, 0.0005, 2400).stream()
        .mapToDouble(state -> Math.abs(energy(state[0], state[1]) / first - 1))
        .max()
        .orElseThrow();
  }

  @Test
  void energisationConservesTheEnergyWhichTheBareGeometryDoesNot() {
    assertThat(worstEnergyChange(true)).isLessThan(0.002);
    assertThat(worstEnergyChange(false)).isGreaterThan(0.05);
  }

  @Test
  void anUnforcedPathDependsOnNeitherSpeedNorEnergisation() {
    List<JointVector> path =
        motion(1, false, 0.001, 3000).stream().map(state -> JointVector.of(state[0])).toList();
    JointVector straight = JointVector.of(plus(START, 10, SPEED));
    for (boolean energised : List.of(false, true)) {
      JointVector end = JointVector.of(motion(3, energised, 0.0003, 1300).get(1300)[0]);
      double off =
          IntStream.range(1, path.size())
              .mapToDouble(i -> Polyline.distance(end, path.get(i - 1), path.get(i)))
              .min()
              .orElseThrow();
      assertThat(off).isLessThan(0.001);
      assertThat(Polyline.distance(end, path.get(0), straight))
          .as("the barriers bend the path")
          .isGreaterThan(0.03);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"panda", "ur3", "ur10e", "slides"})
  void theSpheresDerivativesAgreeWithFiniteDifferences(String model) {
    Body body =
        model.equals("slides")
            ? sliding()
            : body(model, Pose.of(new Vec3(1, 2, 3), new Vec3(0.3, 0.2, 1)));
    SplittableRandom random = new SplittableRandom(1);
    double[] q = random.doubles(body.arm().joints(), -1, 1).toArray();
    double[] v = random.doubles(q.length, -1, 1).toArray();
    double h = 1e-4;
    Spheres spheres = new Spheres(body);
    spheres.update(plus(q, h, v), v);
    double[] after = spheres.position.clone();
    spheres.update(plus(q, -h, v), v);
    double[] before = spheres.position.clone();
    spheres.update(q, v);
    double[] columns = new double[3 * q.length];
    for (int i = 0; i < after.length; i++) {
      spheres.jacobian(i / 3, columns);
      int axis = i % 3;
      double mapped =
          IntStream.range(0, spheres.frame[i / 3])
              .mapToDouble(j -> columns[3 * j + axis] * v[j])
              .sum();
      assertThat(spheres.speed[i]).isCloseTo((after[i] - before[i]) / (2 * h), within(1e-6));
      assertThat(mapped).isCloseTo(spheres.speed[i], within(1e-12));
      assertThat(spheres.bias[i])
          .isCloseTo((after[i] - 2 * spheres.position[i] + before[i]) / (h * h), within(1e-5));
    }
  }

  /**
   * The barrier's specs summed over all pairs, with each gap's derivatives by finite differences.
   */
  @Test
  void thePullbacksFromAMovingArmAgreeWithFiniteDifferences() {
    double[] q = plus(START, 0.5, SPEED);
    double[] theirs = {0, 0.2, 0, -1.9, 0, 2.1, 0};
    double[] theirSpeed = {-0.4, 0.3, 0.2, -0.5, 0.1, 0.3, 0};
    BiFunction<double[], Double, double[]> gaps =
        (own, time) -> {
          fabric.spheres.update(own, SPEED);
          other.update(plus(theirs, time, theirSpeed), theirSpeed);
          return gaps();
        };
    double h = 1e-4;
    double[] after = gaps.apply(plus(q, h, SPEED), h);
    double[] before = gaps.apply(plus(q, -h, SPEED), -h);
    double[][] slopes = new double[7][];
    for (int j = 0; j < 7; j++) {
      double[] unit = JointVector.filled(7, 0).with(j, 1).toArray();
      slopes[j] = plus(gaps.apply(plus(q, h, unit), 0.0), -1, gaps.apply(plus(q, -h, unit), 0.0));
    }
    double[] now = gaps.apply(q, 0.0);
    double[] force = new double[7];
    double[] metric = new double[49];
    Spec line = new Spec(1);
    for (int pair = 0; pair < now.length; pair++) {
      if (now[pair] < Fabric.ROBOTS.range()) {
        Fabric.ROBOTS.at(now[pair], (after[pair] - before[pair]) / (2 * h), line);
        double bias = (after[pair] - 2 * now[pair] + before[pair]) / (h * h);
        for (int i = 0; i < 7; i++) {
          force[i] += slopes[i][pair] / (2 * h) * (line.force[0] + line.metric[0] * bias);
          for (int k = 0; k <= i; k++) {
            metric[7 * i + k] += slopes[i][pair] * line.metric[0] * slopes[k][pair] / (4 * h * h);
          }
        }
      }
    }
    fabric.combine(q, SPEED, new World(Double.NEGATIVE_INFINITY, List.of(), world.robots(), 0.01));
    IntStream.range(0, 7).forEach(i -> metric[8 * i] += 1);
    assertThat(Math.abs(force[0])).isGreaterThan(0.1);
    assertThat(fabric.root.force).containsExactly(force, within(1e-3));
    assertThat(fabric.root.metric).containsExactly(metric, within(1e-3));
  }

  private double[] gaps() {
    Spheres own = fabric.spheres;
    double[] gaps = new double[own.count * other.count];
    for (int s = 0; s < own.count; s++) {
      for (int o = 0; o < other.count; o++) {
        double centres = Vec3.at(own.position, 3 * s).distanceTo(Vec3.at(other.position, 3 * o));
        gaps[s * other.count + o] =
            own.frame[s] == 0 ? 1 : centres - own.radius[s] - other.radius[o] - 0.01;
      }
    }
    return gaps;
  }

  @ParameterizedTest
  @ValueSource(strings = {"panda", "ur3", "ur10e"})
  void theSpheresContainTheCapsules(String model) {
    Body body = body(model, Pose.IDENTITY);
    SplittableRandom random = new SplittableRandom(2);
    double[] q = random.doubles(body.arm().joints(), -2, 2).toArray();
    Spheres spheres = new Spheres(body);
    spheres.update(q, q);
    Posture posture = body.at(JointVector.of(q));
    for (int sample = 0; sample < 2000; sample++) {
      Capsule capsule = posture.capsule(sample % body.parts());
      Vec3 out =
          new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
      Vec3 point =
          capsule
              .from()
              .plus(capsule.to().minus(capsule.from()).times(random.nextDouble()))
              .plus(out.times(capsule.radius()));
      assertThat(
              IntStream.range(0, spheres.count)
                  .anyMatch(
                      s ->
                          Vec3.at(spheres.position, 3 * s).distanceTo(point)
                              <= spheres.radius[s] + 1e-9))
          .isTrue();
    }
  }

  @Test
  void aPullIntoTheTableAndPastAJointsLimitStopsShortOfBoth() {
    JointVector beyond = JointVector.of(START).with(1, 1.5).with(6, 4);
    Actor actor = new Actor("r", fabric, Trajectory.rest(0, JointVector.of(START)), 0);
    actor.motive = new Actor.Motive.Policy(new Attractor.Posture(beyond, Attractor.LEADING), 1);
    Rollout rollout = new Rollout(List.of(actor), new World(0.1, List.of(), List.of(), 0), 0);
    rollout.run(300);
    Trajectory plan = rollout.plan(300);
    double[] heights =
        IntStream.rangeClosed(0, plan.intervals())
            .mapToDouble(k -> fabric.arm.worldFromTool(plan.position(plan.time(k))).origin().z())
            .toArray();
    assertThat(plan.endsAtRest()).isTrue();
    assertThat(Arrays.stream(heights).min().orElseThrow()).isBetween(0.1, 0.15);
    assertThat(plan.endPosition().get(6)).isBetween(fabric.arm.upper(6) - 0.1, fabric.arm.upper(6));
  }
}
