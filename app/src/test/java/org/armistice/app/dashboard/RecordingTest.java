package org.armistice.app.dashboard;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.armistice.app.simulation.Simulation;
import org.armistice.cell.Cell;
import org.armistice.cell.CellLoader;
import org.armistice.coordinator.CellView;
import org.armistice.coordinator.RunReport;
import org.armistice.transport.LogLine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordingTest {
  @TempDir Path folder;

  private static List<LogLine> chatter(int number) {
    return Collections.nCopies(50, new LogLine(number, "INFO", "plant", "", "x".repeat(900)));
  }

  @Test
  void aRecordingShowsWhatThePlantDid() throws Exception {
    Cell cell = Pair.cell();
    Map<Long, double[]> trace = new HashMap<>();
    RunReport report;
    try (SimulatedRecording recording = new SimulatedRecording(cell, folder)) {
      report =
          new Simulation(cell, 1, (time, row) -> trace.put(Math.round(time * 100), row.clone()))
              .run(coordinator -> recording.record(coordinator.view()));
    }
    List<JsonNode> frames = Entries.ofType("frame", Entries.feed(Replay.routes(folder), 0));
    assertThat(report.done()).isTrue();
    assertThat(frames.get(frames.size() - 1).get("state").asText()).isEqualTo("done");
    for (JsonNode frame : frames.subList(0, frames.size() - 2)) {
      double[] row = trace.get(Math.round(frame.get("ms").asDouble() / 10));
      for (int j = 0; j < row.length; j++) {
        assertThat(frame.get("joints").get(j).asDouble() * 1e-4).isCloseTo(row[j], within(0.02));
      }
      assertThat(frame.at("/gapMillis/0").asInt()).isGreaterThanOrEqualTo(10);
      double seconds = frame.get("ms").asDouble() / 1000;
      if (seconds < 2) {
        assertThat(frame.at("/obstacles/0/pose/11").asDouble())
            .isCloseTo(0.1 + 0.2 * seconds, within(1e-3));
      }
    }
    assertThat(frames.toString())
        .contains("\"activity\":\"yielding\"", "\"load\":{\"name\":\"cube\"");
  }

  @Test
  void theGapBetweenTwoDiscsIsTheirDistanceLessTheirRadii() throws Exception {
    String discs =
        """
        version: 1
        obstacles: [{name: post, cylinder: {radius: 0.1, length: 1}, xyz: [0, 0.42, 0.5]}]
        robots:
        - {name: a, model: diff-drive, radius: 0.2, home: [0, 0, 0]}
        - {name: b, model: diff-drive, radius: 0.1, home: [0.5, 0, 0]}
        - {name: c, model: diff-drive, radius: 0.1, home: [5, 0, 0]}
        """;
    Cell cell = CellLoader.parse("discs.yaml", discs, List.of());
    Gaps gaps = new Gaps(cell);
    gaps.measure(Pair.start(cell).robots(), cell.obstacles());
    assertThat(new double[] {gaps.least(0), gaps.least(1), gaps.least(2)})
        .containsExactly(new double[] {0.12, 0.2, Gaps.farthest(cell)}, within(1e-4));
    assertThat(List.of(gaps.nearest(0), gaps.nearest(1), gaps.nearest(2)))
        .containsExactly("post", "a", "");
  }

  @Test
  void twoBoundedFilesKeepTheNewestAndEachCanBeReadAlone() throws Exception {
    Cell cell = Pair.cell();
    CellView view = Pair.start(cell);
    try (RecordingFile file = new RecordingFile(folder, Recorder.CHAPTER_BYTES)) {
      Recorder recorder = new Recorder(cell, file);
      IntStream.range(0, 120).forEach(number -> recorder.record(view, chatter(number)));
    }
    assertThat(folder.toFile().listFiles())
        .hasSize(2)
        .allMatch(file -> file.length() < 2 * Recorder.CHAPTER_BYTES);
    List<Integer> numbers = new ArrayList<>();
    for (String name : List.of(RecordingFile.PREVIOUS, RecordingFile.NAME)) {
      String lines = Files.readString(folder.resolve(name));
      assertThat(Entries.of(lines).get(0).get("version").asInt()).isEqualTo(Recorder.VERSION);
      assertThat(Entries.of(lines).get(1).get("statuses")).hasSize(2);
      Entries.ofType("log", lines).stream()
          .map(line -> line.get("wall").asInt())
          .distinct()
          .forEach(numbers::add);
    }
    assertThat(numbers.get(0)).isPositive();
    assertThat(numbers).isEqualTo(IntStream.range(numbers.get(0), 120).boxed().toList());
  }

  @Test
  void aReaderThatFellBehindGoesOnAtAWholeChapter() throws Exception {
    Cell cell = Pair.cell();
    CellView view = Pair.start(cell);
    Feed feed = new Feed(Feed.Mode.LIVE, 2L * Recorder.CHAPTER_BYTES);
    Recorder recorder = new Recorder(cell, feed);
    recorder.record(view, List.of());
    long place = Entries.of(new String(feed.page(0), UTF_8)).get(0).get("next").asLong();
    recorder.record(view, chatter(0));
    assertThat(new String(feed.page(place), UTF_8))
        .doesNotContain("\"scene\"")
        .contains("\"wall\":0,");

    IntStream.range(1, 120).forEach(number -> recorder.record(view, chatter(number)));
    String page = new String(feed.page(place), UTF_8);
    assertThat(Entries.of(page).get(1).get("type").asText()).isEqualTo("scene");
    assertThat(Entries.ofType("log", page).get(0).get("wall").asInt()).isGreaterThan(70);
  }

  @Test
  void aRestartedCoordinatorGoesOnAfterALineThatWasCutShort() throws Exception {
    Cell cell = Pair.cell();
    Path file = Files.writeString(folder.resolve(RecordingFile.NAME), "{\"type\":\"fra");
    try (LiveRecording recording = new LiveRecording(cell, Optional.of(folder))) {
      recording.record(Pair.start(cell));
    }
    assertThat(Files.readAllLines(file).get(1)).startsWith("{\"type\":\"scene\"");
  }

  @Test
  void refusesWhatItCannotReplayWithTheCause() throws IOException {
    assertThatThrownBy(() -> Replay.routes(folder)).hasMessageContaining("has no recording.jsonl");
    Map<String, String> causes =
        Map.of(
            "", "it is empty",
            "time,r1/q1\n", "not a recording",
            "{\"type\":\"scene\",\"version\":2,\"name\":\"x\"}\n", "has version 2");
    for (Map.Entry<String, String> each : causes.entrySet()) {
      Files.writeString(folder.resolve(RecordingFile.NAME), each.getKey());
      assertThatThrownBy(() -> Replay.routes(folder)).hasMessageContaining(each.getValue());
    }
  }

  @Test
  void anAgentCannotLogAsAnotherAndAFloodIsCutAndCounted() throws Exception {
    Cell cell = Pair.cell();
    try (LiveRecording recording = new LiveRecording(cell, Optional.empty())) {
      LogLine line = new LogLine(0, "INFO", "agent-right", "", "y".repeat(5000));
      recording.heard("left", Collections.nCopies(WaitingLines.CAPACITY + 7, line));
      recording.record(Pair.start(cell));
      List<JsonNode> log = Entries.ofType("log", Entries.feed(recording.routes(), 0));
      assertThat(log.get(0).get("daemon").asText()).isEqualTo("agent-left");
      assertThat(log.get(0).get("text").asText()).hasSize(1000);
      assertThat(log.get(log.size() - 1).get("text").asText()).startsWith("7 lines");
    }
  }

  @Test
  void aPreviewFollowsEditsAndKeepsTheLastGoodCellThroughAnError() throws Exception {
    Path file = Files.writeString(folder.resolve("pair.yaml"), Pair.YAML);
    Preview preview = new Preview(file, List.of());
    assertThat(preview.refresh()).contains(List.of());
    assertThat(preview.refresh()).isEmpty();

    Files.writeString(file, Pair.YAML.replace("name: right", "name: starboard"));
    assertThat(preview.refresh()).contains(List.of());
    Files.writeString(file, Pair.YAML.replace("table:", "tabel:"));
    assertThat(preview.refresh().orElseThrow()).singleElement().asString().contains("pair.yaml:3");
    assertThat(Entries.feed(preview.routes(), 0))
        .contains("starboard", "pick cube", "tabel")
        .doesNotContain("\"right\"");
    Files.delete(file);
    assertThat(preview.refresh().orElseThrow()).hasSize(1);
  }
}
