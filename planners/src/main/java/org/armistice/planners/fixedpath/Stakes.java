package org.armistice.planners.fixedpath;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.armistice.agent.Situation;
import org.armistice.cell.Bodies;
import org.armistice.cell.Cell;
import org.armistice.cell.Robot;
import org.armistice.cell.Task;
import org.armistice.collision.Posture;
import org.armistice.collision.Spacing;
import org.armistice.kinematics.Trajectory;
import org.armistice.mpc.route.FreeSpace;
import org.armistice.transport.Note;
import org.armistice.transport.Prediction;
import org.armistice.transport.Progress;

/** Drafts one robot's course, and notices when the world has changed how far it can lead. */
final class Stakes {
  static final int MOST_POINTS = 400;

  /** What a stake takes of a note besides its points, at most. */
  private static final int OVERHEAD = 900;

  private final Cell cell;
  private final Robot robot;
  private final Bodies bodies;
  private final int mostPoints;
  private List<Object> world = List.of();

  /** The tasks that the last stake covers, by their indices. One of them may be cancelled. */
  private final Map<Integer, Task> covered = new HashMap<>();

  Stakes(Cell cell, Robot robot, Bodies bodies) {
    this.cell = cell;
    this.robot = robot;
    this.bodies = bodies;
    int share = Note.MAX_BYTES / Math.min(cell.robots().size(), Agreement.MOST_MEMBERS) - OVERHEAD;
    // A point may end two pieces.
    mostPoints =
        Math.max(3, Math.min(MOST_POINTS, share / (Double.BYTES * robot.arm().joints() + 20)));
  }

  /**
   * Whether a new draft would end otherwise than this course, among robots that are {@code stuck}.
   */
  boolean outdate(Course course, Situation situation, List<Prediction> stuck) {
    List<Object> now =
        List.of(
            situation.tasks().size(),
            situation.atRest() ? situation.progress().tasksDone() : -1,
            situation.scenery(),
            stuck.stream().map(other -> other.trajectory().endPosition()).toList());
    boolean changed = !now.equals(world);
    world = now;
    covered.keySet().removeIf(task -> task < situation.progress().tasksDone() - 1);
    return covered.entrySet().stream()
            .anyMatch(
                task ->
                    task.getKey() >= situation.tasks().size()
                        || !task.getValue().equals(situation.tasks().get(task.getKey())))
        || (changed && !draft(situation, stuck).endsLike(course));
  }

  /** The course for a new stake. */
  Course stake(Situation situation, List<Prediction> stuck) {
    Course course = draft(situation, stuck);
    covered.clear();
    course.pieces().stream()
        .map(Course.Piece::task)
        .filter(task -> task >= 0)
        .forEach(task -> covered.put(task, situation.tasks().get(task)));
    return course;
  }

  private Course draft(Situation situation, List<Prediction> stuck) {
    Progress progress = situation.progress();
    Trajectory committed = situation.committed();
    List<Posture> standing =
        stuck.stream()
            .map(
                other ->
                    bodies.of(other.robot(), other.load()).at(other.trajectory().endPosition()))
            .toList();
    FreeSpace space =
        new FreeSpace(
            bodies.of(robot.name(), progress.load()),
            situation.scenery(),
            new Spacing(cell.clearance(), cell.safety().trackingTolerance()),
            Optional.empty(),
            standing,
            0);
    int passed =
        situation.task(0).orElse(null) instanceof Task.Follow follow
            ? follow.passed(progress.passed(), committed, situation.switchTime(), committed.end())
            : 0;
    return new CourseDraft(robot, situation.tasks(), space, mostPoints)
        .from(committed.endPosition(), progress.tasksDone(), passed, progress.load());
  }
}
