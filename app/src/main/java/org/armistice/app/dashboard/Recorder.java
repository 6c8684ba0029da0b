package org.armistice.app.dashboard;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.armistice.cell.Cell;
import org.armistice.coordinator.CellView;
import org.armistice.transport.LogLine;

/** Turns views of a cell and lines of its logs into a recording. docs/dashboard.md has its form. */
final class Recorder {
  static final int VERSION = 1;
  static final int CHAPTER_BYTES = 1 << 20;

  private static final JsonFactory JSON = new JsonFactory().setRootValueSeparator("");

  private final Cell cell;
  private final Tape tape;
  private final FrameJson frames;
  private final ByteArrayOutputStream batch = new ByteArrayOutputStream();
  private long chapterBytes = CHAPTER_BYTES;
  private boolean wasReady;
  private double lastTime;

  /** Writes the fields of an entry. */
  @FunctionalInterface
  interface EntryFields {
    void write(JsonGenerator out) throws IOException;
  }

  Recorder(Cell cell, Tape tape) {
    this.cell = cell;
    this.tape = tape;
    frames = new FrameJson(cell);
  }

  /** Records the cell at one instant, and what has been logged since the last. */
  void record(CellView view, List<LogLine> lines) {
    boolean begins =
        chapterBytes >= CHAPTER_BYTES || view.ready() != wasReady || view.time() < lastTime;
    batch.reset();
    try (JsonGenerator out = JSON.createGenerator(batch)) {
      if (begins) {
        SceneJson.write(out, cell);
        out.writeRaw('\n');
      }
      frames.write(out, view, begins);
      out.writeRaw('\n');
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    lines.forEach(line -> batch.writeBytes(entry(out -> write(out, line))));
    chapterBytes = begins ? 0 : chapterBytes + batch.size();
    wasReady = view.ready();
    lastTime = view.time();
    tape.append(batch.toByteArray(), begins);
  }

  /** One line of a recording. */
  static byte[] entry(EntryFields fields) {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    try (JsonGenerator out = JSON.createGenerator(line)) {
      out.writeStartObject();
      fields.write(out);
      out.writeEndObject();
      out.writeRaw('\n');
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return line.toByteArray();
  }

  private static void write(JsonGenerator out, LogLine line) throws IOException {
    out.writeStringField("type", "log");
    out.writeNumberField("wall", line.wallMillis());
    out.writeStringField("level", line.level());
    out.writeStringField("daemon", line.daemon());
    out.writeStringField("robot", line.robot());
    out.writeStringField("text", line.text());
  }
}
