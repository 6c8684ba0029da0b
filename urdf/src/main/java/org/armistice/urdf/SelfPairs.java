package org.armistice.urdf;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.armistice.collision.Distance;
import org.armistice.collision.Shape;
import org.armistice.collision.Solid;
import org.armistice.kinematics.Capsule;
import org.armistice.kinematics.Joint;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Link;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.RobotModel;
import org.armistice.kinematics.RobotModel.LinkPair;
import org.armistice.kinematics.Vec3;

/**
 * Finds the pairs of links, three or more joints apart, that may touch.
 *
 * <p>A pair is left out only with a proof. The ranges of the joints between the two are split until
 * the gap at the middle of each box exceeds the farthest that a point can move within that box.
 */
final class SelfPairs {
  /** A pair that is left out keeps this gap. */
  private static final double MARGIN = 0.005;

  private static final int MAX_BOXES = 4000;
  private static final int TRIAL_POSTURES = 200;

  private final List<Joint> joints;
  private final List<Link> links;

  /** The joint positions within {@code halves} of {@code middle}. */
  private record Box(JointVector middle, JointVector halves) {}

  SelfPairs(List<Joint> joints, List<Link> links) {
    this.joints = joints;
    this.links = links;
  }

  List<LinkPair> possible() {
    return pairs((near, far) -> !provedApart(near, far));
  }

  /** The pairs whose capsules overlap in each of many random postures. */
  List<LinkPair> stuck() {
    SplittableRandom random = new SplittableRandom(1);
    Supplier<JointVector> posture =
        () -> each(j -> MeshArm.firstPosition(j) + random.nextDouble() * MeshArm.travel(j));
    return pairs(
        (near, far) ->
            Stream.generate(posture).limit(TRIAL_POSTURES).allMatch(q -> gap(near, far, q) <= 0));
  }

  private List<LinkPair> pairs(BiPredicate<Link, Link> wanted) {
    List<LinkPair> pairs = new ArrayList<>();
    for (Link near : links) {
      for (Link far : links) {
        if (far.frame() - near.frame() >= RobotModel.SELF_CONTACT_JOINTS
            && wanted.test(near, far)) {
          pairs.add(new LinkPair(near.name(), far.name()));
        }
      }
    }
    return pairs;
  }

  private boolean provedApart(Link near, Link far) {
    double[] levers = levers(near, far);
    Deque<Box> open = new ArrayDeque<>();
    open.add(
        new Box(
            each(j -> MeshArm.firstPosition(j) + MeshArm.travel(j) / 2),
            each(j -> MeshArm.travel(j) / 2)));
    for (int boxes = 0; boxes < MAX_BOXES && !open.isEmpty(); boxes++) {
      Box box = open.remove();
      double spare = gap(near, far, box.middle()) - MARGIN;
      if (spare <= 0) {
        return false;
      }
      int widest = 0;
      for (int j = 0; j < levers.length; j++) {
        double motion = levers[j] * box.halves().get(j);
        spare -= motion;
        widest = motion > levers[widest] * box.halves().get(widest) ? j : widest;
      }
      if (spare <= 0) {
        double half = box.halves().get(widest) / 2;
        for (double shift : new double[] {-half, half}) {
          JointVector middle = box.middle().with(widest, box.middle().get(widest) + shift);
          open.add(new Box(middle, box.halves().with(widest, half)));
        }
      }
    }
    return open.isEmpty();
  }

  /** For each joint between the links, a bound on how fast it moves the far one's axes. */
  private double[] levers(Link near, Link far) {
    double[] levers = new double[joints.size()];
    double reach = 0;
    for (Capsule capsule : far.capsules()) {
      reach = Math.max(reach, Math.max(capsule.from().norm(), capsule.to().norm()));
    }
    for (int j = far.frame() - 1; j >= near.frame(); j--) {
      Joint joint = joints.get(j);
      boolean slides = joint.kind() == Joint.Kind.PRISMATIC;
      levers[j] = slides ? 1 : reach;
      reach += joint.parentFromJoint().origin().norm();
      reach += slides ? Math.max(-joint.lower(), joint.upper()) : 0;
    }
    return levers;
  }

  private double gap(Link near, Link far, JointVector q) {
    Pose nearFromFar = Pose.IDENTITY;
    for (int j = near.frame(); j < far.frame(); j++) {
      nearFromFar = nearFromFar.times(MeshArm.parentFromChild(joints.get(j), q.get(j)));
    }
    double gap = Double.POSITIVE_INFINITY;
    for (Capsule a : near.capsules()) {
      for (Capsule b : far.capsules()) {
        double axes = Distance.between(axis(a, Pose.IDENTITY), axis(b, nearFromFar));
        gap = Math.min(gap, axes - a.radius() - b.radius());
      }
    }
    return gap;
  }

  /** A capsule's axis, as a box with one edge. */
  private static Solid axis(Capsule capsule, Pose placement) {
    Vec3 edge = capsule.to().minus(capsule.from());
    Vec3 z = edge.norm() > 0 ? edge.unit() : Vec3.Z;
    Vec3 x = (Math.abs(z.x()) < 0.7 ? Vec3.X : Vec3.Y).cross(z).unit();
    Pose centred = new Pose(x, z.cross(x), z, capsule.from().plus(edge.times(0.5)));
    return new Solid("axis", new Shape.Box(Vec3.Z.times(edge.norm())), placement.times(centred));
  }

  private JointVector each(ToDoubleFunction<Joint> value) {
    return JointVector.of(joints.stream().mapToDouble(value).toArray());
  }
}
