package org.armistice.kinematics;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** A value in a robot file that knows its line and its path, so that an error can name both. */
record RobotFileEntry(String file, String path, Node node) {

  InvalidRobotException error(String problem) {
    int line = node.getStartMark().getLine() + 1;
    return new InvalidRobotException(
        file + ":" + line + ": " + (path.isEmpty() ? "the file" : path) + " " + problem + ".");
  }

  /** Refuses a mapping that has any other key, or one of them twice. */
  void allowOnly(String... keys) throws InvalidRobotException {
    Set<String> seen = new HashSet<>();
    for (NodeTuple pair : pairs()) {
      String key = new RobotFileEntry(file, path, pair.getKeyNode()).text();
      if (!List.of(keys).contains(key)) {
        throw child(key, pair.getKeyNode())
            .error("is not a setting. The settings here are " + String.join(", ", keys));
      }
      if (!seen.add(key)) {
        throw child(key, pair.getKeyNode()).error("is given twice");
      }
    }
  }

  Optional<RobotFileEntry> find(String key) throws InvalidRobotException {
    return pairs().stream()
        .filter(pair -> pair.getKeyNode() instanceof ScalarNode s && s.getValue().equals(key))
        .findFirst()
        .map(pair -> child(key, pair.getValueNode()));
  }

  RobotFileEntry get(String key) throws InvalidRobotException {
    return find(key).orElseThrow(() -> error("needs \"" + key + "\""));
  }

  List<RobotFileEntry> items(int least, int most) throws InvalidRobotException {
    if (!(node instanceof SequenceNode list)
        || list.getValue().size() < least
        || list.getValue().size() > most) {
      throw error("must be a list of " + least + (least == most ? "" : " to " + most) + " items");
    }
    List<RobotFileEntry> items = new ArrayList<>();
    for (Node item : list.getValue()) {
      items.add(new RobotFileEntry(file, path + "[" + items.size() + "]", item));
    }
    return items;
  }

  String text() throws InvalidRobotException {
    if (node instanceof ScalarNode scalar && !scalar.getValue().isBlank()) {
      return scalar.getValue();
    }
    throw error("must be a single value");
  }

  String oneOf(String... words) throws InvalidRobotException {
    if (!List.of(words).contains(text())) {
      throw error("must be " + String.join(" or ", words) + ", not \"" + text() + "\"");
    }
    return text();
  }

  double number() throws InvalidRobotException {
    if (!text().matches("[-+]?(\\d{1,9}(\\.\\d*)?|\\.\\d+)([eE](-\\d{1,3}|\\+?0*\\d))?")) {
      throw error("must be a number, not \"" + text() + "\"");
    }
    return Double.parseDouble(text());
  }

  double positive() throws InvalidRobotException {
    if (number() <= 0) {
      throw error("must be above 0");
    }
    return number();
  }

  Vec3 vector() throws InvalidRobotException {
    List<RobotFileEntry> xyz = items(3, 3);
    return new Vec3(xyz.get(0).number(), xyz.get(1).number(), xyz.get(2).number());
  }

  private List<NodeTuple> pairs() throws InvalidRobotException {
    if (node instanceof MappingNode mapping) {
      return mapping.getValue();
    }
    throw error("must be a mapping of keys to values");
  }

  private RobotFileEntry child(String key, Node value) {
    return new RobotFileEntry(file, path.isEmpty() ? key : path + "." + key, value);
  }
}
