package org.armistice.planners.fabrics;

import java.util.Optional;
import org.armistice.kinematics.JointVector;
import org.armistice.transport.codec.Codec;

/**
 * What a robot under fabrics posts for its neighbours: θ of Bakker et al., eq. 7, and its place in
 * the hierarchy of their IV-C. The policy itself follows from the cell file.
 *
 * @param attractor what forces its fabric, or none while it stands or makes a {@link Stroke}
 * @param goal its task's posture
 * @param toGo how far it is from that, in metres: 0 in a grip, and infinite if it has no task
 * @param stuck whether it cannot move as its policy wants
 * @param leg changes when it has come out of one task and set off for the next
 * @param follows the robot that it makes room for
 */
record Stance(
    Optional<Attractor> attractor,
    double speedShare,
    JointVector goal,
    double toGo,
    boolean stuck,
    int leg,
    Optional<String> follows) {
  static final Codec<Stance> CODEC = new Codec<>(Stance.class);
}
