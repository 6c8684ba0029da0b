package org.armistice.collision;

import org.armistice.kinematics.Joint;
import org.armistice.kinematics.Pose;

/**
 * A posture, with a bound on how far each part strays from it while the joints vary.
 *
 * <p>Turn the joints one by one from the base outwards. When joint j's turn comes, those beyond it
 * have not moved, so a point is still at its distance dⱼ from that axis and moves at most dⱼ |Δqⱼ|.
 * The sum over the joints is therefore a strict bound, and not a linearisation.
 */
final class Envelope {
  final Posture posture;
  private final int joints;

  /** For each part and each joint j, the bound for joints from j on. */
  private final double[] stray;

  private double widest;
  private double toolStray;
  private double onPath;

  Envelope(Body body) {
    posture = new Posture(body);
    joints = body.arm().joints();
    stray = new double[body.parts() * (joints + 1)];
  }

  /**
   * Centres the envelope on {@code q}, with each joint free by {@code play} either way.
   *
   * @param onPath the share of the play that is not there for a clock's error. Only that counts
   *     towards things that stand still, since they are the same at any time
   */
  void set(double[] q, double[] play, double onPath) {
    this.onPath = onPath;
    Body body = posture.body();
    body.place(q, posture);
    double[] frames = body.chain().frames();
    widest = 0;
    toolStray = 0;
    for (int j = joints - 1; j >= 0; j--) {
      boolean slides = body.arm().model().joints().get(j).kind() == Joint.Kind.PRISMATIC;
      int axis = (j + 1) * Pose.SIZE + 6;
      toolStray +=
          play[j] * (slides ? 1 : Math.sqrt(squaredFromAxis(frames, axis, posture.toolPoint, 0)));
      for (int part = 0, at = j; part < body.parts(); part++, at += joints + 1) {
        double lever =
            body.frame(part) <= j || play[j] == 0 ? 0 : slides ? 1 : lever(frames, axis, part);
        stray[at] = stray[at + 1] + play[j] * lever;
        widest = stray[at] > widest ? stray[at] : widest;
      }
    }
  }

  /** A capsule moves as its segment does. A load's corners lie off the segment. */
  private double lever(double[] frames, int axis, int part) {
    double a = squaredFromAxis(frames, axis, posture.ends, 6 * part);
    double b = squaredFromAxis(frames, axis, posture.ends, 6 * part + 3);
    return Math.sqrt(a > b ? a : b)
        + (posture.body().isLoad(part) ? posture.body().radius(part) : 0);
  }

  private static double squaredFromAxis(double[] frames, int axis, double[] points, int at) {
    double x = points[at] - frames[axis + 3];
    double y = points[at + 1] - frames[axis + 4];
    double z = points[at + 2] - frames[axis + 5];
    double along = x * frames[axis] + y * frames[axis + 1] + z * frames[axis + 2];
    return Math.abs(x * x + y * y + z * z - along * along);
  }

  /** How far a part strays from another robot's point of view. */
  double stray(int part) {
    return stray[part * (joints + 1)];
  }

  /** How far a part strays along its path, as seen from a frame of its own arm; 0 is the world. */
  double stray(int part, int seenFromFrame) {
    return onPath * stray[part * (joints + 1) + seenFromFrame];
  }

  /** How far the tool point strays along its path. */
  double toolStray() {
    return onPath * toolStray;
  }

  /** How far any part strays. */
  double widest() {
    return widest;
  }
}
