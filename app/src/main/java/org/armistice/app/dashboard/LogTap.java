package org.armistice.app.dashboard;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.UnsynchronizedAppenderBase;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.armistice.transport.LogLine;
import org.slf4j.LoggerFactory;
import org.slf4j.event.KeyValuePair;

/** Hands a listener all that this JVM logs, on the thread that logs it, until it is closed. */
final class LogTap extends UnsynchronizedAppenderBase<ILoggingEvent> implements AutoCloseable {
  private final Logger root = (Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME);
  private final Consumer<ILoggingEvent> listener;

  private LogTap(Consumer<ILoggingEvent> listener) {
    this.listener = listener;
  }

  /** The listener must not block. */
  static LogTap open(Consumer<ILoggingEvent> listener) {
    LogTap tap = new LogTap(listener);
    tap.setContext(tap.root.getLoggerContext());
    tap.start();
    tap.root.addAppender(tap);
    return tap;
  }

  /** An event as a daemon's line. It is about {@code ownRobot} unless it names another. */
  static LogLine line(ILoggingEvent event, String daemon, String ownRobot) {
    String robot = ownRobot;
    for (KeyValuePair pair :
        Objects.requireNonNullElse(event.getKeyValuePairs(), List.<KeyValuePair>of())) {
      robot = pair.key.equals("robot") ? String.valueOf(pair.value) : robot;
    }
    String cause =
        event.getThrowableProxy() == null ? "" : ": " + event.getThrowableProxy().getMessage();
    return new LogLine(
        event.getTimeStamp(),
        event.getLevel().toString(),
        daemon,
        robot,
        event.getFormattedMessage() + cause);
  }

  @Override
  protected void append(ILoggingEvent event) {
    listener.accept(event);
  }

  @Override
  public void close() {
    root.detachAppender(this);
  }
}
