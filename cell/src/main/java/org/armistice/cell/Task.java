package org.armistice.cell;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Polyline;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.ToolTarget;
import org.armistice.kinematics.Trajectory;
import org.armistice.kinematics.Vec3;

/** One step of a robot's work. */
public sealed interface Task {

  /** Go to these joint positions. {@code move: home} is this with the robot's home. */
  record MoveJoints(JointVector joints, double speed) implements Task {
    public MoveJoints(JointVector joints) {
      this(joints, 1);
    }
  }

  /**
   * Bring the tool point here, with the tool's frame turned by {@code rpy} or else straight down.
   */
  record MoveTool(Vec3 xyz, Optional<Vec3> rpy, double speed) implements Task {
    public MoveTool(Vec3 xyz) {
      this(xyz, Optional.empty(), 1);
    }

    public ToolTarget target() {
      return rpy.map(turn -> ToolTarget.exactly(Pose.of(xyz, turn)))
          .orElseGet(() -> ToolTarget.down(xyz));
    }
  }

  /** Bring an object that arms carry together to this pose. */
  record MoveLoad(Pose worldFromObject) implements Task {}

  /** Grip an object on the centre of the face that it names. */
  record Pick(String object, double speed) implements Task {
    public Pick(String object) {
      this(object, 1);
    }
  }

  /** Put the held object's centre here, with this yaw if one is given, and release it. */
  record Place(Vec3 xyz, Optional<Double> yaw, double speed) implements Task {
    public Place(Vec3 xyz) {
      this(xyz, Optional.empty(), 1);
    }
  }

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

  /** Pass these postures in order, on the straight lines between them. Backing up is allowed. */
  record Follow(List<JointVector> points, double speed) implements Task {
    /** A robot that comes this near to a point has passed it. */
    private static final double TOLERANCE = 0.005;

    /** A motion is taken to be straight for this long. */
    private static final double CHORD = 0.02;

    public Follow {
      points = List.copyOf(points);
    }

    public JointVector last() {
      return points.get(points.size() - 1);
    }

    /**
     * How many points a robot has passed after a part of a motion, given how many it had before.
     */
    public int passed(int before, Trajectory motion, double from, double until) {
      int count = before;
      double time = Math.min(from, motion.end());
      double end = Math.max(time, Math.min(until, motion.end()));
      JointVector here = motion.position(time);
      do {
        time = Math.min(end, time + CHORD);
        JointVector next = motion.position(time);
        while (count < points.size()
            && Polyline.distance(points.get(count), here, next) <= TOLERANCE) {
          count++;
        }
        here = next;
      } while (time < end && count < points.size());
      return count;
    }
  }

  /**
   * Stay at the last target.
   *
   * @param given the cell time at which it was asked for; a stay before that does not count
   */
  record Wait(double seconds, double given) implements Task {
    public Wait(double seconds) {
      this(seconds, Double.NEGATIVE_INFINITY);
    }
  }

  /** The share of the joints' speed limits that the robot may use during this task. */
  default double speed() {
    return 1;
  }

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
    } else if (this instanceof Follow follow) {
      return "follow a path of " + follow.points().size() + " points";
    } else if (this instanceof Wait wait) {
      return "wait " + wait.seconds() + " s";
    }
    return "move joints";
  }

  private static String point(Vec3 xyz) {
    return String.format(Locale.ROOT, "(%.3f, %.3f, %.3f)", xyz.x(), xyz.y(), xyz.z());
  }
}
