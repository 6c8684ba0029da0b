package org.armistice.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.armistice.cell.Cell;
import org.armistice.cell.CellLoader;
import org.armistice.cell.InvalidCellException;

/** Makes a hall four times the size of a square one, by laying copies of it side by side. */
final class Halls {
  private Halls() {}

  static Cell quadrupled(Path file) throws IOException {
    ObjectNode small = (ObjectNode) new YAMLMapper().readTree(file.toFile());
    JsonNode robots = small.path("robots");
    double pitch = robots.at("/1/base/xyz/0").asDouble() - robots.at("/0/base/xyz/0").asDouble();
    double side = pitch * Math.sqrt(robots.size());
    ObjectNode large = small.deepCopy().put("name", "hall-" + 4 * robots.size());
    ArrayNode allObjects = large.putArray("objects");
    ArrayNode allRobots = large.putArray("robots");
    for (int tile = 0; tile < 4; tile++) {
      ObjectNode copy = small.deepCopy();
      String suffix = "-" + tile;
      for (String key : List.of("xyz", "place")) {
        for (JsonNode point : copy.findValues(key)) {
          shift(point, tile, side);
        }
      }
      copy.findParents("pick").forEach(task -> rename(task, "pick", suffix));
      copy.path("objects").forEach(object -> allObjects.add(rename(object, "name", suffix)));
      copy.path("robots").forEach(robot -> allRobots.add(rename(robot, "name", suffix)));
    }
    try {
      return CellLoader.parse(large.path("name").asText(), large.toString(), List.of());
    } catch (InvalidCellException invalid) {
      throw new IOException("the copies of " + file + " do not fit together", invalid);
    }
  }

  private static void shift(JsonNode point, int tile, double side) {
    ((ArrayNode) point).set(0, point.path(0).asDouble() + (tile & 1) * side);
    ((ArrayNode) point).set(1, point.path(1).asDouble() + (tile >> 1) * side);
  }

  private static JsonNode rename(JsonNode owner, String key, String suffix) {
    return ((ObjectNode) owner).put(key, owner.path(key).asText() + suffix);
  }
}
