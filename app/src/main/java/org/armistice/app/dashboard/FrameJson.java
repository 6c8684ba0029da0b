package org.armistice.app.dashboard;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.armistice.cell.Cell;
import org.armistice.collision.Solid;
import org.armistice.coordinator.CellView;
import org.armistice.kinematics.Chain;
import org.armistice.kinematics.Trajectory;

/**
 * The entry for one instant. What changes every round is written as whole numbers, which are short
 * and quick to print, and the rest only when it has changed.
 */
final class FrameJson {
  private static final double PATH_STEP_SECONDS = 0.2;
  private static final int MAX_PATH_STEPS = 16;

  private final Cell cell;
  private final Gaps gaps;
  private final List<Chain> chains;
  private final RobotStatus[] statuses;
  private final double[] leastSoFar;
  private List<Solid> objects = List.of();
  private List<Solid> obstacles = List.of();

  FrameJson(Cell cell) {
    this.cell = cell;
    gaps = new Gaps(cell);
    chains = cell.robots().stream().map(robot -> new Chain(robot.arm())).toList();
    statuses = new RobotStatus[chains.size()];
    leastSoFar = new double[chains.size()];
    Arrays.fill(leastSoFar, Gaps.farthest(cell));
  }

  /** Writes a frame. A {@code whole} one also holds what has not changed. */
  void write(JsonGenerator out, CellView view, boolean whole) throws IOException {
    out.writeStartObject();
    out.writeStringField("type", "frame");
    out.writeNumberField("ms", Math.round(view.time() * 1e3));
    out.writeNumberField("round", view.round());
    out.writeStringField("state", !view.ready() ? "starting" : view.done() ? "done" : "running");
    out.writeNumberField("deadlocks", view.deadlocks());
    out.writeNumberField("jobs", view.jobsQueued());
    if (whole || !view.objects().equals(objects)) {
      objects = view.objects();
      GeometryJson.solids(out, "objects", objects);
    }
    List<Solid> standing =
        Stream.concat(
                view.obstacles().stream(),
                cell.moving().stream().map(obstacle -> obstacle.at(view.time())))
            .toList();
    if (whole || !standing.equals(obstacles)) {
      obstacles = standing;
      GeometryJson.solids(out, "obstacles", obstacles);
    }
    writeStatuses(out, view.robots(), whole);
    writeMotion(out, view);
    writeMeasures(out, view.robots(), view.ready());
    out.writeEndObject();
  }

  private void writeStatuses(JsonGenerator out, List<CellView.RobotView> robots, boolean whole)
      throws IOException {
    out.writeArrayFieldStart("statuses");
    for (int i = 0; i < robots.size(); i++) {
      RobotStatus status = RobotStatus.of(robots.get(i));
      if (whole || !status.equals(statuses[i])) {
        statuses[i] = status;
        status.write(out, i, cell.robots().get(i));
      }
    }
    out.writeEndArray();
  }

  private void writeMotion(JsonGenerator out, CellView view) throws IOException {
    out.writeArrayFieldStart("joints");
    for (CellView.RobotView robot : view.robots()) {
      for (int j = 0; j < robot.joints().size(); j++) {
        out.writeNumber(Math.round(robot.joints().get(j) * 1e4));
      }
    }
    out.writeEndArray();
    out.writeArrayFieldStart("paths");
    for (int i = 0; i < chains.size(); i++) {
      CellView.RobotView robot = view.robots().get(i);
      writePath(out, chains.get(i), robot.motion(), view.time() + robot.timeOffset());
    }
    out.writeEndArray();
  }

  /** Where the tool point will be, in millimetres, at equal steps of time until it rests. */
  private static void writePath(JsonGenerator out, Chain chain, Trajectory motion, double now)
      throws IOException {
    double left = motion.end() - now;
    int steps = (int) Math.min(MAX_PATH_STEPS, Math.ceil(left / PATH_STEP_SECONDS));
    double[] q = new double[chain.joints()];
    out.writeStartArray();
    for (int step = 1; step <= steps; step++) {
      motion.position(now + left * step / steps, q);
      chain.update(q);
      for (int axis = 0; axis < 3; axis++) {
        out.writeNumber(Math.round(chain.frames()[chain.toolOffset() + 9 + axis] * 1e3));
      }
    }
    out.writeEndArray();
  }

  private void writeMeasures(JsonGenerator out, List<CellView.RobotView> robots, boolean ready)
      throws IOException {
    out.writeArrayFieldStart("solveMicros");
    for (CellView.RobotView robot : robots) {
      out.writeNumber(Math.round(robot.solveMillis() * 1e3));
    }
    out.writeEndArray();
    gaps.measure(robots, obstacles);
    out.writeArrayFieldStart("gapMillis");
    for (int i = 0; i < robots.size(); i++) {
      out.writeNumber((long) Math.floor(gaps.least(i) * 1e3));
    }
    out.writeEndArray();
    out.writeArrayFieldStart("leastMillis");
    for (int i = 0; i < robots.size(); i++) {
      leastSoFar[i] = ready ? Math.min(leastSoFar[i], gaps.least(i)) : gaps.least(i);
      out.writeNumber((long) Math.floor(leastSoFar[i] * 1e3));
    }
    out.writeEndArray();
    out.writeArrayFieldStart("nearest");
    for (int i = 0; i < robots.size(); i++) {
      out.writeString(gaps.nearest(i));
    }
    out.writeEndArray();
  }
}
