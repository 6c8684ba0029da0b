package org.armistice.app.dashboard;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;

/**
 * The newest chapters of a recording, in memory, for browsers to read at their own pace.
 *
 * <p>Each browser asks for what follows the last part that it got. Nothing is kept for a reader, so
 * a slow one costs nothing: it finds its place gone, and starts again at the oldest chapter.
 */
final class Feed implements Tape {
  /** An answer takes no more parts once it is this long. */
  private static final int PAGE_BYTES = 1 << 20;

  /** What the page is to do with a feed. */
  enum Mode {
    LIVE,
    REPLAY,
    PREVIEW
  }

  @SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
  private record Part(byte[] lines, boolean beginsChapter) {}

  private final Mode mode;
  private final long maxBytes;
  private final List<Part> parts = new ArrayList<>();
  private long bytes;

  /**
   * The number of the oldest part. It starts at random, so that another feed's are out of range.
   */
  private long first = ThreadLocalRandom.current().nextLong(1L << 40, 1L << 52);

  Feed(Mode mode, long maxBytes) {
    this.mode = mode;
    this.maxBytes = maxBytes;
  }

  @Override
  public synchronized void append(byte[] lines, boolean beginsChapter) {
    parts.add(new Part(lines, beginsChapter));
    bytes += lines.length;
    for (int next = 1; bytes > maxBytes && next < parts.size(); next++) {
      if (parts.get(next).beginsChapter()) {
        List<Part> oldest = parts.subList(0, next);
        bytes -= oldest.stream().mapToLong(part -> part.lines().length).sum();
        oldest.clear();
        first += next;
        next = 0;
      }
    }
  }

  /** A line that says where to go on, and then the parts from number {@code from}. */
  byte[] page(long from) {
    List<Part> taken = new ArrayList<>();
    long next;
    boolean more;
    synchronized (this) {
      int index = from < first || from > first + parts.size() ? 0 : (int) (from - first);
      for (long size = 0; index < parts.size() && size < PAGE_BYTES; index++) {
        taken.add(parts.get(index));
        size += parts.get(index).lines().length;
      }
      next = first + index;
      more = index < parts.size();
    }
    ByteArrayOutputStream page = new ByteArrayOutputStream();
    page.writeBytes(
        "{\"mode\":\"%s\",\"next\":%s,\"more\":%s}\n"
            .formatted(mode.name().toLowerCase(Locale.ROOT), next, more)
            .getBytes(UTF_8));
    taken.forEach(part -> page.writeBytes(part.lines()));
    return page.toByteArray();
  }
}
