package org.armistice.drivers;

import java.util.List;
import java.util.Optional;

/**
 * One maker's protocol to a real arm. No method blocks, and all are called on one thread.
 *
 * <p>A controller begins unprepared, and is so again after each {@link #brake}.
 */
public interface Controller {
  /** What became of an offered revision. */
  enum Receipt {
    OPEN,
    TAKEN,
    MISSED
  }

  /** Does the protocol's chores, and returns the new measurements, oldest first. */
  List<Reading> poll(double now);

  /** Why no measurement comes, as far as is known. */
  String silence();

  /**
   * Voids any old course of an arm that stands, and gets ready for a new one. It is called again
   * and again.
   *
   * @return what is in the way, with what to do about it, or empty once the arm can follow
   */
  Optional<String> prepare(Reading standing, double now);

  /** Why a prepared controller no longer follows its course, if it knows. */
  Optional<String> trouble();

  /** How long before its set-points are due a revision must be sent. */
  double notice();

  /** Keeps the controller supplied. It is called after each measurement. */
  void follow(Course course, double clock);

  Receipt receipt(long revision);

  /** Brings the arm to rest along its path. */
  void brake(double clock);

  /** Works the gripper, if there is one. It is called again and again. */
  void grip(boolean hold);

  /** Lets go of the controller, and leaves it free for other programs if the arm stands. */
  void close(boolean stands);
}
