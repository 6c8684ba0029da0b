package org.armistice.app;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.armistice.transport.tcp.Identity;
import org.armistice.transport.tcp.Role;

/** Keeps the daemons of a {@code run} alive until it is over, and then ends them all. */
final class Supervisor {
  private static final long POLL_MILLIS = 100;
  private static final double START_SECONDS = 60;
  private static final double START_SECONDS_A_DAEMON = 10;
  private static final double STOP_SECONDS = 20;
  private static final long EXIT_SECONDS = 20;

  private final ProgressDisplay display;
  private final RunFolder folder;
  private final CompletableFuture<Void> signal;
  private final List<Child> children = new ArrayList<>();
  private volatile Headway headway = Headway.NONE;
  private int failureStatus = ExitStatus.UNDONE;

  Supervisor(ProgressDisplay display, RunFolder folder, CompletableFuture<Void> signal) {
    this.display = display;
    this.folder = folder;
    this.signal = signal;
  }

  /** The coordinator must be the first. */
  void start(Identity daemon, ProcessBuilder command) throws IOException {
    String speaker = daemon.equals(Identity.COORDINATOR) ? "" : daemon.fileName() + ": ";
    children.add(
        new Child(
            daemon,
            command,
            line ->
                Headway.ofLine(line)
                    .ifPresentOrElse(news -> headway = news, () -> display.say(speaker + line))));
  }

  /**
   * Follows the run, and leaves the robots at rest.
   *
   * @param serve whether to stay when the tasks are done
   */
  void follow(double timeLimit, boolean serve) throws IOException, InterruptedException {
    double deadline = now() + START_SECONDS + START_SECONDS_A_DAEMON * children.size();
    boolean begun = false;
    boolean idle = false;
    while (pause() && keepAlive()) {
      Headway news = headway;
      if (news.ready() && !begun) {
        begun = true;
        deadline = now() + timeLimit - news.time();
      }
      if (news.ready()) {
        display.show(news);
      }
      if (news.finished() && !serve) {
        return;
      } else if (news.finished() && !idle) {
        display.say("Waiting for more work. Ctrl-C ends the run.");
      }
      idle = news.finished();
      if (now() > deadline) {
        display.say(begun ? "The time limit has passed." : "The cell did not become ready.");
        break;
      }
    }
    if (headway.ready()) {
      bringToRest();
    }
  }

  /** False once a signal has come. */
  private boolean pause() throws InterruptedException {
    Thread.sleep(POLL_MILLIS);
    return !signal.isDone();
  }

  /** Restarts the dead. False if the run cannot go on. */
  private boolean keepAlive() throws IOException, InterruptedException {
    for (Child child : children) {
      OptionalInt death = child.death();
      if (death.isEmpty()) {
        continue;
      }
      // A signal to the whole process group may reach a child first.
      if (!pause()) {
        return false;
      }
      Identity daemon = child.identity();
      String news = "Lost " + daemon.describe() + " (exit status " + death.getAsInt() + ")";
      String log = " See " + folder.log(daemon);
      if (death.getAsInt() == ExitStatus.BAD_INPUT) {
        failureStatus = headway.ready() ? ExitStatus.UNDONE : ExitStatus.BAD_INPUT;
        display.say(news + ": it cannot start.");
        return false;
      } else if (daemon.equals(Identity.PLANT)) {
        display.say(news + ", and the robots with it, so the run ends." + log);
        return false;
      } else if (!child.restart()) {
        display.say(news + " too often, so the run ends." + log);
        return false;
      }
      display.say(news + ", and restarted it.");
    }
    return true;
  }

  /** With a daemon dead nobody can confirm the rest, and the plant runs its plans out instead. */
  private void bringToRest() throws InterruptedException {
    display.say("Bringing the robots to rest.");
    double deadline = now() + STOP_SECONDS;
    do {
      children.get(0).askToStopRobots();
      Thread.sleep(POLL_MILLIS);
    } while (!headway.finished()
        && now() < deadline
        && children.stream().allMatch(child -> child.death().isEmpty()));
  }

  /** Ends every daemon, which makes them complete the outputs. Returns the run's exit status. */
  int end() throws InterruptedException {
    // The coordinator goes first, lest its log end with the loss of every agent.
    end(children.stream().limit(1).toList());
    end(children.stream().skip(1).toList());
    boolean complete =
        children.stream()
            .filter(child -> child.identity().role() != Role.AGENT)
            .allMatch(child -> child.death().equals(OptionalInt.of(ExitStatus.DONE)));
    if (!complete && headway.ready()) {
      display.say("The trace or the report is incomplete.");
    }
    return headway.done() && complete ? ExitStatus.DONE : failureStatus;
  }

  private void end(List<Child> group) throws InterruptedException {
    group.forEach(Child::dismiss);
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(EXIT_SECONDS);
    for (Child child : group) {
      if (!child.reap(deadline)) {
        display.say("Killed " + child.identity().describe() + ", which did not exit.");
      }
    }
  }

  private static double now() {
    return System.nanoTime() * 1e-9;
  }
}
