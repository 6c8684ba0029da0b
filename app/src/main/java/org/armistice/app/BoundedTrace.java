package org.armistice.app;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.armistice.app.simulation.TraceFile;
import org.armistice.cell.Cell;
import org.armistice.drivers.TraceSink;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A trace for a plant that may run for ever: a full file is set aside, and replaces the last.
 *
 * <p>No file is touched before the first row, so a plant that cannot start spoils no trace.
 */
final class BoundedTrace implements TraceSink, Closeable {
  static final String PREVIOUS = "trace.previous.csv";
  private static final Logger LOG = LoggerFactory.getLogger(BoundedTrace.class);
  private static final int ROWS_BETWEEN_CHECKS = 100;

  private final Cell cell;
  private final Path folder;
  private final long maxBytes;
  private @Nullable TraceFile file;
  private long rows;

  BoundedTrace(Cell cell, Path folder, long maxBytes) throws IOException {
    this.cell = cell;
    this.folder = folder;
    this.maxBytes = maxBytes;
    if (!Files.isWritable(Files.createDirectories(folder))) {
      throw new AccessDeniedException(folder.toString());
    }
  }

  @Override
  public void row(double time, double[] positions) {
    try {
      fileWithRoom().row(time, positions);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private TraceFile fileWithRoom() throws IOException {
    Path current = folder.resolve(TraceFile.NAME);
    if (file == null) {
      Files.deleteIfExists(folder.resolve(PREVIOUS));
      file = new TraceFile(cell, folder);
    } else if (++rows % ROWS_BETWEEN_CHECKS == 0 && Files.size(current) >= maxBytes) {
      file.close();
      Files.move(current, folder.resolve(PREVIOUS), StandardCopyOption.REPLACE_EXISTING);
      file = new TraceFile(cell, folder);
      LOG.atInfo().addKeyValue("event", "trace-full").log("the trace is full, and begins anew");
    }
    return file;
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }
}
