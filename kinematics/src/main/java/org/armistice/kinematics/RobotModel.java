package org.armistice.kinematics;

import java.util.ArrayList;
import java.util.List;

/**
 * A kind of arm: a serial chain with its limits and its shape.
 *
 * @param lastJointFromTip the flange, or the tool point of an arm that has its own hand
 * @param selfPairs the pairs of links that can touch and must not
 */
public record RobotModel(
    String name,
    List<Joint> joints,
    List<Link> links,
    Pose lastJointFromTip,
    List<LinkPair> selfPairs) {

  /** Links this many joints apart, or more, must not touch. Nearer ones are the maker's concern. */
  public static final int SELF_CONTACT_JOINTS = 3;

  /** Two links, by name. */
  public record LinkPair(String first, String second) {}

  public RobotModel {
    joints = List.copyOf(joints);
    links = List.copyOf(links);
    selfPairs = List.copyOf(selfPairs);
  }

  /** Whether some link is a tool already. */
  public boolean hasTool() {
    return links.stream().anyMatch(Link::tool);
  }

  /** This arm with a capsule along the tip's z axis, whose end is the new tool point. */
  public RobotModel withTool(double length, double radius) {
    Pose toolPoint = lastJointFromTip.times(Pose.translation(new Vec3(0, 0, length)));
    Capsule shape =
        new Capsule(lastJointFromTip.origin(), toolPoint.apply(new Vec3(0, 0, -radius)), radius);
    Link tool = new Link("tool", joints.size(), true, List.of(shape));
    List<Link> allLinks = new ArrayList<>(links);
    allLinks.add(tool);
    List<LinkPair> allPairs = new ArrayList<>(selfPairs);
    for (Link link : links) {
      if (tool.frame() - link.frame() >= SELF_CONTACT_JOINTS) {
        allPairs.add(new LinkPair(link.name(), tool.name()));
      }
    }
    return new RobotModel(name, joints, allLinks, toolPoint, allPairs);
  }
}
