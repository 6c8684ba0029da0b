package org.armistice.collision;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.armistice.kinematics.Arm;
import org.armistice.kinematics.Capsule;
import org.armistice.kinematics.Chain;
import org.armistice.kinematics.Joint;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Link;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.RobotModel;
import org.armistice.kinematics.Vec3;

/**
 * A robot with its load, as numbered parts: its capsules, and then the load if it has one.
 *
 * <p>A load also has a capsule round it, for broad phases. A body holds one {@link Chain}, so it
 * belongs to one thread.
 */
public final class Body {
  private final String robot;
  private final Arm arm;
  private final Optional<Load> load;
  final Convex loadShape;
  private final Chain chain;
  private final List<Link> linkOf = new ArrayList<>();
  private final int[] frame;
  private final double[] localEnds;
  private final double[] radius;
  private final double[] extent;
  private final int loadPart;
  private final double[] toolFromLoad = new double[Pose.SIZE];
  private final int[] selfPairs;
  private final double reach;
  private final double overhang;

  public Body(String robot, Arm arm, Optional<Load> load) {
    this.robot = robot;
    this.arm = arm;
    this.load = load;
    loadShape = load.map(held -> new Convex(held.shape())).orElseGet(Convex::new);
    chain = new Chain(arm);
    List<Link> links = new ArrayList<>(arm.model().links());
    load.ifPresent(held -> links.add(asLink(held, arm)));
    load.ifPresent(held -> held.toolFromLoad().writeTo(toolFromLoad, 0));
    int parts = links.stream().mapToInt(link -> link.capsules().size()).sum();
    frame = new int[parts];
    localEnds = new double[6 * parts];
    radius = new double[parts];
    extent = new double[parts];
    loadPart = load.isPresent() ? parts - 1 : -1;
    double farthest = 0;
    for (Link link : links) {
      for (Capsule capsule : link.capsules()) {
        int part = linkOf.size();
        linkOf.add(link);
        frame[part] = link.frame();
        chain.chainFromModel(link.frame()).apply(capsule.from()).writeTo(localEnds, 6 * part);
        chain.chainFromModel(link.frame()).apply(capsule.to()).writeTo(localEnds, 6 * part + 3);
        radius[part] = capsule.radius();
        extent[part] = capsule.radius() + capsule.from().distanceTo(capsule.to()) / 2;
        double beyond = Math.max(capsule.from().norm(), capsule.to().norm()) + capsule.radius();
        farthest = Math.max(farthest, chainLength(arm, link.frame()) + beyond);
      }
    }
    reach = farthest;
    overhang = arm.model().overhang();
    selfPairs = findSelfPairs();
  }

  private static double chainLength(Arm arm, int joints) {
    double length = 0;
    for (int j = 0; j < joints; j++) {
      Joint joint = arm.model().joints().get(j);
      length += j == 0 ? 0 : joint.parentFromJoint().origin().norm();
      length += joint.kind() == Joint.Kind.PRISMATIC ? Math.max(-joint.lower(), joint.upper()) : 0;
    }
    return joints == 0 ? arm.model().joints().get(0).parentFromJoint().origin().norm() : length;
  }

  /** A capsule along the load's longest axis, or a ball round a load that is not long. */
  private static Link asLink(Load load, Arm arm) {
    Vec3 half = load.shape().halfExtents();
    double longest = Math.max(half.x(), Math.max(half.y(), half.z()));
    double across = Math.sqrt(half.dot(half) - longest * longest);
    Vec3 axis = longest == half.x() ? Vec3.X : longest == half.y() ? Vec3.Y : Vec3.Z;
    Vec3 end = longest > across ? axis.times(longest) : Vec3.ZERO;
    Pose jointFromLoad = arm.model().lastJointFromTip().times(load.toolFromLoad());
    Capsule round =
        new Capsule(
            jointFromLoad.apply(end),
            jointFromLoad.apply(end.times(-1)),
            longest > across ? across : half.norm());
    return new Link(load.name(), arm.joints(), false, List.of(round));
  }

  private int[] findSelfPairs() {
    Set<RobotModel.LinkPair> listed = new HashSet<>(arm.model().selfPairs());
    IntStream.Builder pairs = IntStream.builder();
    for (int a = 0; a < parts(); a++) {
      for (int b = 0; b < parts(); b++) {
        String near = linkOf.get(a).name();
        String far = linkOf.get(b).name();
        boolean matters =
            isLoad(b)
                ? a != b && !isTool(a)
                : frame[a] < frame[b]
                    && !isLoad(a)
                    && (listed.contains(new RobotModel.LinkPair(near, far))
                        || listed.contains(new RobotModel.LinkPair(far, near)));
        if (matters) {
          pairs.add(a).add(b);
        }
      }
    }
    return pairs.build().toArray();
  }

  public String robot() {
    return robot;
  }

  public Arm arm() {
    return arm;
  }

  public Optional<Load> load() {
    return load;
  }

  /** The chain, where the last {@link #place} left it. */
  public Chain chain() {
    return chain;
  }

  public int parts() {
    return frame.length;
  }

  /** How many joints move a part. */
  public int frame(int part) {
    return frame[part];
  }

  public double radius(int part) {
    return radius[part];
  }

  /** The radius of the ball round a part's centre that contains it. */
  public double extent(int part) {
    return extent[part];
  }

  public boolean isLoad(int part) {
    return part == loadPart;
  }

  /**
   * How many of its parts, from the first, must keep clear of another body. An object that both
   * hold is left out: each keeps its own links off it.
   */
  public int partsAgainst(Body other) {
    boolean shared =
        load.isPresent()
            && load.get().shared()
            && other.load.isPresent()
            && other.load.get().shared();
    return shared ? loadPart : parts();
  }

  public boolean isTool(int part) {
    return linkOf.get(part).tool();
  }

  /** The part as an operator knows it, such as {@code r1/forearm_link}. */
  public String name(int part) {
    return robot + "/" + linkOf.get(part).name();
  }

  /**
   * Pairs of parts that must not touch, flat, the one nearer the base first. Callers only read it.
   */
  public int[] selfPairs() {
    return selfPairs;
  }

  /** The centre of a ball that contains the body in every posture: the first joint. */
  public Vec3 shoulder() {
    return arm.worldFromBase().apply(arm.model().joints().get(0).parentFromJoint().origin());
  }

  /** The radius of that ball. */
  public double reach() {
    return reach;
  }

  /** How far the tool reaches past its point. */
  double overhang() {
    return overhang;
  }

  /** A new posture at these joint positions. */
  public Posture at(JointVector q) {
    Posture posture = new Posture(this);
    place(q.toArray(), posture);
    return posture;
  }

  /** Moves one of this body's postures to these joint positions. */
  public void place(double[] q, Posture posture) {
    chain.update(q);
    double[] f = chain.frames();
    posture.placeParts(f, frame, localEnds, radius);
    System.arraycopy(f, chain.toolOffset() + 9, posture.toolPoint, 0, 3);
    if (loadPart >= 0) {
      Chain.compose(f, chain.toolOffset(), toolFromLoad, 0, posture.load.pose, 0);
    }
  }
}
