package org.armistice.cell;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Any bytes give a cell or errors of one line each, and never another exception. The build replays
 * the seeds; with {@code JAZZER_FUZZ=1} Jazzer searches on from them.
 */
class CellLoaderFuzzTest {
  private static final List<String> PIECES =
      List.of(
          "[", "}", ": ", "- ", "\n", "\t", ",", "&a ", "*a", "<<: ", "!", "\"\\U", "1e99", "-",
          "0", "? ");

  /** The sample, and seeded edits of it. A zero byte puts an override after the file. */
  static Stream<byte[]> seeds() {
    SplittableRandom random = new SplittableRandom(1);
    String whole = Sample.TEXT + "\0robots[1].tasks=[{move: {joints: [0, -1, 1, 0, 0, 0]}}]";
    Stream<String> edited =
        Stream.generate(
            () -> {
              int at = random.nextInt(whole.length() - 3);
              return whole.substring(0, at)
                  + PIECES.get(random.nextInt(PIECES.size()))
                  + whole.substring(at + random.nextInt(3));
            });
    return Stream.concat(Stream.of(whole), edited.limit(100))
        .map(text -> text.getBytes(StandardCharsets.UTF_8));
  }

  @EnabledIfEnvironmentVariable(named = "JAZZER_FUZZ", matches = "1")
  @MethodSource("seeds")
  @FuzzTest(maxDuration = "90s")
  void fuzz(byte[] bytes) {
    anyBytesGiveACellOrErrors(bytes);
  }

  @ParameterizedTest(name = "seed {index}")
  @MethodSource("seeds")
  void anyBytesGiveACellOrErrors(byte[] bytes) {
    try {
      List<String> parts =
          List.of(SourceText.decode(new Origin("cell.yaml", 0), bytes).split("\0", -1));
      Cell cell = CellLoader.parse("cell.yaml", parts.get(0), parts.subList(1, parts.size()));
      assertThat(cell.robots())
          .isNotEmpty()
          .allMatch(robot -> robot.home().size() == robot.arm().joints());
    } catch (InvalidCellException invalid) {
      assertThat(invalid.problems())
          .isNotEmpty()
          .allMatch(line -> line.startsWith("cell.yaml:") && !line.contains("\n"));
    }
  }
}
