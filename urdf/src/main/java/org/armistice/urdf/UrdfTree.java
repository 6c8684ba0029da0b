package org.armistice.urdf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.armistice.kinematics.InvalidRobotException;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.Vec3;

/** The links of a URDF and the joints between them, checked to form a tree. */
final class UrdfTree {
  private static final int MAX_MEBIBYTES = 16;
  private static final int MAX_LINKS = 1000;

  private final XmlElement robot;
  private final Map<String, XmlElement> links = new LinkedHashMap<>();
  private final Map<String, XmlElement> joints = new HashMap<>();
  private final Map<String, XmlElement> jointInto = new HashMap<>();

  UrdfTree(Path file) throws InvalidRobotException {
    this(file, CollisionShapes.read(file, MAX_MEBIBYTES));
  }

  UrdfTree(Path file, byte[] content) throws InvalidRobotException {
    robot = XmlElement.parse(file, content);
    if (!robot.tag().equals("robot")) {
      throw robot.error("a URDF starts with <robot>, not <" + robot.tag() + ">.");
    }
    refuseXacro(file);
    for (XmlElement link : robot.children("link")) {
      if (links.put(link.attribute("name"), link) != null) {
        throw link.error("two links are named " + link.attribute("name") + ". Rename one.");
      }
      if (links.size() > MAX_LINKS) {
        throw link.error("a URDF may have at most " + MAX_LINKS + " links.");
      }
    }
    for (XmlElement joint : robot.children("joint")) {
      add(joint);
    }
  }

  /** An expanded file may keep the namespace, and stray macros in its simulator settings. */
  private void refuseXacro(Path file) throws InvalidRobotException {
    Optional<XmlElement> macro =
        robot.children().stream()
            .flatMap(e -> e.tag().matches("link|joint") ? e.subtree() : Stream.of(e))
            .filter(
                e ->
                    e.tag().startsWith("xacro:")
                        || e.attributes().values().stream()
                            .anyMatch(value -> value.contains("${") || value.contains("$(")))
            .findFirst();
    if (macro.isPresent()) {
      throw macro
          .get()
          .error("this is a xacro file. Expand it first: xacro " + file + " > robot.urdf");
    }
  }

  private void add(XmlElement joint) throws InvalidRobotException {
    String name = joint.attribute("name");
    if (joints.put(name, joint) != null) {
      throw joint.error("two joints are named " + name + ". Rename one.");
    }
    for (XmlElement end : List.of(joint.child("parent"), joint.child("child"))) {
      if (!links.containsKey(end.attribute("link"))) {
        throw end.error(
            "joint %s names the link %s, which is not defined. Add <link name=\"%2$s\"/>."
                .formatted(name, end.attribute("link")));
      }
    }
    String child = joint.child("child").attribute("link");
    if (jointInto.put(child, joint) != null) {
      throw joint.error(child + " is the child of two joints. A URDF is a tree: remove one.");
    }
  }

  XmlElement robot() {
    return robot;
  }

  /** In the file's order. */
  Map<String, XmlElement> links() {
    return links;
  }

  Optional<XmlElement> joint(String name) {
    return Optional.ofNullable(joints.get(name));
  }

  /** The joints from the root of a link's tree to that link. */
  List<XmlElement> pathTo(String link) throws InvalidRobotException {
    List<XmlElement> path = new ArrayList<>();
    for (XmlElement j = jointInto.get(link); j != null; j = jointInto.get(parent(j))) {
      if (path.size() == links.size()) {
        throw j.error("joint " + j.attribute("name") + " closes a loop. A URDF is a tree.");
      }
      path.add(j);
    }
    Collections.reverse(path);
    return path;
  }

  String rootOf(String link) throws InvalidRobotException {
    List<XmlElement> path = pathTo(link);
    return path.isEmpty() ? link : parent(path.get(0));
  }

  /** The links that carry no other, which are the likely tips. */
  List<String> ends() throws InvalidRobotException {
    List<String> ends = new ArrayList<>(links.keySet());
    for (XmlElement joint : joints.values()) {
      ends.remove(parent(joint));
    }
    return ends;
  }

  private static String parent(XmlElement joint) throws InvalidRobotException {
    return joint.child("parent").attribute("link");
  }

  /** The {@code <origin>} of a joint or a shape. */
  static Pose origin(XmlElement element) throws InvalidRobotException {
    Optional<XmlElement> origin = element.find("origin");
    return origin.isEmpty()
        ? Pose.IDENTITY
        : Pose.of(origin.get().vector("xyz", Vec3.ZERO), origin.get().vector("rpy", Vec3.ZERO));
  }
}
