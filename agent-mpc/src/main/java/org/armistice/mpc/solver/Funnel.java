package org.armistice.mpc.solver;

import java.util.Optional;
import org.armistice.kinematics.Vec3;

/**
 * A floor for the tool point that rises round the last grip and the next target, so that the tool
 * leaves and arrives steeply and clears the objects nearby. As a constraint it blends the lift into
 * the transfer, where a waypoint above the object would cost a stop.
 *
 * @param from the tool point of the last grip, if the robot is leaving one
 * @param to the tool point of the destination
 * @param grips whether the destination is a grip
 * @param height how far the floor rises
 */
public record Funnel(Optional<Vec3> from, Vec3 to, boolean grips, double height) {
  /** The floor's slope near a grip. */
  private static final double STEEPNESS = Tune.of("steep", 2);

  /** The floor's tip is rounded over this distance, so that it has a gradient. */
  private static final double ROUNDING = Tune.of("rounding", 0.004);

  /** Beyond this distance from any grip the floor falls away. */
  private static final double RANGE = 0.3;

  boolean applies() {
    return grips || from.isPresent();
  }

  /** The height of a point above the floor. Writes its gradient. */
  double slack(double[] point, double[] gradient) {
    double toTarget = distance(point, to);
    double toOrigin = from.isPresent() ? distance(point, from.get()) : Double.POSITIVE_INFINITY;
    boolean leaving = from.isPresent() && from.get().z() + rise(toOrigin) < to.z() + rise(toTarget);
    Vec3 centre = leaving ? from.get() : to;
    double away = leaving ? toOrigin : toTarget;
    double rise = rise(away);
    double slope = STEEPNESS * (1 - rise / height) / away;
    gradient[0] = -slope * (point[0] - centre.x());
    gradient[1] = -slope * (point[1] - centre.y());
    gradient[2] = 1;

    boolean nearerOrigin = from.isPresent() && (!grips || toOrigin < toTarget);
    Vec3 grip = nearerOrigin ? from.get() : to;
    double toGrip = nearerOrigin ? toOrigin : toTarget;
    double beyond = Math.max(0, toGrip - RANGE);
    gradient[0] += 2 * beyond * (point[0] - grip.x()) / toGrip;
    gradient[1] += 2 * beyond * (point[1] - grip.y()) / toGrip;
    return point[2] - centre.z() - rise + beyond * beyond;
  }

  private double rise(double away) {
    return height * (1 - Math.exp(-STEEPNESS * (away - ROUNDING) / height));
  }

  private static double distance(double[] point, Vec3 centre) {
    double x = point[0] - centre.x();
    double y = point[1] - centre.y();
    return Math.sqrt(x * x + y * y + ROUNDING * ROUNDING);
  }
}
