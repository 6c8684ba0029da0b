package org.armistice.planners.mobile;

import java.util.Optional;
import org.armistice.kinematics.Trajectory;
import org.armistice.transport.Note;
import org.armistice.transport.codec.Codec;

/**
 * What a robot writes on the blackboard.
 *
 * @param since when it set out; of two under way, the earlier starter has priority
 * @param route the result of its global level, once it has one
 * @param wish the result of its local level without regard to robots of lower priority, while the
 *     gate would not admit that; otherwise the admitted plan says the same
 */
public record Posting(Role role, double since, Optional<Route> route, Optional<Trajectory> wish) {
  private static final Codec<Posting> CODEC = new Codec<>(Posting.class);

  /** What a robot is about, in order of priority. */
  public enum Role {
    /** It serves a {@code wait}, and cannot move. */
    HOLDING,
    /** It is under way to its task's goal. */
    TRAVELLING,
    /** It has no goal, or cannot have it at present. One place is as good as another. */
    WAITING,
    /** It has done its tasks. It makes way, and comes back. */
    FINISHED
  }

  /** The posting in a note, if that is one. */
  public static Optional<Posting> in(Optional<Note> note) {
    return note.flatMap(posted -> posted.read(CODEC));
  }

  Note asNote() {
    return Note.of(CODEC, this);
  }
}
