package org.armistice.coordinator;

import org.armistice.cell.Task;
import org.armistice.transport.Progress;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Notices when one robot finishes a {@code drive} after its deadline. */
final class Deadlines {
  private static final Logger LOG = LoggerFactory.getLogger(Deadlines.class);

  private int tasksDone;
  private boolean allMet = true;

  boolean allMet() {
    return allMet;
  }

  /** A robot's progress tells when its last task was done. */
  void check(Member member, Progress progress, double startedAt) {
    if (progress.tasksDone() > tasksDone
        && member.task(progress.tasksDone() - 1).orElse(null) instanceof Task.Drive drive
        && progress.since() - startedAt > drive.by()) {
      allMet = false;
      LOG.atError()
          .addKeyValue("robot", member.name())
          .addKeyValue("event", "overdue")
          .log(
              "{} has missed the deadline of its {} by {} s",
              member.name(),
              drive.describe(),
              Math.ceil(10 * (progress.since() - startedAt - drive.by())) / 10);
    }
    tasksDone = progress.tasksDone();
  }
}
