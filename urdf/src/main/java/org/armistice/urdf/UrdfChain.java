package org.armistice.urdf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.armistice.kinematics.InvalidRobotException;
import org.armistice.kinematics.Joint;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.RobotFile;

/** Cuts the serial chain from the root to a tip out of a URDF, and hangs every link on it. */
final class UrdfChain {
  private static final int MAX_MIMIC_DEPTH = 32;
  private static final double MAX_OFFSET_METRES = 100;

  private final UrdfTree tree;
  private final List<XmlElement> moving = new ArrayList<>();
  private final List<String> shapeless = new ArrayList<>();

  /** Where a link is: after how many joints of the chain, and where in that frame. */
  private record Placement(int frame, Pose frameFromLink) {}

  private UrdfChain(UrdfTree tree) {
    this.tree = tree;
  }

  static MeshArm read(Path urdf, String tip, Optional<Path> packages) throws InvalidRobotException {
    UrdfTree tree = new UrdfTree(urdf);
    if (!tree.links().containsKey(tip)) {
      throw tree.robot()
          .error(
              "the tip \"%s\" is not a link. Name the flange or the tool point; the ends are %s."
                  .formatted(tip, String.join(", ", tree.ends())));
    }
    UrdfChain chain = new UrdfChain(tree);
    List<Joint> joints = chain.joints(tip);
    return new MeshArm(
        tree.robot().has("name") ? tree.robot().attribute("name") : "robot",
        joints,
        chain.place(tree.pathTo(tip)).frameFromLink(),
        chain.parts(tree.rootOf(tip), new CollisionShapes(urdf, packages)),
        chain.shapeless);
  }

  private List<Joint> joints(String tip) throws InvalidRobotException {
    List<Joint> joints = new ArrayList<>();
    List<XmlElement> path = tree.pathTo(tip);
    for (int i = 0; i < path.size(); i++) {
      XmlElement joint = path.get(i);
      if (!UrdfJoint.isFixed(joint)) {
        joints.add(UrdfJoint.moving(joint, place(path.subList(0, i + 1)).frameFromLink()));
        moving.add(joint);
      }
    }
    if (joints.isEmpty() || joints.size() > RobotFile.MAX_JOINTS) {
      throw tree.robot()
          .error(
              "%d joints move between the root and %s, and an arm has 1 to %d. Choose another tip."
                  .formatted(joints.size(), tip, RobotFile.MAX_JOINTS));
    }
    return joints;
  }

  /** The hand is whatever the last joint's own link carries. */
  private List<MeshArm.Part> parts(String root, CollisionShapes shapes)
      throws InvalidRobotException {
    String lastLink = moving.get(moving.size() - 1).child("child").attribute("link");
    List<MeshArm.Part> parts = new ArrayList<>();
    for (XmlElement link : tree.links().values()) {
      Optional<Mesh> mesh = shapes.of(link);
      String name = link.attribute("name");
      if (mesh.isPresent()) {
        if (!tree.rootOf(name).equals(root)) {
          throw link.error(name + " is not joined to " + root + ". Add a joint, or remove it.");
        }
        Placement at = place(tree.pathTo(name));
        boolean tool = at.frame() == moving.size() && !name.equals(lastLink);
        parts.add(new MeshArm.Part(name, at.frame(), tool, mesh.get().mapped(at.frameFromLink())));
      } else if (link.find("visual").isPresent()) {
        shapeless.add(name);
      }
    }
    if (parts.stream().allMatch(part -> part.frame() == 0)) {
      throw tree.robot()
          .error("no moving link has a <collision>. Add them; a copy of each <visual> will do.");
    }
    if (parts.size() > RobotFile.MAX_LINKS) {
      throw tree.robot().error("at most " + RobotFile.MAX_LINKS + " links may have a <collision>.");
    }
    parts.sort(Comparator.comparingInt(MeshArm.Part::frame));
    return parts;
  }

  private Placement place(List<XmlElement> path) throws InvalidRobotException {
    int frame = 0;
    Pose frameFromLink = Pose.IDENTITY;
    for (XmlElement joint : path) {
      if (moving.contains(joint)) {
        frame++;
        frameFromLink = Pose.IDENTITY;
      } else {
        frameFromLink = frameFromLink.times(UrdfJoint.held(joint, heldPosition(joint, 0)));
        if (!(frameFromLink.origin().norm() <= MAX_OFFSET_METRES)) {
          throw joint.error("this joint is over 100 m from the one before. A URDF is in metres.");
        }
      }
    }
    return new Placement(frame, frameFromLink);
  }

  /** Zero, or for a mimic joint what follows from its leader being held. */
  private double heldPosition(XmlElement joint, int depth) throws InvalidRobotException {
    if (UrdfJoint.isFixed(joint) || joint.find("mimic").isEmpty()) {
      return 0;
    }
    XmlElement mimic = joint.child("mimic");
    String name = joint.attribute("name");
    String leaderName = mimic.attribute("joint");
    XmlElement leader =
        tree.joint(leaderName)
            .orElseThrow(
                () -> mimic.error(name + " mimics " + leaderName + ", which is no joint."));
    if (moving.contains(leader)) {
      throw mimic.error(
          ("joint %s follows %s of the arm, so its links move in a way that is not modelled."
                  + " Remove their <collision>, and add one that covers their travel to a link of"
                  + " the arm.")
              .formatted(name, leaderName));
    }
    if (depth == MAX_MIMIC_DEPTH) {
      throw mimic.error("joint " + name + " mimics itself in the end. Remove one <mimic>.");
    }
    return mimic.number("multiplier", 1) * heldPosition(leader, depth + 1)
        + mimic.number("offset", 0);
  }
}
