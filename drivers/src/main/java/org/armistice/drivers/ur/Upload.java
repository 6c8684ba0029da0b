package org.armistice.drivers.ur;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;

/** One sending of the script {@code follow.script} to a controller. */
final class Upload {
  private static final String SCRIPT = resource();

  private final Line line;
  private final ByteBuffer text;

  /** The controller talks on this port too, and would drop a client that never reads. */
  private final ByteBuffer ignored = ByteBuffer.allocate(4096);

  Upload(Line.Dialer dialer, long session, double brakingTime) throws IOException {
    text =
        StandardCharsets.US_ASCII.encode(
            SCRIPT
                .replace("{{session}}", Long.toString(session))
                .replace("{{braking_time}}", String.format(Locale.ROOT, "%.6f", brakingTime)));
    line = dialer.dial(Line.Port.SCRIPT);
  }

  private static String resource() {
    try (InputStream in =
        Objects.requireNonNull(Upload.class.getResourceAsStream("follow.script"))) {
      return new String(in.readAllBytes(), StandardCharsets.US_ASCII);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  void proceed() throws IOException {
    if (line.isUp()) {
      line.write(text);
      line.read(ignored.clear());
    }
  }

  void close() {
    line.close();
  }
}
