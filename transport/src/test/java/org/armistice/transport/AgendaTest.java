package org.armistice.transport;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.armistice.cell.Task;
import org.junit.jupiter.api.Test;

class AgendaTest {
  private static final Task PICK = new Task.Pick("cube");
  private static final Task WAIT = new Task.Wait(1);
  private static final Agenda NONE = new Agenda(0, 0, WAIT, List.of(), Map.of());

  @Test
  void tasksThatArriveTwiceAreTakenOnce() {
    Agenda agenda = NONE.with(0, List.of(PICK, WAIT)).with(1, List.of(WAIT, PICK));
    assertThat(agenda.with(0, List.of(PICK)).added()).containsExactly(PICK, WAIT, PICK);
  }

  @Test
  void aLongShiftLeavesAShortListThatStillKnowsTheLastMove() {
    Agenda agenda = NONE.with(0, List.of(PICK));
    for (int index = 1; index < 1000; index++) {
      agenda = agenda.with(index, List.of(WAIT)).substituting(Map.of(index, new Task.Wait(0)));
      agenda = agenda.forgetting(index - 7);
    }
    assertThat(agenda.size()).isEqualTo(1000);
    assertThat(agenda.added()).hasSize(8);
    assertThat(agenda.substitutes()).hasSize(8);
    assertThat(agenda.standIn()).isEqualTo(PICK);
  }
}
