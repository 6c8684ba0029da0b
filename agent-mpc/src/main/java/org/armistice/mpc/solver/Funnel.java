package org.armistice.mpc.solver;

import java.util.Optional;
import org.armistice.kinematics.Vec3;

/**
 * A floor for the tool point that rises round the last grip and the next target, so that the tool
 * leaves and arrives steeply and clears the objects nearby. As a constraint it blends the lift into
 * the transfer, where a waypoint above the object would cost a stop.
 *
 * <p>It has four walls, each a smooth constraint of its own. A cone would be one constraint with a
 * cusp at the very place where the tool must land.
 *
 * @param from the tool point of the last grip, if the robot is leaving one
 * @param to the tool point of the destination
 * @param grips whether the destination is a grip
 * @param height how far the floor rises
 * @param steepness its slope near a grip
 */
public record Funnel(Optional<Vec3> from, Vec3 to, boolean grips, double height, double steepness) {
  static final int WALLS = 4;

  /** The walls stand this far from the grip, so that none binds there. */
  private static final double PLAY = 0.001;

  /** Beyond this distance from any grip the floor falls away. */
  private static final double RANGE = 0.3;

  boolean applies() {
    return grips || from.isPresent();
  }

  /** A quick test: false means that a point is at least so far above every wall. */
  boolean mayBeWithin(double gap, double[] point) {
    double grip = from.isPresent() ? Math.max(from.get().z(), to.z()) : to.z();
    return point[2] < grip + height + gap;
  }

  /** The height of a point above one wall of the lower funnel. Writes its gradient. */
  double slack(int wall, double[] point, double[] gradient) {
    double toTarget = distance(point, to);
    double toOrigin = from.isPresent() ? distance(point, from.get()) : Double.POSITIVE_INFINITY;
    Vec3 centre =
        from.isPresent() && from.get().z() + rise(toOrigin) < to.z() + rise(toTarget)
            ? from.get()
            : to;
    int axis = wall / 2;
    double side = wall % 2 == 0 ? 1 : -1;
    double rise = rise(side * offset(point, centre, axis));
    gradient[axis] =
        -side * steepness * (rise > 0 ? (1 - rise / height) * Math.sqrt(1 - rise / height) : 1);
    gradient[1 - axis] = 0;
    gradient[2] = 1;

    Vec3 grip = from.isPresent() && (!grips || toOrigin < toTarget) ? from.get() : to;
    int far = Math.abs(offset(point, grip, 0)) > Math.abs(offset(point, grip, 1)) ? 0 : 1;
    double beyond = Math.max(0, distance(point, grip) - RANGE);
    gradient[far] += Math.copySign(2 * beyond, offset(point, grip, far));
    return point[2] - centre.z() - rise + beyond * beyond;
  }

  /** h (1 − 1 / (1 + x)²) with x = k d / 2h: slope k at first, and level at h. Linear for d < 0. */
  private double rise(double away) {
    double linear = steepness * (away - PLAY);
    double stretched = 1 + linear / (2 * height);
    return linear <= 0 ? linear : height * (1 - 1 / (stretched * stretched));
  }

  private static double offset(double[] point, Vec3 centre, int axis) {
    return point[axis] - (axis == 0 ? centre.x() : centre.y());
  }

  private static double distance(double[] point, Vec3 centre) {
    return Math.max(Math.abs(offset(point, centre, 0)), Math.abs(offset(point, centre, 1)));
  }
}
