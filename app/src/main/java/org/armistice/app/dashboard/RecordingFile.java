package org.armistice.app.dashboard;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A recording on disk. A full file is set aside, and replaces the one that was set aside before.
 */
final class RecordingFile implements Tape, Closeable {
  static final String NAME = "recording.jsonl";
  static final String PREVIOUS = "recording.previous.jsonl";
  static final long FULL_BYTES = 32 << 20;

  private static final int PART_BYTES = 256 << 10;
  private static final Pattern OPENING =
      Pattern.compile("\\{\"type\":\"scene\",\"version\":(\\d{1,9}),");

  private final Path file;
  private final long fullBytes;
  private OutputStream out;
  private long bytes;

  /** Goes on with the folder's recording, whose last line a kill may have cut short. */
  RecordingFile(Path folder, long fullBytes) throws IOException {
    this.fullBytes = fullBytes;
    file = Files.createDirectories(folder).resolve(NAME);
    out = open(file);
    bytes = Files.size(file);
    if (bytes > 0) {
      out.write('\n');
    }
  }

  static void delete(Path folder) throws IOException {
    Files.deleteIfExists(folder.resolve(NAME));
    Files.deleteIfExists(folder.resolve(PREVIOUS));
  }

  private static OutputStream open(Path file) throws IOException {
    return new BufferedOutputStream(Files.newOutputStream(file, CREATE, APPEND), 1 << 16);
  }

  @Override
  public void append(byte[] lines, boolean beginsChapter) {
    try {
      if (beginsChapter && bytes >= fullBytes) {
        out.close();
        Files.move(file, file.resolveSibling(PREVIOUS), StandardCopyOption.REPLACE_EXISTING);
        out = open(file);
        bytes = 0;
      }
      out.write(lines);
      bytes += lines.length;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  void flush() throws IOException {
    out.flush();
  }

  @Override
  public void close() throws IOException {
    out.close();
  }

  /** Reads a recording for replay, after the file that was set aside before it, if there is one. */
  static Feed read(Path file) throws IOException {
    Feed feed = new Feed(Feed.Mode.REPLAY, Long.MAX_VALUE);
    Path previous = file.resolveSibling(PREVIOUS);
    if (file.endsWith(NAME) && Files.exists(previous)) {
      copy(previous, feed);
    }
    copy(file, feed);
    return feed;
  }

  private static void copy(Path file, Feed feed) throws IOException {
    byte[] all;
    try (InputStream in = Files.newInputStream(file)) {
      all = in.readNBytes((int) (2 * FULL_BYTES));
      if (in.read() >= 0) {
        throw new IOException(file + ": this is larger than any recording that Armistice makes.");
      }
    }
    Matcher opening = OPENING.matcher(new String(all, 0, Math.min(64, all.length), UTF_8));
    if (!opening.lookingAt()) {
      throw new IOException(file + (all.length == 0 ? ": it is empty." : ": not a recording."));
    }
    if (Integer.parseInt(opening.group(1)) != Recorder.VERSION) {
      throw new IOException(
          "%s: the recording has version %s, and this Armistice reads version %s."
              .formatted(file, opening.group(1), Recorder.VERSION));
    }
    int start = 0;
    for (int end = 1; end <= all.length; end++) {
      if (end == all.length || (all[end - 1] == '\n' && end - start >= PART_BYTES)) {
        feed.append(Arrays.copyOfRange(all, start, end), start == 0);
        start = end;
      }
    }
  }
}
