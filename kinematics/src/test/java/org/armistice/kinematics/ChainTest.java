package org.armistice.kinematics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ChainTest {
  private final SplittableRandom random = new SplittableRandom(3);

  @Test
  void framesAreTheProductsOfTheJointsMotions() {
    for (int trial = 0; trial < 50; trial++) {
      Arm arm = SampleArms.installed(SampleArms.crooked(random), SampleArms.pose(random));
      double[] q = random.doubles(6, -2, 2).toArray();
      Chain chain = new Chain(arm);
      chain.update(q);

      Pose expected = arm.worldFromBase();
      for (int j = 0; j < q.length; j++) {
        Joint joint = arm.model().joints().get(j);
        Pose motion =
            joint.kind() == Joint.Kind.PRISMATIC
                ? Pose.translation(joint.axis().times(q[j]))
                : Pose.rotation(joint.axis(), q[j]);
        expected = expected.times(joint.parentFromJoint()).times(motion);
        assertThat(SampleArms.flat(worldFromFrame(chain, q, j + 1)))
            .containsExactly(SampleArms.flat(expected), within(1e-12));
      }
      Pose tool = expected.times(arm.model().lastJointFromTip());
      assertThat(SampleArms.flat(chain.worldFromTool()))
          .containsExactly(SampleArms.flat(tool), within(1e-12));
    }
  }

  @Test
  void gradientMatchesFiniteDifferences() {
    for (int trial = 0; trial < 200; trial++) {
      Chain chain =
          new Chain(SampleArms.installed(SampleArms.crooked(random), SampleArms.pose(random)));
      JointVector q = JointVector.of(random.doubles(6, -2, 2).toArray());
      int frame = random.nextInt(7);
      int first = random.nextInt(3);
      Vec3 local = SampleArms.vector(random);
      double[] direction = random.doubles(3, -1, 1).toArray();
      double[] expected = new double[6];
      for (int j = first; j < 6; j++) {
        Vec3 after =
            worldFromFrame(chain, q.with(j, q.get(j) + 1e-6).toArray(), frame).apply(local);
        Vec3 before =
            worldFromFrame(chain, q.with(j, q.get(j) - 1e-6).toArray(), frame).apply(local);
        expected[j] = after.minus(before).dot(Vec3.at(direction, 0)) / 2e-6;
      }

      double[] point = new double[3];
      worldFromFrame(chain, q.toArray(), frame).apply(local).writeTo(point, 0);
      double[] gradient = JointVector.filled(6, Double.NaN).toArray();
      chain.gradient(first, frame, point, direction, gradient);

      assertThat(gradient).as("trial %d", trial).containsExactly(expected, within(1e-7));
    }
  }

  @Test
  void rollPitchAndYawTurnAboutFixedAxesInThatOrder() {
    Pose pose = Pose.of(new Vec3(1, 2, 3), new Vec3(Math.PI / 2, 0, Math.PI / 2));

    assertThat(SampleArms.flat(pose))
        .containsExactly(new double[] {0, 1, 0, 0, 0, 1, 1, 0, 0, 1, 2, 3}, within(1e-15));
    assertThat(SampleArms.flat(pose.inverse()))
        .containsExactly(new double[] {0, 0, 1, 1, 0, 0, 0, 1, 0, -2, -3, -1}, within(1e-15));
  }

  private static Pose worldFromFrame(Chain chain, double[] q, int frame) {
    chain.update(q);
    return Pose.at(chain.frames(), frame * Pose.SIZE).times(chain.chainFromModel(frame));
  }
}
