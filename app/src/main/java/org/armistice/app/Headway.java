package org.armistice.app;

import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.armistice.coordinator.CellView;
import org.armistice.transport.codec.Codec;
import org.armistice.transport.codec.MalformedException;

/**
 * What a coordinator tells its {@code run}, as a line of standard output.
 *
 * @param finished whether the robots are at rest with nothing more to do, or after a stop
 * @param time the cell's time
 * @param waiting the robots that give way or are blocked
 */
record Headway(
    boolean ready,
    boolean finished,
    boolean done,
    double time,
    int tasksDone,
    int tasks,
    List<String> waiting) {

  static final Headway NONE = new Headway(false, false, false, 0, 0, 0, List.of());
  private static final String MARK = "headway ";
  private static final Codec<Headway> CODEC = new Codec<>(Headway.class);

  static Headway of(CellView view) {
    int done = view.robots().stream().mapToInt(CellView.RobotView::tasksDone).sum();
    // A job becomes a pick and a place.
    int left =
        2 * view.jobsQueued()
            + view.robots().stream().mapToInt(CellView.RobotView::tasksLeft).sum();
    List<String> waiting =
        view.robots().stream()
            .filter(robot -> !robot.waitsFor().isEmpty())
            .map(CellView.RobotView::name)
            .toList();
    return new Headway(
        view.ready(), view.finished(), view.done(), view.time(), done, done + left, waiting);
  }

  String toLine() {
    return MARK + Base64.getEncoder().encodeToString(CODEC.encode(this));
  }

  /** Empty for any other line. */
  static Optional<Headway> ofLine(String line) {
    if (!line.startsWith(MARK)) {
      return Optional.empty();
    }
    try {
      return Optional.of(CODEC.decode(Base64.getDecoder().decode(line.substring(MARK.length()))));
    } catch (MalformedException | IllegalArgumentException cutShort) {
      return Optional.empty();
    }
  }
}
