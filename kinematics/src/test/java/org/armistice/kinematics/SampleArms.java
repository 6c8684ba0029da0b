package org.armistice.kinematics;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Arms and postures for the tests. */
final class SampleArms {
  private SampleArms() {}

  static Arm builtIn(String name, Pose worldFromBase) {
    return installed(RobotModels.builtIn(name).orElseThrow(), worldFromBase);
  }

  static Arm installed(RobotModel model, Pose worldFromBase) {
    int joints = model.joints().size();
    return new Arm(
        model, worldFromBase, JointVector.filled(joints, 1), JointVector.filled(joints, 2));
  }

  /** Six joints at random places, with random axes; every third one slides. */
  static RobotModel crooked(SplittableRandom random) {
    List<Joint> joints = new ArrayList<>();
    for (int j = 0; j < 6; j++) {
      Joint.Kind kind = j % 3 == 0 ? Joint.Kind.PRISMATIC : Joint.Kind.REVOLUTE;
      joints.add(new Joint("j" + j, kind, pose(random), vector(random).unit(), -2, 3, 1));
    }
    Link link = new Link("hand", 6, true, List.of(new Capsule(Vec3.ZERO, Vec3.Z, 0.1)));
    return new RobotModel("crooked", joints, List.of(link), pose(random), List.of());
  }

  static Pose pose(SplittableRandom random) {
    return Pose.of(vector(random), vector(random).times(3));
  }

  static Vec3 vector(SplittableRandom random) {
    return Vec3.at(random.doubles(3, -1, 1).toArray(), 0);
  }

  static double[] flat(Pose pose) {
    double[] flat = new double[Pose.SIZE];
    pose.writeTo(flat, 0);
    return flat;
  }
}
