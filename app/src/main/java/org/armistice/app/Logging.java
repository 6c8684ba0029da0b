package org.armistice.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.AsyncAppender;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.filter.ThresholdFilter;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.Layout;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import ch.qos.logback.core.rolling.RollingFileAppender;
import ch.qos.logback.core.rolling.TriggeringPolicyBase;
import ch.qos.logback.core.spi.ContextAwareBase;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;

/** Sets Logback up in code, which starts far sooner than XML: warnings go to standard error. */
public final class Logging extends ContextAwareBase implements Configurator {
  private static final String OUTPUT = "output";
  private static final long MAX_FILE_BYTES = 10 << 20;
  private static final int MAX_WAITING_LINES = 4096;

  @Override
  public ExecutionStatus configure(LoggerContext context) {
    var root = context.getLogger(Logger.ROOT_LOGGER_NAME);
    root.addAppender(console(context, new TextLayout()));
    root.setLevel(ch.qos.logback.classic.Level.WARN);
    return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
  }

  /** Sets how much Armistice's own classes log. Libraries log warnings only. */
  public static void show(Level level) {
    context()
        .getLogger("org.armistice")
        .setLevel(ch.qos.logback.classic.Level.convertAnSLF4JLevel(level));
  }

  /** Lets a recording have the lines at INFO too, while the output stays at {@code shown}. */
  static void keepForRecording(Level shown) {
    ThresholdFilter filter = new ThresholdFilter();
    filter.setLevel(shown.name());
    filter.start();
    Appender<ILoggingEvent> output =
        context().getLogger(Logger.ROOT_LOGGER_NAME).getAppender(OUTPUT);
    output.clearAllFilters();
    output.addFilter(filter);
    show(shown.toInt() < Level.INFO.toInt() ? shown : Level.INFO);
  }

  /**
   * Sends the log to a file, or else to standard error, from a thread of its own. A full pipe or a
   * slow disk then costs lines of the log, and never delays a round.
   */
  static void divert(Layout<ILoggingEvent> layout, Optional<Path> file) throws IOException {
    LoggerContext context = context();
    AsyncAppender queue = new AsyncAppender();
    queue.setContext(context);
    queue.setName(OUTPUT);
    queue.setQueueSize(MAX_WAITING_LINES);
    queue.setNeverBlock(true);
    queue.addAppender(
        file.isPresent()
            ? rotating(context, layout, file.get(), MAX_FILE_BYTES)
            : console(context, layout));
    queue.start();
    var root = context.getLogger(Logger.ROOT_LOGGER_NAME);
    root.detachAppender(OUTPUT);
    root.addAppender(queue);
  }

  /** Writes the lines that still wait. Nothing is logged afterwards. */
  static void finish() {
    context().stop();
  }

  /** A file that is set aside when it is full. */
  static Appender<ILoggingEvent> rotating(
      LoggerContext context, Layout<ILoggingEvent> layout, Path file, long maxBytes)
      throws IOException {
    RollingFileAppender<ILoggingEvent> appender = new RollingFileAppender<>();
    appender.setContext(context);
    appender.setFile(file.toString());
    NumberedFiles window = new NumberedFiles(file);
    window.setContext(context);
    window.setParent(appender);
    window.start();
    // Logback's own trigger looks at the size only once a minute.
    TriggeringPolicyBase<ILoggingEvent> whenFull =
        new TriggeringPolicyBase<>() {
          @Override
          public boolean isTriggeringEvent(File active, ILoggingEvent event) {
            return active.length() >= maxBytes;
          }
        };
    whenFull.start();
    appender.setRollingPolicy(window);
    appender.setTriggeringPolicy(whenFull);
    if (!start(context, appender, layout).isStarted()) {
      throw new IOException(file + ": cannot write the log there.");
    }
    return appender;
  }

  private static Appender<ILoggingEvent> console(
      LoggerContext context, Layout<ILoggingEvent> layout) {
    ConsoleAppender<ILoggingEvent> console = new ConsoleAppender<>();
    console.setContext(context);
    console.setTarget("System.err");
    return start(context, console, layout);
  }

  private static Appender<ILoggingEvent> start(
      LoggerContext context,
      OutputStreamAppender<ILoggingEvent> appender,
      Layout<ILoggingEvent> layout) {
    LayoutWrappingEncoder<ILoggingEvent> encoder = new LayoutWrappingEncoder<>();
    encoder.setContext(context);
    encoder.setLayout(layout);
    encoder.setCharset(UTF_8);
    encoder.start();
    appender.setName(OUTPUT);
    appender.setEncoder(encoder);
    appender.start();
    return appender;
  }

  private static LoggerContext context() {
    return (LoggerContext) LoggerFactory.getILoggerFactory();
  }
}
