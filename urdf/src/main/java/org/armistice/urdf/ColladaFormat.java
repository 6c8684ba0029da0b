package org.armistice.urdf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.armistice.kinematics.InvalidRobotException;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.Vec3;

/**
 * Reads the scene of a COLLADA file, with its unit and its nodes' transforms.
 *
 * <p>{@code up_axis} is ignored, as ROS ignores it: makers' files are drawn to look right there.
 */
final class ColladaFormat {
  private static final int MAX_DEPTH = 100;
  private static final int MAX_NODES = 100_000;

  private final Map<String, List<XmlElement>> byUrl = new HashMap<>();
  private final Map<XmlElement, List<List<Vec3>>> polygonsByGeometry = new HashMap<>();
  private final Mesh.Builder mesh;
  private int nodes;

  private ColladaFormat(Path file, XmlElement root) {
    mesh = new Mesh.Builder(file.toString());
    for (XmlElement element : root.subtree().filter(each -> each.has("id")).toList()) {
      byUrl
          .computeIfAbsent("#" + element.attributes().get("id"), url -> new ArrayList<>())
          .add(element);
    }
  }

  static Mesh parse(Path file, byte[] content) throws InvalidRobotException {
    XmlElement root = XmlElement.parse(file, content);
    ColladaFormat reader = new ColladaFormat(file, root);
    Optional<XmlElement> unit = root.find("asset").flatMap(asset -> asset.find("unit"));
    double metres = unit.isPresent() ? unit.get().number("meter", 1) : 1;
    if (metres <= 0) {
      throw unit.orElse(root).error("the unit must be above 0.");
    }
    Optional<XmlElement> chosen = root.find("scene").flatMap(s -> s.find("instance_visual_scene"));
    XmlElement scene =
        chosen.isPresent()
            ? reader.target(chosen.get(), "url", "visual_scene")
            : root.child("library_visual_scenes").child("visual_scene");
    reader.addNode(scene, Mesh.scaling(new Vec3(metres, metres, metres)), 0);
    return reader.mesh.build();
  }

  /** Some exporters give one id to elements of several kinds, so the tag counts too. */
  private XmlElement target(XmlElement from, String attribute, String tag)
      throws InvalidRobotException {
    String url = from.attribute(attribute);
    return byUrl.getOrDefault(url, List.of()).stream()
        .filter(element -> element.tag().equals(tag))
        .findFirst()
        .orElseThrow(() -> from.error("\"" + url + "\" is no <" + tag + "> of this file."));
  }

  private void addNode(XmlElement node, Pose fileFromParent, int depth)
      throws InvalidRobotException {
    if (depth > MAX_DEPTH || ++nodes > MAX_NODES) {
      throw node.error("the nodes are too many, or contain themselves. Export the mesh as STL.");
    }
    Pose fileFromNode = fileFromParent;
    for (XmlElement child : node.children()) {
      fileFromNode = fileFromNode.times(transform(child));
    }
    for (XmlElement child : node.children()) {
      switch (child.tag()) {
        case "node" -> addNode(child, fileFromNode, depth + 1);
        case "instance_node" -> addNode(target(child, "url", "node"), fileFromNode, depth + 1);
        case "instance_geometry" -> {
          for (List<Vec3> polygon : polygons(target(child, "url", "geometry"))) {
            mesh.add(polygon.stream().map(fileFromNode::apply).toList());
          }
        }
        case "instance_controller", "skew", "lookat" ->
            throw child.error("<" + child.tag() + "> is not read. Export the mesh as STL.");
        default -> {}
      }
    }
  }

  private static Pose transform(XmlElement element) throws InvalidRobotException {
    return switch (element.tag()) {
      case "translate" -> Pose.translation(Vec3.at(element.content(3), 0));
      case "scale" -> Mesh.scaling(Vec3.at(element.content(3), 0));
      case "rotate" -> {
        double[] turn = element.content(4);
        yield turn[3] == 0
            ? Pose.IDENTITY
            : Pose.rotation(Vec3.at(turn, 0).unit(), Math.toRadians(turn[3]));
      }
      case "matrix" -> {
        double[] rows = element.content(16);
        yield new Pose(column(rows, 0), column(rows, 1), column(rows, 2), column(rows, 3));
      }
      default -> Pose.IDENTITY;
    };
  }

  private static Vec3 column(double[] rows, int column) {
    return new Vec3(rows[column], rows[4 + column], rows[8 + column]);
  }

  private List<List<Vec3>> polygons(XmlElement geometry) throws InvalidRobotException {
    List<List<Vec3>> polygons = polygonsByGeometry.get(geometry);
    if (polygons == null) {
      polygons = new ArrayList<>();
      XmlElement shape = geometry.child("mesh");
      List<Vec3> vertices = vertices(shape);
      for (XmlElement faces : shape.children()) {
        polygons.addAll(ColladaFaces.polygons(faces, vertices));
      }
      polygonsByGeometry.put(geometry, polygons);
    }
    return polygons;
  }

  private static List<Vec3> vertices(XmlElement shape) throws InvalidRobotException {
    XmlElement input = ColladaFaces.input(shape.child("vertices"), "POSITION");
    String url = input.attribute("source");
    XmlElement source =
        shape.children("source").stream()
            .filter(each -> url.equals("#" + each.attributes().get("id")))
            .findFirst()
            .orElseThrow(() -> input.error("\"" + url + "\" is no <source> of this mesh."));
    double[] numbers = source.child("float_array").content();
    XmlElement accessor = source.child("technique_common").child("accessor");
    int stride = (int) accessor.number("stride", 3);
    int offset = (int) accessor.number("offset", 0);
    if (stride < 3 || offset < 0) {
      throw accessor.error("a position needs a stride of 3 or more, and no negative offset.");
    }
    List<Vec3> vertices = new ArrayList<>();
    for (long at = offset; at + 3 <= numbers.length; at += stride) {
      vertices.add(Vec3.at(numbers, (int) at));
    }
    return vertices;
  }
}
