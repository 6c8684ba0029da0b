package org.armistice.cell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One cell, saved and typed in many ways, is one cell. */
class SavedFormsTest {
  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "UTF-32LE, true",
    "UTF-32BE, false",
    "windows-1252, false"
  })
  void encodings(String charset, boolean mark, @TempDir Path directory) throws Exception {
    String text = (mark ? "\uFEFF" : "") + Sample.TEXT.replace("\n", "\r\n");
    Path file =
        Files.write(directory.resolve("cell.yaml"), text.getBytes(Charset.forName(charset)));
    assertThat(CellLoader.load(file, List.of())).isEqualTo(Sample.load());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          model: ur5e        | Model :   UR5e
          model: ur5e        | model:\u00A0" ur5e "
          move: home         | MOVE: Home
          pick: pièce        | pick: PIÈCE
          pick: pièce        | pick: pie\u0300ce
          0.35, 0.12         | 350 mm, 12CM
          0.35, 0.12         | "3.5e-1", +.12 m
          -0.6               | −0.6
          1.5707963267948966 | 90 deg
          1.5707963267948966 | 90°
          acceleration: 3    | acceleration: 3 rad/s²
          velocity: 3        | velocity: [3, 3, 3, 3, 3, 3]
          [0.05, 0.05, 0.05] | [&edge 50 mm, *edge, *edge]
          {height: 0.8}      | {<<: [{height: 0.8}, {height: 0.1}]}
          {height: 0.8}      | {Height: 0.8, <<: {height: 0.1}}
          {xyz: [0, 0, 0.8]} | {rpy: [-0, 0, 0], xyz: [0, 0, 0.8]}
          """)
  void spellings(String clean, String written) throws Exception {
    assertIsTheSample(Sample.with(clean, written));
  }

  @ParameterizedTest
  @CsvSource({"windows-1251, Ячейка", "GBK, 工位", "windows-31j, セル", "x-windows-949, 작업대"})
  void otherCodePagesPassInCommentsAndAreRefusedInValues(String charset, String word)
      throws Exception {
    Origin file = new Origin("cell.yaml", 0);
    ByteArrayOutputStream commented = new ByteArrayOutputStream();
    commented.writeBytes(Sample.TEXT.getBytes(StandardCharsets.UTF_8));
    commented.writeBytes(("# " + word).getBytes(Charset.forName(charset)));
    assertIsTheSample(SourceText.decode(file, commented.toByteArray()));
    byte[] named = ("version: 1\nname: " + word).getBytes(Charset.forName(charset));
    assertThatThrownBy(() -> SourceText.decode(file, named))
        .hasMessageStartingWith("cell.yaml:2: the encoding");
  }

  @Test
  void aTemplateThatIsMergedIntoRobots() throws Exception {
    String shared =
        "  tool: {length: 0.12, radius: 0.03}\n  limits: {velocity: 3, acceleration: 3}\n";
    String text = "x-arm: &arm\n" + shared + Sample.TEXT.replace(shared, "  <<: *arm\n");
    assertIsTheSample(text);
    Cell changed = CellLoader.parse("cell.yaml", text, List.of("robots.r1.limits.velocity=1"));
    assertThat(changed.robots())
        .map(robot -> robot.arm().velocity().get(0))
        .containsExactly(1.0, 3.0);
  }

  @Test
  void strayWhiteSpaceAndDefaultsWrittenOut() throws Exception {
    assertIsTheSample(
        "---\n" + Sample.TEXT.replace("\n", " \t\n\t\n") + "Grip Time: 300 ms\nmpc:\n---\n");
  }

  @Test
  void jsonWithTabs() throws Exception {
    assertIsTheSample(new YAMLMapper().readTree(Sample.TEXT).toPrettyString().replace("  ", "\t"));
  }

  private static void assertIsTheSample(String text) throws InvalidCellException {
    assertThat(CellLoader.parse("cell.yaml", text, List.of()).fingerprint())
        .isEqualTo(Sample.load().fingerprint());
  }
}
