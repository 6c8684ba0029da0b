package org.armistice.app;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.util.LogbackMDCAdapter;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.armistice.transport.tcp.Identity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.Logger;

class LoggingTest {
  @TempDir Path directory;
  private final LoggerContext context = new LoggerContext();

  private Logger logTo(Path file, long maxBytes) throws IOException {
    context.setMDCAdapter(new LogbackMDCAdapter());
    var logger = context.getLogger("test");
    logger.addAppender(
        Logging.rotating(context, new JsonLayout(Identity.agent("r1")), file, maxBytes));
    return logger;
  }

  @Test
  void aJsonLineHasItsPairsAsFieldsAndStaysOneLine() throws IOException {
    Path file = directory.resolve("a.log");
    logTo(file, 1 << 20)
        .atWarn()
        .addKeyValue("round", 7L)
        .addKeyValue("event", "rejected")
        .log("say \"{}\"", "a\nb");
    context.stop();

    assertThat(Files.readAllLines(file)).hasSize(1);
    JsonNode line = new ObjectMapper().readTree(file.toFile());
    assertThat(line.get("robot").textValue()).isEqualTo("r1");
    assertThat(line.get("round").intValue()).isEqualTo(7);
    assertThat(line.get("event").textValue()).isEqualTo("rejected");
    assertThat(line.get("message").textValue()).isEqualTo("say \"a\nb\"");
  }

  @Test
  void keepsFourOldFilesWhateverTheFolderIsCalled() throws IOException {
    Path folder = directory.resolve("100% (new) cell");
    Logger logger = logTo(folder.resolve("a.log"), 1000);
    for (int i = 0; i < 200; i++) {
      logger.info("line {}", i);
    }
    context.stop();

    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("a.log", "a.log.1", "a.log.2", "a.log.3", "a.log.4");
    assertThat(folder.resolve("a.log")).content().contains("line 199").hasSizeLessThan(2000);
  }
}
