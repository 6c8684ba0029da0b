package org.armistice.transport;

import java.util.List;
import java.util.Optional;
import org.armistice.kinematics.JointVector;

/**
 * Where a robot wants to go: what the coordinator needs to give right of way.
 *
 * @param task the index of the task that this is about
 * @param way postures joined by straight lines, from where it is to its target, which is the last
 * @param onward the target after that, or the same one
 * @param arrival the seconds that it needs to reach the target if nothing is in its way
 * @param workLeft the seconds that all its remaining tasks would take alone
 * @param searched whether the way comes from a global search, so that it is known to be passable
 * @param blockedBy what makes the task impossible, if the stance is {@link Stance#BLOCKED}
 * @param bound whether the robot cannot leave its way, so that others must make room for it
 * @param note what the planner has to say to its neighbours' planners
 */
public record Intent(
    int task,
    Stance stance,
    List<JointVector> way,
    JointVector onward,
    double arrival,
    double workLeft,
    boolean searched,
    List<String> blockedBy,
    boolean bound,
    Optional<Note> note) {

  /** What a robot is about. */
  public enum Stance {
    /** It has a target to reach. */
    TRAVELLING,
    /** It grips or waits, and cannot give way. */
    HOLDING,
    /** Its task cannot be done at present. It can give way. */
    BLOCKED,
    /** It has no task left. It can give way, and comes back afterwards. */
    IDLE
  }

  public Intent {
    if (way.isEmpty()) {
      throw new IllegalArgumentException("an intent needs a target");
    }
    way = List.copyOf(way);
    blockedBy = List.copyOf(blockedBy);
  }

  /** The intent of a robot that can give way, and posts no note. */
  public Intent(
      int task,
      Stance stance,
      List<JointVector> way,
      JointVector onward,
      double arrival,
      double workLeft,
      boolean searched,
      List<String> blockedBy) {
    this(
        task, stance, way, onward, arrival, workLeft, searched, blockedBy, false, Optional.empty());
  }

  /** The same intent, with a note for the neighbours. */
  public Intent posting(Note posted) {
    return new Intent(
        task,
        stance,
        way,
        onward,
        arrival,
        workLeft,
        searched,
        blockedBy,
        bound,
        Optional.of(posted));
  }

  /** The same intent, of a robot that cannot leave its way. */
  public Intent boundToItsWay() {
    return new Intent(
        task, stance, way, onward, arrival, workLeft, searched, blockedBy, true, note);
  }

  /** Whether the robot stays where it is, whoever asks it to make room. */
  public boolean isParkedForGood() {
    return bound && (stance == Stance.BLOCKED || (stance == Stance.IDLE && arrival == 0));
  }

  public JointVector target() {
    return way.get(way.size() - 1);
  }
}
