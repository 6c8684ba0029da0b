package org.armistice.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CellCommandsTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  @TempDir Path directory;

  @Test
  void initWritesACellThatCheckAccepts() {
    String file = directory.resolve("new/cell.yaml").toString();
    assertThat(run("init", file)).isZero();
    assertThat(run("check", file)).isZero();
    assertThat(out.toString()).contains("valid, with 2 robots");
  }

  @Test
  void initKeepsAnExistingFile() throws Exception {
    Path file = Files.writeString(directory.resolve("cell.yaml"), "mine");
    assertThat(run("init", directory.toString())).isEqualTo(2);
    assertThat(file).hasContent("mine");
  }

  @Test
  void checkGoesOnAfterABadFile() throws Exception {
    Path bad = Files.writeString(directory.resolve("bad.yaml"), "version: 1\nrobots: []\n");
    assertThat(run("check", bad.toString(), "../configs/two-panda.yaml", "--set", "clearance=5 mm"))
        .isEqualTo(2);
    assertThat(err.toString().lines())
        .containsExactly(bad + ":2: robots needs at least one robot.");
    assertThat(out.toString()).contains("two-panda.yaml: valid");
  }

  @Test
  void schemaPrintsJson() throws Exception {
    assertThat(run("schema")).isZero();
    assertThat(new ObjectMapper().readTree(out.toString()).at("/properties/robots/type").asText())
        .isEqualTo("array");
  }

  private int run(String... arguments) {
    return Main.commandLine()
        .setOut(new PrintWriter(out))
        .setErr(new PrintWriter(err))
        .execute(arguments);
  }
}
