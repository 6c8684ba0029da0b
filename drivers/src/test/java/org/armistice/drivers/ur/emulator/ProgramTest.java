package org.armistice.drivers.ur.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProgramTest {
  private static List<Object> output(String body) {
    List<Object> said = new ArrayList<>();
    new Program(
            ("def test():\n" + body.replace(";", "\n") + "\nend").lines().toList(),
            (name, arguments) -> said.addAll(arguments))
        .runUntil(() -> false);
    return said;
  }

  @Test
  void computesWithPrecedenceBranchesLoopsAndCopiedLists() {
    assertThat(output("say(1 - 2 - 3 * -4 / (1 + 1), t=1 < 2 or 1 > 2 and 1 == 2)"))
        .containsExactly(5.0, true);
    assertThat(output("i = 0;while i < 3:;if i == 0:;say(7);elif i <= 1:;say(8);end;i = i + 1;end"))
        .containsExactly(7.0, 8.0);
    assertThat(output("a = [1, 2];b = a;b[0] = 3;say(a[0], b[0])")).containsExactly(1.0, 3.0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "say(x)",
        "a = [1];say(a[1])",
        "if 1:;end",
        "while 1 < 2:;end",
        "say(1",
        "if 1 < 2:",
        "end;say(1)"
      })
  void refuses(String body) {
    assertThatThrownBy(() -> output(body)).isInstanceOf(IllegalArgumentException.class);
  }
}
