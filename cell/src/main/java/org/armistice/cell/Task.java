package org.armistice.cell;

import java.util.Locale;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.Vec3;

/** One step of a robot's work. */
public sealed interface Task {

  /** Go to these joint positions. {@code move: home} is this with the robot's home. */
  record MoveJoints(JointVector joints) implements Task {}

  /** Bring the tool point here, with the tool straight down. */
  record MoveTool(Vec3 xyz) implements Task {}

  /** Bring an object that arms carry together to this pose. */
  record MoveLoad(Pose worldFromObject) implements Task {}

  /** Grip an object on the centre of its top face. */
  record Pick(String object) implements Task {}

  /** Put the held object's centre here and release it. */
  record Place(Vec3 xyz) implements Task {}

  /**
   * Take a differential-drive robot to this point of the floor.
   *
   * @param by the deadline, in seconds from the start of the run; infinite if there is none
   */
  record Drive(double x, double y, double by) implements Task {
    /** A robot that rests this near has arrived. */
    public static final double TOLERANCE = 0.045;

    public boolean isReachedAt(JointVector q) {
      return Math.hypot(q.get(0) - x, q.get(1) - y) <= TOLERANCE;
    }
  }

  /** Stay at the last target. */
  record Wait(double seconds) implements Task {}

  /** The task in a few words, for logs and the dashboard. */
  default String describe() {
    if (this instanceof MoveTool move) {
      return "move to " + point(move.xyz());
    } else if (this instanceof MoveLoad move) {
      return "carry to " + point(move.worldFromObject().origin());
    } else if (this instanceof Pick pick) {
      return "pick " + pick.object();
    } else if (this instanceof Place place) {
      return "place at " + point(place.xyz());
    } else if (this instanceof Drive drive) {
      return String.format(Locale.ROOT, "drive to (%.2f, %.2f)", drive.x(), drive.y());
    } else if (this instanceof Wait wait) {
      return "wait " + wait.seconds() + " s";
    }
    return "move joints";
  }

  private static String point(Vec3 xyz) {
    return String.format(Locale.ROOT, "(%.3f, %.3f, %.3f)", xyz.x(), xyz.y(), xyz.z());
  }
}
