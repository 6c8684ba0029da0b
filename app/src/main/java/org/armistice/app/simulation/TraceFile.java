package org.armistice.app.simulation;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.armistice.cell.Cell;
import org.armistice.cell.Robot;
import org.armistice.drivers.TraceSink;

/** {@code trace.csv}: a header, and then a row for each sample of what the plant did. */
public final class TraceFile implements TraceSink, Closeable {
  public static final String NAME = "trace.csv";

  private static final long SCALE = 10_000_000;

  private final Writer out;
  private final StringBuilder line = new StringBuilder();

  /** Creates the file in a folder, and the folder if need be. */
  public TraceFile(Cell cell, Path folder) throws IOException {
    out =
        Files.newBufferedWriter(
            Files.createDirectories(folder).resolve(NAME), StandardCharsets.UTF_8);
    line.append("time");
    for (Robot robot : cell.robots()) {
      for (int j = 1; j <= robot.arm().joints(); j++) {
        line.append(',').append(robot.name()).append("/q").append(j);
      }
    }
    out.append(line).append('\n');
  }

  @Override
  public void row(double time, double[] positions) {
    line.setLength(0);
    append(time);
    for (double position : positions) {
      line.append(',');
      append(position);
    }
    try {
      out.append(line).append('\n');
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Seven decimals, many times faster than a format string. */
  private void append(double value) {
    long scaled = Math.round(Math.abs(value) * SCALE);
    line.append(value < 0 && scaled > 0 ? "-" : "").append(scaled / SCALE);
    int point = line.length();
    line.append(SCALE + scaled % SCALE).setCharAt(point, '.');
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
