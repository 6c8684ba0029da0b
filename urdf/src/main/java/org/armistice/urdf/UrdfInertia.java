package org.armistice.urdf;

import java.util.Optional;
import org.armistice.kinematics.Inertia;
import org.armistice.kinematics.InvalidRobotException;
import org.armistice.kinematics.Vec3;

/** Reads a link's {@code <inertial>}. */
final class UrdfInertia {
  /** Masses and efforts from here on are placeholders. */
  static final double HUGE = 1e8;

  private UrdfInertia() {}

  /** In the link's frame. Empty if no mass is given, which only a plant with physics needs. */
  static Optional<Inertia> of(XmlElement link) throws InvalidRobotException {
    Optional<XmlElement> inertial = link.find("inertial");
    Optional<XmlElement> weight = inertial.flatMap(element -> element.find("mass"));
    double mass = weight.isPresent() ? weight.get().number("value", 0) : 0;
    if (mass <= 0 || mass >= HUGE) {
      return Optional.empty();
    }
    XmlElement tensor = inertial.orElseThrow().find("inertia").orElse(link);
    Inertia own =
        new Inertia(
            mass,
            Vec3.ZERO,
            new Vec3(tensor.number("ixx", 0), tensor.number("iyy", 0), tensor.number("izz", 0)),
            new Vec3(tensor.number("ixy", 0), tensor.number("ixz", 0), tensor.number("iyz", 0)));
    return Optional.of(own.seenFrom(UrdfTree.origin(inertial.orElseThrow())));
  }
}
