package org.armistice.urdf;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.armistice.kinematics.Joint;
import org.armistice.kinematics.Link;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.Vec3;

/**
 * An arm as its URDF gives it: a serial chain whose links are still triangles.
 *
 * @param parts the links that have collision shapes, from the base outwards
 * @param shapeless the links that can be seen and have no collision shape
 */
record MeshArm(
    String name,
    List<Joint> joints,
    Pose lastJointFromTip,
    List<Part> parts,
    List<String> shapeless) {

  /**
   * A {@link Link} before the fit, with its mesh in the coordinates of its frame.
   *
   * @param padding for a link that moves in its frame, how far it can be outside the mesh
   */
  record Part(String name, int frame, boolean tool, Mesh mesh, double padding) {}

  /** Differs whenever anything that the fit reads differs. */
  String digest() {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      digest.update(
          (name + joints + lastJointFromTip + shapeless).getBytes(StandardCharsets.UTF_8));
      for (Part part : parts) {
        String label = List.of(part.name(), part.frame(), part.tool(), part.padding()).toString();
        digest.update(label.getBytes(StandardCharsets.UTF_8));
        part.mesh().addTo(digest);
      }
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }

  /** The frame after a joint at a position, seen from the frame before it. */
  static Pose parentFromChild(Joint joint, double position) {
    return joint.parentFromJoint().times(motion(joint.kind(), joint.axis(), position));
  }

  static Pose motion(Joint.Kind kind, Vec3 axis, double position) {
    return kind == Joint.Kind.PRISMATIC
        ? Pose.translation(axis.times(position))
        : Pose.rotation(axis, position);
  }

  /** The lower end of the positions that differ: a joint that turns fully has one turn of them. */
  static double firstPosition(Joint joint) {
    return turnsFully(joint) ? -Math.PI : joint.lower();
  }

  static double travel(Joint joint) {
    return turnsFully(joint) ? 2 * Math.PI : joint.upper() - joint.lower();
  }

  private static boolean turnsFully(Joint joint) {
    return joint.kind() == Joint.Kind.REVOLUTE && joint.upper() - joint.lower() >= 2 * Math.PI;
  }
}
