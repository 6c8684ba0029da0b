package org.armistice.urdf;

import java.util.Optional;
import org.armistice.kinematics.Joint;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.Vec3;

/** A plane that a link's capsules should not pass: p · normal ≤ offset for all their points. */
record Fence(Vec3 normal, double offset) {
  /** What the first moving link keeps from the plane that the base stands on. */
  private static final double ABOVE_TABLE = 0.016;

  /** What a hand's palm keeps from the face that it grips. */
  private static final double ABOVE_GRIP = 0.013;

  /** How far a capsule may reach beyond a mesh that comes nearer than those, as a finger does. */
  private static final double GIVE = 0.005;

  /** The table for links that only turn or slide above it, and the gripped face for the hand. */
  static Optional<Fence> of(MeshArm arm, MeshArm.Part part) {
    Joint first = arm.joints().get(0);
    if (part.frame() == arm.joints().size() && part.tool()) {
      Pose tip = arm.lastJointFromTip();
      return Optional.of(before(tip.zAxis(), tip.origin(), ABOVE_GRIP, part.mesh()));
    }
    Pose frameFromBase = first.parentFromJoint().inverse();
    double upright = Math.abs(first.axis().dot(frameFromBase.zAxis()));
    boolean keepsHeight = first.kind() == Joint.Kind.PRISMATIC ? upright < 0.01 : upright > 0.99;
    Vec3 down = frameFromBase.zAxis().times(-1);
    return part.frame() == 1 && keepsHeight
        ? Optional.of(before(down, frameFromBase.origin(), ABOVE_TABLE, part.mesh()))
        : Optional.empty();
  }

  /** A mesh that ends just short of the plane may use half of the room that is left. */
  private static Fence before(Vec3 normal, Vec3 onPlane, double room, Mesh mesh) {
    double plane = normal.dot(onPlane);
    double reach = mesh.reach(normal);
    double give = reach < plane - GIVE ? Math.min(GIVE, (plane - reach) / 2) : GIVE;
    return new Fence(normal, Math.max(plane - room, reach + give));
  }

  /** How far the ball at one end of a capsule passes the fence; negative if it does not. */
  double excess(Vec3 end, double radius) {
    return normal.dot(end) + radius - offset;
  }
}
