package org.armistice.kinematics;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.armistice.kinematics.RobotModel.LinkPair;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.Node;

/** Reads the YAML form of a {@link RobotModel}, which docs/robots.md describes. */
public final class RobotFile {
  public static final int MAX_JOINTS = 16;
  public static final int MAX_LINKS = 128;
  static final int VERSION = 1;
  private static final int MAX_CAPSULES_A_LINK = 64;
  private static final int MAX_BYTES = 1 << 20;

  private RobotFile() {}

  public static RobotModel read(Path file) throws InvalidRobotException {
    if (!Files.isRegularFile(file)) {
      throw new InvalidRobotException(file + ": there is no such robot file.");
    }
    try {
      if (Files.size(file) > MAX_BYTES) {
        throw new InvalidRobotException(file + ": a robot file holds at most 1 MiB.");
      }
      return parse(file.toString(), Files.readString(file));
    } catch (IOException e) {
      throw new InvalidRobotException(file + ": cannot be read as UTF-8 text.", e);
    }
  }

  /** The model in {@code text}; errors name {@code file}. */
  public static RobotModel parse(String file, String text) throws InvalidRobotException {
    RobotFileEntry root = new RobotFileEntry(file, "", compose(file, text));
    root.get("version").oneOf(String.valueOf(VERSION));
    root.allowOnly("version", "name", "joints", "tip", "links", "self_pairs");
    List<Joint> joints = new ArrayList<>();
    Set<String> jointNames = new HashSet<>();
    for (RobotFileEntry entry : root.get("joints").items(1, MAX_JOINTS)) {
      joints.add(joint(entry));
      if (!jointNames.add(entry.get("name").text())) {
        throw entry.get("name").error("is the name of an earlier joint");
      }
    }
    List<Link> links = new ArrayList<>();
    Map<String, Link> linkByName = new HashMap<>();
    for (RobotFileEntry entry : root.get("links").items(1, MAX_LINKS)) {
      Link link = link(entry, joints.size());
      links.add(link);
      if (linkByName.put(link.name(), link) != null) {
        throw entry.get("name").error("is the name of an earlier link");
      }
    }
    List<LinkPair> pairs = new ArrayList<>();
    for (RobotFileEntry entry : root.get("self_pairs").items(0, MAX_LINKS * MAX_LINKS)) {
      pairs.add(pair(entry, linkByName));
    }
    root.get("tip").allowOnly("xyz", "rpy");
    return new RobotModel(root.get("name").text(), joints, links, pose(root.get("tip")), pairs);
  }

  private static Node compose(String file, String text) throws InvalidRobotException {
    try {
      return Optional.ofNullable(new Yaml().compose(new StringReader(text)))
          .orElseThrow(() -> new InvalidRobotException(file + ": the file is empty."));
    } catch (MarkedYAMLException e) {
      int line = e.getProblemMark().getLine() + 1;
      throw new InvalidRobotException(file + ":" + line + ": not YAML: " + e.getProblem(), e);
    } catch (YAMLException e) {
      throw new InvalidRobotException(file + ": not YAML: " + e.getMessage(), e);
    }
  }

  private static Joint joint(RobotFileEntry entry) throws InvalidRobotException {
    entry.allowOnly("name", "kind", "xyz", "rpy", "axis", "range", "velocity", "effort", "body");
    String kind = entry.get("kind").oneOf("revolute", "continuous", "prismatic");
    Vec3 axis = entry.get("axis").vector();
    if (axis.norm() < 1e-6) {
      throw entry.get("axis").error("must not be zero");
    }
    double lower = Double.NEGATIVE_INFINITY;
    double upper = Double.POSITIVE_INFINITY;
    if (!kind.equals("continuous")) {
      List<RobotFileEntry> range = entry.get("range").items(2, 2);
      lower = range.get(0).number();
      upper = range.get(1).number();
      if (lower >= upper) {
        throw entry.get("range").error("must rise");
      }
    } else if (entry.find("range").isPresent()) {
      throw entry.get("range").error("does not suit a continuous joint. Make it revolute");
    }
    return new Joint(
        entry.get("name").text(),
        kind.equals("prismatic") ? Joint.Kind.PRISMATIC : Joint.Kind.REVOLUTE,
        pose(entry),
        axis.unit(),
        lower,
        upper,
        entry.get("velocity").positive(),
        entry.find("effort").isPresent()
            ? entry.get("effort").positive()
            : Double.POSITIVE_INFINITY,
        entry.find("body").isPresent() ? body(entry.get("body")) : Inertia.NONE);
  }

  private static Inertia body(RobotFileEntry entry) throws InvalidRobotException {
    entry.allowOnly("mass", "centre", "moments", "products");
    return new Inertia(
        entry.get("mass").positive(),
        entry.get("centre").vector(),
        entry.get("moments").vector(),
        entry.get("products").vector());
  }

  private static Link link(RobotFileEntry entry, int joints) throws InvalidRobotException {
    entry.allowOnly("name", "frame", "tool", "capsules");
    double frame = entry.get("frame").number();
    if (frame < 0 || frame > joints || frame != Math.rint(frame)) {
      throw entry.get("frame").error("must be a whole number from 0 to " + joints);
    }
    boolean tool =
        entry.find("tool").isPresent() && entry.get("tool").oneOf("true", "false").equals("true");
    List<Capsule> capsules = new ArrayList<>();
    for (RobotFileEntry capsule : entry.get("capsules").items(1, MAX_CAPSULES_A_LINK)) {
      capsule.allowOnly("from", "to", "radius");
      capsules.add(
          new Capsule(
              capsule.get("from").vector(),
              capsule.get("to").vector(),
              capsule.get("radius").positive()));
    }
    return new Link(entry.get("name").text(), (int) frame, tool, capsules);
  }

  private static LinkPair pair(RobotFileEntry entry, Map<String, Link> links)
      throws InvalidRobotException {
    List<Link> two = new ArrayList<>();
    for (RobotFileEntry name : entry.items(2, 2)) {
      Link link = links.get(name.text());
      if (link == null) {
        throw name.error("is \"" + name.text() + "\", which is not a link of this file");
      }
      two.add(link);
    }
    if (two.get(0).frame() == two.get(1).frame()) {
      throw entry.error("names links with no joint between them");
    }
    return new LinkPair(two.get(0).name(), two.get(1).name());
  }

  private static Pose pose(RobotFileEntry entry) throws InvalidRobotException {
    return Pose.of(entry.get("xyz").vector(), entry.get("rpy").vector());
  }
}
