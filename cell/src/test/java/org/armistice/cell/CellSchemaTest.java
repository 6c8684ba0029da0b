package org.armistice.cell;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The schema is judged by NetworkNT's validator, which shares no code with the loader. */
class CellSchemaTest {
  private static final Path CONFIGS = Path.of("../configs");
  private static final JsonSchema SCHEMA =
      JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7).getSchema(CellSchema.json());
  private static final YAMLMapper YAML = new YAMLMapper();

  @Test
  void theCheckedInCopyIsCurrent() throws Exception {
    assertThat(Files.readString(CONFIGS.resolve("cell.schema.json")))
        .withFailMessage("Run: ./armistice schema > configs/cell.schema.json")
        .isEqualToNormalizingNewlines(CellSchema.json());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"paper-four-ur3.yaml", "two-panda.yaml", "mixed-arms.yaml", "mobile-and-arm.yaml"})
  void theExamplesLoadAndFitTheSchema(String name) throws Exception {
    String text = Files.readString(CONFIGS.resolve(name));
    assertThat(Sample.problems(text)).isEmpty();
    assertThat(SCHEMA.validate(YAML.readTree(text))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          height: 0.8     | height: 800 mm            | true
          acceleration: 3 | acceleration: 90 deg/s^2  | true
          height: 0.8     | height: 800               | false
          height: 0.8     | height: 8 s               | false
          acceleration: 3 | acceleraton: 3            | false
          model: ur5e     | model: ur6                | false
          name: r2        | name: r/2                 | false
          name: far,      | name: far, sphere: 1,     | false
          move: home      | {move: home, wait: 1}     | false
          [0, 0, 0.8]     | [0, 0]                    | false
          """)
  void schemaAndLoaderAgree(String piece, String written, boolean valid) throws Exception {
    String text = Sample.with(piece, written);
    assertThat(Sample.problems(text).isEmpty()).isEqualTo(valid);
    assertThat(SCHEMA.validate(YAML.readTree(text)).isEmpty()).isEqualTo(valid);
  }
}
