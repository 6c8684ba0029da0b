package org.armistice.urdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.armistice.kinematics.Capsule;
import org.armistice.kinematics.Joint;
import org.armistice.kinematics.Link;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.RobotModel;
import org.armistice.kinematics.Vec3;
import org.junit.jupiter.api.Test;

/** A planar arm of three 1 m links, with a ball at its end and another near its base. */
class SelfPairsTest {
  private static final RobotModel.LinkPair PAIR = new RobotModel.LinkPair("post", "hand");

  @Test
  void dropsAPairThatTheRangesKeepApart() {
    assertThat(arm(0.8, Vec3.ZERO, 0.1).possible()).isEmpty();
  }

  @Test
  void keepsAPairThatTouchesOnlyNearTheEndsOfTheRanges() {
    // The links form a closed triangle at 2π/3.
    assertThat(arm(2.09, Vec3.ZERO, 0.01).possible()).containsExactly(PAIR);
  }

  @Test
  void keepsEveryPairForWhichAPostureThatTouchesIsKnown() {
    SplittableRandom random = new SplittableRandom(2);
    for (int trial = 0; trial < 30; trial++) {
      Vec3 hand = Vec3.ZERO;
      double heading = 0;
      for (int j = 0; j < 3; j++) {
        heading += random.nextDouble(-1, 1);
        hand = hand.plus(new Vec3(Math.cos(heading), Math.sin(heading), 0));
      }

      SelfPairs pairs = arm(1, hand, 0.002);

      assertThat(pairs.possible()).as("trial %d", trial).containsExactly(PAIR);
      assertThat(pairs.stuck()).isEmpty();
    }
  }

  @Test
  void noticesAPairThatNeverParts() {
    assertThat(arm(1, Vec3.ZERO, 2).stuck()).containsExactly(PAIR);
  }

  private static SelfPairs arm(double range, Vec3 post, double radius) {
    List<Joint> joints = new ArrayList<>();
    for (Vec3 origin : List.of(Vec3.ZERO, Vec3.X, Vec3.X)) {
      joints.add(
          new Joint("j", Joint.Kind.REVOLUTE, Pose.translation(origin), Vec3.Z, -range, range, 1));
    }
    return new SelfPairs(
        joints,
        List.of(
            new Link("post", 0, false, List.of(new Capsule(post, post, radius))),
            new Link("hand", 3, true, List.of(new Capsule(Vec3.X, Vec3.X, radius)))));
  }
}
