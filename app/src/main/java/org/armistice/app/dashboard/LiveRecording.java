package org.armistice.app.dashboard;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.armistice.app.http.Route;
import org.armistice.cell.Cell;
import org.armistice.coordinator.CellView;
import org.armistice.transport.LogLine;
import org.armistice.transport.Node;
import org.armistice.transport.tcp.Identity;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Records a running cell and all its daemons' logs, for browsers and on disk.
 *
 * <p>The coordinator's thread only puts log lines in a queue. All the work is done by the thread
 * that calls {@link #record}.
 */
public final class LiveRecording implements Closeable {
  private static final Logger LOG = LoggerFactory.getLogger(LiveRecording.class);
  private static final long FEED_BYTES = 6L * Recorder.CHAPTER_BYTES;
  private static final int LINES_A_FRAME = 200;

  private final Feed feed = new Feed(Feed.Mode.LIVE, FEED_BYTES);
  private final WaitingLines waiting = new WaitingLines(Node.COORDINATOR);
  private final Recorder recorder;
  private final LogTap tap;
  private Optional<RecordingFile> file;
  private boolean failed;

  /** Adds to the recording in a folder, if one is given. */
  public LiveRecording(Cell cell, Optional<Path> folder) throws IOException {
    file =
        folder.isEmpty()
            ? Optional.empty()
            : Optional.of(new RecordingFile(folder.get(), RecordingFile.FULL_BYTES));
    recorder = new Recorder(cell, this::append);
    tap = LogTap.open(event -> waiting.add(LogTap.line(event, Node.COORDINATOR, "")));
  }

  /** Takes lines from an agent, which may speak for itself and for the plant, and for no other. */
  public void heard(String robot, List<LogLine> lines) {
    for (LogLine line : lines) {
      String daemon =
          line.daemon().equals(Node.PLANT) ? Node.PLANT : Identity.agent(robot).fileName();
      waiting.add(line.from(daemon));
    }
  }

  /** A fault here ends the recording, and must not end the coordinator. */
  public void record(CellView view) {
    try {
      if (!failed) {
        recorder.record(view, waiting.take(LINES_A_FRAME));
      }
    } catch (RuntimeException fault) {
      failed = true;
      LOG.atError()
          .addKeyValue("event", "recording-failed")
          .setCause(fault)
          .log("the dashboard and the recording end here: Armistice has a fault; please report it");
    }
  }

  public List<Route> routes() {
    return Pages.routes(feed);
  }

  /** A full disk ends the file, and neither the run nor the live view. */
  private void append(byte[] lines, boolean beginsChapter) {
    feed.append(lines, beginsChapter);
    try {
      if (file.isPresent()) {
        file.get().append(lines, beginsChapter);
        file.get().flush();
      }
    } catch (IOException | UncheckedIOException failure) {
      file = Optional.empty();
      LOG.atWarn()
          .addKeyValue("event", "recording-failed")
          .log("the recording ends here: {}", failure.getMessage());
    }
  }

  @Override
  public void close() throws IOException {
    tap.close();
    if (file.isPresent()) {
      file.get().close();
    }
  }
}
