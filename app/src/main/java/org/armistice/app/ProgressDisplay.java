package org.armistice.app;

import java.io.PrintWriter;
import java.util.Locale;

/** Shows how a run goes: a live line on a terminal, and otherwise a line for each task done. */
final class ProgressDisplay {
  private static final String ERASE_LINE = "\r\u001b[K";
  private static final int BAR_WIDTH = 20;
  private static final int MAX_WIDTH = 79;

  private final PrintWriter out;
  private final boolean terminal;
  private int tasksShown = -1;

  ProgressDisplay(PrintWriter out, boolean terminal) {
    this.out = out;
    this.terminal = terminal;
  }

  synchronized void show(Headway headway) {
    String count =
        String.format(
            Locale.ROOT,
            "%6.1f s  %d of %d tasks done",
            headway.time(),
            headway.tasksDone(),
            headway.tasks());
    if (terminal) {
      int filled = BAR_WIDTH * headway.tasksDone() / Math.max(1, headway.tasks());
      String line = "[" + "#".repeat(filled) + ".".repeat(BAR_WIDTH - filled) + "]" + count;
      if (!headway.waiting().isEmpty()) {
        line += "  waiting: " + String.join(" ", headway.waiting());
      }
      out.print(ERASE_LINE + line.substring(0, Math.min(line.length(), MAX_WIDTH)));
    } else if (headway.tasksDone() != tasksShown) {
      out.println(count);
    }
    tasksShown = headway.tasksDone();
    out.flush();
  }

  /** Prints a line that stays. */
  synchronized void say(String line) {
    out.println(terminal ? ERASE_LINE + line : line);
    out.flush();
  }
}
