package org.armistice.coordinator;

import static org.armistice.coordinator.TwoArms.ASIDE;
import static org.armistice.coordinator.TwoArms.measured;
import static org.armistice.coordinator.TwoArms.swing;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.armistice.cell.Cell;
import org.armistice.coordinator.TwoArms.Word;
import org.armistice.transport.Journal;
import org.armistice.transport.Message;
import org.armistice.transport.Message.Verdict.Outcome;
import org.armistice.transport.Outbox;
import org.armistice.transport.Plan;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What a coordinator leaves to its successor, and how the two are kept apart. */
class RestartTest {
  private final Plan aside = measured(1, 0, ASIDE);
  private final Journal<Coordinator.Memory> journal = Journal.inMemory();
  private final List<Message> sent = new ArrayList<>();
  private Optional<Coordinator.Memory> journalAtVerdict = Optional.empty();
  private Coordinator coordinator = start(TwoArms.cell());
  private long run = 7;
  private long sequence;
  private double now;

  /** Robot a gets a plan into the middle. Nobody knows whether it runs it. */
  @BeforeEach
  void admitOnePlan() {
    greet("a", 0);
    greet("b", 0);
    hear("a", Word.runs(aside, 0));
    hear("b", Word.runs(aside, 0));
    assertThat(propose("a", Word.runs(aside, 0), swing(2, aside, 1, 0)))
        .map(Message.Verdict::outcome)
        .contains(Outcome.ADMITTED);
  }

  @Test
  void journalsAnAdmissionBeforeSendingIt() {
    assertThat(journalAtVerdict.orElseThrow().robots().get(0).plans())
        .extracting(Plan::number)
        .containsExactly(1L, 2L);
  }

  @Test
  void aSuccessorKeepsOthersOffTheLivePlansOfASilentRobot() {
    propose("b", Word.runs(aside, now), swing(2, aside, 1, 1.4));
    coordinator = start(TwoArms.cell());
    assertThat(greet("b", 1)).isEqualTo(2);
    assertThat(crossingOfB(2).reason()).contains("mm from a/");
    assertThat(coordinator.report().robots())
        .hasEntrySatisfying("a", report -> assertThat(report.proposals()).isEqualTo(1));
  }

  @Test
  void theJournalOfAnotherRunIsNotTakenUp() {
    coordinator = start(TwoArms.cell());
    run++;
    assertThat(greet("b", 0)).isEqualTo(1);
    assertThat(crossingOfB(1).reason()).isEqualTo("a has not said where it is");
  }

  @Test
  void theJournalOfAnotherCellIsNotTakenUpAndTheEpochStillRises() {
    coordinator = start(TwoArms.cell("clearance=0.02"));
    assertThat(greet("b", 5)).isEqualTo(6);
    assertThat(crossingOfB(6).reason()).isEqualTo("a has not said where it is");
  }

  @Test
  void admitsNothingOnceAnAgentObeysANewerCoordinator() {
    hear("a", Word.runs(aside, now).inEpoch(2));
    assertThat(propose("b", Word.runs(aside, now), swing(2, aside, 1, 1.4))).isEmpty();
  }

  @Test
  void aStatusThatWasOvertakenChangesNothing() {
    coordinator.receive("a", Word.runs(aside, now).stopped().status(run, 0), now);
    assertThat(propose("b", Word.runs(aside, now), swing(2, aside, 1, 1.4)))
        .map(Message.Verdict::outcome)
        .contains(Outcome.ADMITTED);
  }

  private Message.Verdict crossingOfB(long epoch) {
    Plan here = measured(5, now, ASIDE);
    return propose("b", Word.runs(here, now).inEpoch(epoch), swing(6, here, 20, -ASIDE))
        .orElseThrow();
  }

  private Coordinator start(Cell cell) {
    Outbox outbox =
        (robot, message) -> {
          sent.add(message);
          if (message instanceof Message.Verdict) {
            journalAtVerdict = journal.load();
          }
        };
    return new Coordinator(cell, outbox, journal, () -> 0);
  }

  /** An agent that has obeyed an epoch calls in. Returns the epoch of the round that it gets. */
  private long greet(String robot, long epoch) {
    coordinator.linked(robot, now);
    hear(robot, Word.runs(aside, now).inEpoch(epoch));
    return ((Message.Round) sent.get(sent.size() - 1)).epoch();
  }

  private Optional<Message.Verdict> propose(String robot, Word word, Plan plan) {
    sent.clear();
    hear(robot, word.proposing(plan));
    return sent.stream()
        .filter(Message.Verdict.class::isInstance)
        .map(Message.Verdict.class::cast)
        .findFirst();
  }

  private void hear(String robot, Word word) {
    coordinator.receive(robot, word.status(run, ++sequence), now);
    now += 0.1;
    coordinator.tick(now);
  }
}
