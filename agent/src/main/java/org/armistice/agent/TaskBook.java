package org.armistice.agent;

import java.util.List;
import org.armistice.cell.Robot;
import org.armistice.cell.Task;
import org.armistice.transport.Agenda;
import org.armistice.transport.Journal;
import org.armistice.transport.Orders;
import org.armistice.transport.Plan;
import org.armistice.transport.Progress;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A robot's tasks and what has really been done of them, kept in its journal. */
final class TaskBook {
  private static final Logger LOG = LoggerFactory.getLogger(TaskBook.class);

  /** Planners look back at a few of the tasks that are done. */
  private static final int REMEMBERED = 8;

  private final Robot robot;
  private final Journal<Agent.Memory> journal;
  private Agent.Memory memory;
  private List<Task> tasks;

  TaskBook(String fingerprint, Robot robot, Journal<Agent.Memory> journal) {
    this.robot = robot;
    this.journal = journal;
    memory =
        journal
            .load()
            .filter(stored -> stored.cell().equals(fingerprint))
            .orElse(new Agent.Memory(fingerprint, 0, 0, start(robot), Agenda.of(robot)));
    tasks = robot.tasks();
  }

  /**
   * A plan as the tasks see it. No task makes progress before the cell has started, so that a first
   * {@code wait} is not served while the others are still starting up.
   */
  static Plan notBefore(Plan plan, double startedAt) {
    Progress p = plan.progress();
    if (p.tasksDone() > 0 || p.since() >= startedAt) {
      return plan;
    }
    double since = Double.isNaN(startedAt) ? Double.MAX_VALUE : startedAt;
    return new Plan(
        plan.number(),
        plan.parent(),
        plan.trajectory(),
        new Progress(0, since, p.load(), p.loadMoves(), p.placed(), p.passed()),
        plan.grip(),
        plan.clockError());
  }

  /** Takes up the journal if it is this run's, and otherwise starts afresh. */
  void open(long run) {
    store(
        memory.run() == run
            ? memory
            : new Agent.Memory(memory.cell(), run, 0, start(robot), Agenda.of(robot)));
  }

  private static Progress start(Robot robot) {
    return new Progress(0, 0, robot.load(), 0, List.of());
  }

  List<Task> tasks() {
    return tasks;
  }

  Progress progress() {
    return memory.progress();
  }

  long epoch() {
    return memory.epoch();
  }

  void obey(long epoch) {
    store(new Agent.Memory(memory.cell(), memory.run(), epoch, memory.progress(), memory.agenda()));
  }

  /** Takes what is new of the coordinator's orders, and forgets tasks that were done long ago. */
  void follow(Orders orders) {
    Agenda agenda =
        memory.agenda().with(orders.firstTask(), orders.tasks()).substituting(orders.substitutes());
    if (!agenda.equals(memory.agenda())) {
      Agenda kept = agenda.forgetting(progress().tasksDone() - REMEMBERED);
      store(new Agent.Memory(memory.cell(), memory.run(), memory.epoch(), progress(), kept));
    }
  }

  /** Records progress that the robot's measured motion has borne out. */
  void confirm(Progress progress) {
    for (int done = progress().tasksDone();
        done < Math.min(progress.tasksDone(), tasks.size());
        done++) {
      LOG.atInfo()
          .addKeyValue("robot", robot.name())
          .addKeyValue("event", "task")
          .log(
              "{} did task {} of {}: {}",
              robot.name(),
              done + 1,
              tasks.size(),
              memory.agenda().substitutes().containsKey(done)
                  ? "cancelled"
                  : tasks.get(done).describe());
    }
    boolean newer =
        progress.tasksDone() > progress().tasksDone()
            || (progress.tasksDone() == progress().tasksDone()
                && progress.passed() > progress().passed()
                && progress.since() < Double.MAX_VALUE)
            || (progress.tasksDone() == progress().tasksDone()
                && progress.since() != progress().since()
                && progress.since() < Double.MAX_VALUE);
    if (newer) {
      store(
          new Agent.Memory(memory.cell(), memory.run(), memory.epoch(), progress, memory.agenda()));
    }
  }

  private void store(Agent.Memory next) {
    journal.save(next);
    memory = next;
    tasks = next.agenda().tasks(robot);
  }
}
