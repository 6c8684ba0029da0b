package org.armistice.app.dashboard;

import ch.qos.logback.classic.spi.ILoggingEvent;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import org.armistice.cell.Cell;
import org.armistice.coordinator.CellView;
import org.armistice.transport.LogLine;
import org.armistice.transport.Node;
import org.armistice.transport.tcp.Identity;

/** Records a simulation that runs on this thread, with what the thread logs. */
public final class SimulatedRecording implements Closeable {
  private final WaitingLines waiting = new WaitingLines(Node.COORDINATOR);
  private final Thread simulator = Thread.currentThread();
  private final RecordingFile file;
  private final Recorder recorder;
  private final LogTap tap;

  public SimulatedRecording(Cell cell, Path folder) throws IOException {

    file = new RecordingFile(folder, RecordingFile.FULL_BYTES);
    recorder = new Recorder(cell, file);
    tap = LogTap.open(this::logged);
  }

  /** Removes an earlier run's recording. */
  public static void delete(Path folder) throws IOException {
    RecordingFile.delete(folder);
  }

  public void record(CellView view) {
    recorder.record(view, waiting.take(WaitingLines.CAPACITY));
  }

  /** All the daemons share the thread, so the class that logs tells which one speaks. */
  private void logged(ILoggingEvent event) {
    if (Thread.currentThread().equals(simulator)) {
      String source = event.getLoggerName();
      String daemon =
          source.contains(".coordinator.")
              ? Node.COORDINATOR
              : source.contains(".drivers.") ? Node.PLANT : "agent";
      LogLine line = LogTap.line(event, daemon, "");
      boolean ofAgent = daemon.equals("agent") && !line.robot().isEmpty();
      waiting.add(ofAgent ? line.from(Identity.agent(line.robot()).fileName()) : line);
    }
  }

  @Override
  public void close() throws IOException {
    tap.close();
    file.close();
  }
}
