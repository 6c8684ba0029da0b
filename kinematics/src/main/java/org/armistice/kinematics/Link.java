package org.armistice.kinematics;

import java.util.List;

/**
 * A rigid part of a robot, with capsules that contain its collision mesh.
 *
 * @param frame how many moving joints lie before it; the capsules are given in that joint's frame,
 *     or for 0 in the base's
 * @param tool whether it may touch the object that it grips
 */
public record Link(String name, int frame, boolean tool, List<Capsule> capsules) {
  public Link {
    capsules = List.copyOf(capsules);
  }
}
