package org.armistice.urdf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.armistice.kinematics.Inertia;
import org.armistice.kinematics.InvalidRobotException;
import org.armistice.kinematics.Joint;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.RobotFile;

/** Cuts the serial chain from the root to a tip out of a URDF, and hangs every link on it. */
final class UrdfChain {

  private final UrdfTree tree;
  private final List<XmlElement> moving = new ArrayList<>();
  private final List<String> shapeless = new ArrayList<>();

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
    List<Joint> joints = chain.withMasses(chain.joints(tip), tree.rootOf(tip));
    return new MeshArm(
        tree.robot().has("name") ? tree.robot().attribute("name") : "robot",
        joints,
        chain.branch(tree.pathTo(tip)).frameFromLink(0),
        chain.parts(tree.rootOf(tip), joints, new CollisionShapes(urdf, packages)),
        chain.shapeless);
  }

  /** The moving joints from the root to the joint of this name. */
  static List<Joint> jointsUpTo(String last, UrdfTree tree) throws InvalidRobotException {
    XmlElement joint =
        tree.joint(last).orElseThrow(() -> tree.robot().error("no joint is named " + last + "."));
    return new UrdfChain(tree).joints(joint.child("child").attribute("link"));
  }

  private List<Joint> joints(String tip) throws InvalidRobotException {
    List<Joint> joints = new ArrayList<>();
    List<XmlElement> path = tree.pathTo(tip);
    for (int i = 0; i < path.size(); i++) {
      XmlElement joint = path.get(i);
      if (!UrdfJoint.isFixed(joint)) {
        Pose before = branch(path.subList(0, i)).frameFromLink(0);
        joints.add(UrdfJoint.moving(joint, before.times(UrdfTree.origin(joint))));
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

  /** Each link's mass goes to the last joint of the chain that moves it. */
  private List<Joint> withMasses(List<Joint> bare, String root) throws InvalidRobotException {
    List<Joint> joints = new ArrayList<>(bare);
    for (XmlElement link : tree.links().values()) {
      String name = link.attribute("name");
      Optional<Inertia> inertia = UrdfInertia.of(link);
      if (inertia.isPresent() && tree.rootOf(name).equals(root)) {
        Branch branch = branch(tree.pathTo(name));
        int joint = branch.frame() - 1;
        if (joint >= 0) {
          joints.set(
              joint, joints.get(joint).carrying(inertia.get().seenFrom(branch.frameFromLink(0))));
        }
      }
    }
    return joints;
  }

  /** The hand is whatever the last joint's own link carries. */
  private List<MeshArm.Part> parts(String root, List<Joint> joints, CollisionShapes shapes)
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
        Branch branch = branch(tree.pathTo(name));
        boolean tool = branch.frame() == moving.size() && !name.equals(lastLink);
        parts.add(branch.part(link, tool, mesh.get(), joints));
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

  private Branch branch(List<XmlElement> path) throws InvalidRobotException {
    return new Branch(path, tree, moving);
  }
}
