package org.armistice.urdf;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.armistice.kinematics.InvalidRobotException;
import org.armistice.kinematics.Vec3;

/** The five ways in which a COLLADA mesh lists its faces. */
final class ColladaFaces {
  private static final Set<String> KINDS =
      Set.of("triangles", "polylist", "polygons", "trifans", "tristrips");

  private ColladaFaces() {}

  /** The polygons of one child of a mesh; none if it lists no faces. Holes are filled. */
  static List<List<Vec3>> polygons(XmlElement faces, List<Vec3> vertices)
      throws InvalidRobotException {
    List<List<Vec3>> polygons = new ArrayList<>();
    if (!KINDS.contains(faces.tag())) {
      return polygons;
    }
    for (XmlElement list : faces.subtree().filter(each -> each.tag().equals("p")).toList()) {
      List<Vec3> corners = corners(faces, list, vertices);
      switch (faces.tag()) {
        case "triangles", "tristrips" -> {
          int step = faces.tag().equals("triangles") ? 3 : 1;
          for (int i = 0; i + 3 <= corners.size(); i += step) {
            polygons.add(corners.subList(i, i + 3));
          }
        }
        case "polylist" -> {
          int first = 0;
          for (double count : faces.child("vcount").content()) {
            if (count < 0 || first + count > corners.size()) {
              throw list.error("<p> has fewer corners than <vcount> announces.");
            }
            polygons.add(corners.subList(first, first + (int) count));
            first += (int) count;
          }
        }
        default -> polygons.add(corners);
      }
    }
    return polygons;
  }

  /** Each corner has one index for every offset among the inputs; the vertex is one of them. */
  private static List<Vec3> corners(XmlElement faces, XmlElement list, List<Vec3> vertices)
      throws InvalidRobotException {
    long stride = 1;
    for (XmlElement input : faces.children("input")) {
      stride = Math.max(stride, 1L + (int) input.number("offset", 0));
    }
    double[] indices = list.content();
    List<Vec3> corners = new ArrayList<>();
    int offset = Math.max(0, (int) input(faces, "VERTEX").number("offset", 0));
    for (long at = offset; at < indices.length; at += stride) {
      int index = (int) indices[(int) at];
      if (index < 0 || index >= vertices.size()) {
        throw list.error("there is no vertex " + index + ".");
      }
      corners.add(vertices.get(index));
    }
    return corners;
  }

  static XmlElement input(XmlElement parent, String semantic) throws InvalidRobotException {
    return parent.children("input").stream()
        .filter(input -> semantic.equals(input.attributes().get("semantic")))
        .findFirst()
        .orElseThrow(() -> parent.error("<" + parent.tag() + "> needs a " + semantic + " input."));
  }
}
