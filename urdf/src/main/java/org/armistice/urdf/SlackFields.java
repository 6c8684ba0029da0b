package org.armistice.urdf;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.armistice.kinematics.Joint;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.Vec3;

/**
 * For each frame of an arm, how far a point is from the arm's meshes.
 *
 * <p>A capsule's end that bulges into the next link at every position of their joint wastes no
 * room, so it counts as no slack.
 */
final class SlackFields {
  private static final int POSITIONS = 6;

  private SlackFields() {}

  /** A field for each frame that has a mesh. */
  static Map<Integer, Grid> of(MeshArm arm) {
    Map<Integer, Mesh> meshes = new TreeMap<>();
    for (MeshArm.Part part : arm.parts()) {
      meshes.merge(part.frame(), part.mesh(), (a, b) -> Mesh.union(List.of(a, b)));
    }
    Map<Integer, Grid> distances = new TreeMap<>();
    meshes.forEach((frame, mesh) -> distances.put(frame, DistanceField.of(mesh)));
    Map<Integer, Grid> fields = new TreeMap<>();
    distances.forEach(
        (frame, own) -> {
          Grid slack = new Grid(own);
          for (int node = 0; node < own.nodes(); node++) {
            slack.set(node, own.get(node));
          }
          Grid before = distances.get(frame - 1);
          if (before != null) {
            lower(slack, before, positions(arm.joints().get(frame - 1)).toList());
          }
          Grid after = distances.get(frame + 1);
          if (after != null) {
            lower(slack, after, positions(arm.joints().get(frame)).map(Pose::inverse).toList());
          }
          fields.put(frame, slack);
        });
    return fields;
  }

  private static Stream<Pose> positions(Joint joint) {
    double step = MeshArm.travel(joint) / (POSITIONS - 1);
    return IntStream.range(0, POSITIONS)
        .mapToObj(i -> MeshArm.parentFromChild(joint, MeshArm.firstPosition(joint) + i * step));
  }

  /** Lowers each value to the distance from the neighbour where that is farthest away. */
  private static void lower(Grid slack, Grid neighbour, List<Pose> neighbourFromFrame) {
    for (int node = 0; node < slack.nodes(); node++) {
      Vec3 point = slack.position(node);
      double farthest = 0;
      for (int i = 0; i < neighbourFromFrame.size() && farthest < slack.get(node); i++) {
        farthest = Math.max(farthest, neighbour.at(neighbourFromFrame.get(i).apply(point)));
      }
      slack.set(node, Math.min(slack.get(node), farthest));
    }
  }
}
