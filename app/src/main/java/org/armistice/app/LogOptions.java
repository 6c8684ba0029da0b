package org.armistice.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.armistice.transport.tcp.Identity;
import org.slf4j.event.Level;
import picocli.CommandLine.Option;

/** A picocli mixin: how much the daemons log, and in which form. */
final class LogOptions {
  /** The form of a line. */
  enum Format {
    TEXT,
    JSON
  }

  @Option(
      names = "--log-level",
      paramLabel = "LEVEL",
      description = "error, warn, info (the default) or debug.")
  private Level level = Level.INFO;

  @Option(
      names = "--log-format",
      paramLabel = "FORMAT",
      description = "text (the default), or json for one object a line.")
  private Format format = Format.TEXT;

  void apply(Identity daemon, Optional<Path> file) throws IOException {
    Logging.divert(format == Format.JSON ? new JsonLayout(daemon) : new TextLayout(), file);
    Logging.show(level);
  }

  Level level() {
    return level;
  }

  /** The arguments that hand these options on to a daemon. */
  List<String> arguments() {
    return List.of("--log-level=" + level, "--log-format=" + format);
  }
}
