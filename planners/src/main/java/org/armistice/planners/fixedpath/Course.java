package org.armistice.planners.fixedpath;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.armistice.collision.Load;
import org.armistice.kinematics.Arm;
import org.armistice.kinematics.JointVector;

/**
 * What is known of one robot's path: postures joined by straight lines, over one task or several.
 *
 * @param pieces the stretches of the path, in order. A robot cannot back out of one into the last
 * @param start the index of the point where the robot sets out
 * @param blockedBy what cuts the present task short, if the ending is {@link Ending#BLOCKED}
 */
record Course(
    List<JointVector> points,
    List<Piece> pieces,
    int start,
    Ending ending,
    Optional<Load> load,
    List<String> blockedBy) {
  /** A stretch that ends at a point, and may be travelled once it is a task's turn. */
  record Piece(int task, int end, double speed) {}

  /** What comes after the last point. */
  enum Ending {
    /** The robot stays there. */
    STAYS,
    /** It moves on under another planner. */
    LEAVES,
    /** The path goes on, and is made known when the robot gets there. */
    CONTINUES,
    /** Something is in the way, so there is no point in going that far. */
    BLOCKED
  }

  Course {
    if (start < 0 || start >= points.size() || pieces.isEmpty()) {
      throw new IllegalArgumentException("a course needs a start and a piece");
    }
    points = List.copyOf(points);
    pieces = List.copyOf(pieces);
    blockedBy = List.copyOf(blockedBy);
  }

  /**
   * Whether the last point is only a passage, so that others need not keep clear of it for ever.
   */
  boolean isOpen() {
    return ending == Ending.LEAVES || ending == Ending.CONTINUES;
  }

  /** The piece that holds the line to a point. */
  Piece pieceTo(int point) {
    return pieces.stream().filter(piece -> piece.end() >= point).findFirst().orElseThrow();
  }

  /** The seconds from the start to the end of a task, with a stop at every point. */
  double secondsThrough(int task, Arm arm) {
    int end =
        pieces.stream().filter(piece -> piece.task() <= task).mapToInt(Piece::end).max().orElse(0);
    return IntStream.range(start, end)
        .mapToDouble(i -> arm.moveTime(points.get(i), points.get(i + 1)))
        .sum();
  }

  /** Whether two drafts of a robot's course lead equally far. */
  boolean endsLike(Course other) {
    return ending == other.ending
        && blockedBy.equals(other.blockedBy)
        && pieces.get(pieces.size() - 1).task() == other.pieces.get(other.pieces.size() - 1).task();
  }
}
