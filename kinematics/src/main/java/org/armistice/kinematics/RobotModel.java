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

  /** How far the capsules of the last link reach beyond the tool point, along the tool's z axis. */
  public double overhang() {
    Pose tipFromJoint = lastJointFromTip.inverse();
    return links.stream()
        .filter(link -> link.frame() == joints.size())
        .flatMap(link -> link.capsules().stream())
        .mapToDouble(
            part ->
                Math.max(tipFromJoint.apply(part.from()).z(), tipFromJoint.apply(part.to()).z())
                    + part.radius())
        .reduce(0, Math::max);
  }

  /** This arm with a tool, whose point and capsules are given in the frame of the present tip. */
  public RobotModel withTool(Pose tipFromTool, List<Capsule> capsules) {
    Pose toolPoint = lastJointFromTip.times(tipFromTool);
    List<Capsule> shape =
        capsules.stream()
            .map(
                part ->
                    new Capsule(
                        lastJointFromTip.apply(part.from()),
                        lastJointFromTip.apply(part.to()),
                        part.radius()))
            .toList();
    Link tool = new Link("tool", joints.size(), true, shape);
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
