package org.armistice.transport;

/**
 * A line of some daemon's log, on its way to the dashboard. Its texts are cut to a bounded length.
 *
 * @param wallMillis when it was logged, on that daemon's wall clock
 * @param robot the robot that it is about, or empty
 */
public record LogLine(long wallMillis, String level, String daemon, String robot, String text) {
  private static final int MAX_NAME = 80;
  private static final int MAX_TEXT = 1000;

  public LogLine {
    level = cut(level, MAX_NAME);
    daemon = cut(daemon, MAX_NAME);
    robot = cut(robot, MAX_NAME);
    text = cut(text, MAX_TEXT);
  }

  public LogLine from(String otherDaemon) {
    return new LogLine(wallMillis, level, otherDaemon, robot, text);
  }

  private static String cut(String text, int length) {
    return text.length() <= length ? text : text.substring(0, length - 1) + "…";
  }
}
