package org.armistice.benchmarks.faults;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.armistice.app.simulation.Wire;
import org.armistice.transport.Message;
import org.armistice.transport.Plan;

/**
 * A defect on purpose, to show that the sweep can fail: it makes the coordinator keep only the
 * newest admitted plan live. Each status claims that this plan runs, even if its verdict was lost.
 */
final class NewestPlanOnly implements Wire {
  private final Map<String, Long> admitted = new HashMap<>();

  @Override
  public Optional<Message> carry(String sender, String addressee, Message message) {
    if (message instanceof Message.Verdict verdict
        && verdict.outcome() == Message.Verdict.Outcome.ADMITTED) {
      admitted.merge(addressee, verdict.plan(), Math::max);
    }
    if (!(message instanceof Message.Status told)) {
      return Optional.of(message);
    }
    long newest = Math.max(told.committed(), admitted.getOrDefault(sender, Plan.MEASURED));
    return Optional.of(
        new Message.Status(
            told.run(),
            told.epoch(),
            told.sequence(),
            told.round(),
            told.roundSentAt(),
            told.ready(),
            newest,
            Math.max(newest, told.givenUp()),
            told.measured(),
            told.onPlanAt(),
            told.offPlan(),
            told.progress(),
            told.tasksKnown(),
            told.intent(),
            told.proposal(),
            told.effort()));
  }
}
