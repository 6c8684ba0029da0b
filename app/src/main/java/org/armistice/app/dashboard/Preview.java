package org.armistice.app.dashboard;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Optional;
import org.armistice.app.http.Route;
import org.armistice.cell.Cell;
import org.armistice.cell.CellLoader;
import org.armistice.cell.InvalidCellException;
import org.armistice.cell.Robot;
import org.armistice.cell.Task;
import org.armistice.coordinator.CellView;
import org.armistice.coordinator.Coordinator;
import org.armistice.transport.Journal;

/** The dashboard for a cell file: the cell as it would start, and what is wrong with the file. */
public final class Preview {
  private static final int MAX_TASKS_SHOWN = 200;

  private final Path file;
  private final List<String> overrides;
  private final Feed feed = new Feed(Feed.Mode.PREVIEW, 0);
  private List<Object> stamp = List.of();

  /** The last version of the file that was in order, which stays on show while it is not. */
  private byte[] lastGood = {};

  public Preview(Path file, List<String> overrides) {
    this.file = file;
    this.overrides = List.copyOf(overrides);
  }

  public List<Route> routes() {
    return Pages.routes(feed);
  }

  /** Reads the file if it has changed, and then yields its problems, which may be none. */
  public Optional<List<String>> refresh() {
    List<Object> now = stamp();
    if (now.equals(stamp)) {
      return Optional.empty();
    }
    stamp = now;
    List<String> problems = load();
    feed.append(lastGood, true);
    feed.append(Recorder.entry(out -> writeProblems(out, problems)), false);
    return Optional.of(problems);
  }

  /** Editors save in place or by renaming, and for a moment there may be no file at all. */
  private List<Object> stamp() {
    try {
      BasicFileAttributes about = Files.readAttributes(file, BasicFileAttributes.class);
      return List.of(about.lastModifiedTime(), about.size(), String.valueOf(about.fileKey()));
    } catch (IOException missing) {
      return List.of("missing");
    }
  }

  private List<String> load() {
    try {
      Cell cell = CellLoader.load(file, overrides);
      CellView start =
          new Coordinator(cell, (peer, message) -> {}, Journal.inMemory(), () -> 0).view();
      new Recorder(cell, (lines, beginsChapter) -> lastGood = lines).record(start, List.of());
      lastGood = concat(lastGood, Recorder.entry(out -> writeTasks(out, cell)));
      return List.of();
    } catch (InvalidCellException invalid) {
      return invalid.problems();
    }
  }

  private static byte[] concat(byte[] first, byte[] second) {
    return ByteBuffer.allocate(first.length + second.length).put(first).put(second).array();
  }

  private static void writeTasks(JsonGenerator out, Cell cell) throws IOException {
    out.writeStringField("type", "tasks");
    out.writeArrayFieldStart("robots");
    for (Robot robot : cell.robots()) {
      out.writeStartArray();
      for (Task task : robot.tasks().stream().limit(MAX_TASKS_SHOWN).toList()) {
        out.writeStartObject();
        RobotStatus.writeTask(out, task, robot);
        out.writeEndObject();
      }
      out.writeEndArray();
    }
    out.writeEndArray();
  }

  private static void writeProblems(JsonGenerator out, List<String> problems) throws IOException {
    out.writeStringField("type", "problems");
    out.writeFieldName("lines");
    out.writeArray(problems.toArray(String[]::new), 0, problems.size());
  }
}
