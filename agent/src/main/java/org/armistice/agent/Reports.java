package org.armistice.agent;

import java.util.List;
import java.util.Optional;
import org.armistice.cell.Robot;
import org.armistice.transport.Intent;
import org.armistice.transport.Message;
import org.armistice.transport.Node;
import org.armistice.transport.Outbox;
import org.armistice.transport.Plan;

/** What an agent tells the coordinator: only what its driver has acknowledged and measured. */
final class Reports {
  private final Outbox outbox;
  private final TaskBook book;
  private Intent intent;
  private double solveMillis = Double.NaN;
  private double cost = Double.NaN;
  private double latency = Double.NaN;
  private int late;

  Reports(Robot robot, TaskBook book, Outbox outbox) {
    this.book = book;
    this.outbox = outbox;
    intent =
        new Intent(
            -1, Intent.Stance.BLOCKED, List.of(robot.home()), robot.home(), 0, 0, false, List.of());
  }

  void planned(Pilot.Result result) {
    intent = result.intent();
    solveMillis = result.solveMillis();
    cost = result.cost();
  }

  /** A plan reached the driver this long after its round was sent. */
  void handedOverAfter(double seconds) {
    latency = seconds;
  }

  /** An admitted plan missed its switch time. */
  void missed() {
    late++;
  }

  /** Sends a status, in answer to a round if one is given. Each effort is reported once. */
  void send(
      Footing footing,
      Proposals proposals,
      Optional<Message.Round> round,
      Optional<Plan> proposal,
      double now) {
    DriverLink driver = footing.driver();
    CoordinatorLink coordinator = footing.coordinator();
    if (coordinator.clock().isKnown()) {
      proposals.giveUpBefore(coordinator.cellTime(now));
    }
    long givenUp =
        driver
            .pending()
            .map(plan -> Math.min(plan.number() - 1, proposals.givenUp()))
            .orElse(proposals.givenUp());
    outbox.send(
        Node.COORDINATOR,
        new Message.Status(
            driver.run(),
            book.epoch(),
            coordinator.nextSequence(now),
            round.map(Message.Round::number).orElse(-1L),
            round.map(Message.Round::sentAt).orElse(Double.NaN),
            footing.isReady(now),
            driver.chain().number(),
            givenUp,
            footing.news(),
            footing.isFound() ? driver.planTime() : Double.NEGATIVE_INFINITY,
            !driver.chain().isEmpty() && driver.telemetry().isPresent() && !driver.isOnPlan(),
            book.progress(),
            book.tasks().size(),
            intent,
            proposal,
            new Message.Effort(solveMillis, cost, latency, late)));
    solveMillis = Double.NaN;
    cost = Double.NaN;
    latency = Double.NaN;
    late = 0;
  }
}
