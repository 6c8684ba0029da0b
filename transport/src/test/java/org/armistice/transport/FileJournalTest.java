package org.armistice.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileJournalTest {
  @TempDir Path directory;

  record Count(long value, String padding) {}

  record Other(String name) {}

  private FileJournal<Count> open(String name) throws IOException {
    return FileJournal.open(directory, name, Count.class);
  }

  private Path saved() throws IOException {
    try (FileJournal<Count> journal = open("a")) {
      journal.save(new Count(7, "x"));
    }
    return directory.resolve("a.journal");
  }

  @Test
  void daemonsShareADirectoryButNotAName() throws IOException {
    try (FileJournal<Count> first = open("a");
        FileJournal<Count> second = open("b")) {
      first.save(new Count(1, ""));
      assertThat(second.load()).isEmpty();
      assertThatThrownBy(() -> open("a")).hasMessageContaining("another a is running");
    }
    try (FileJournal<Count> again = open("a")) {
      assertThat(again.load()).contains(new Count(1, ""));
    }
  }

  @Test
  void noticesAnyChangedOrMissingByte() throws IOException {
    Path file = saved();
    byte[] whole = Files.readAllBytes(file);
    for (int i = 0; i < whole.length; i++) {
      byte[] changed = whole.clone();
      changed[i] ^= 1;
      for (byte[] damaged : List.of(changed, Arrays.copyOf(whole, i))) {
        Files.write(file, damaged);
        assertThatThrownBy(() -> open("a")).hasMessageStartingWith(file + ": the journal ");
      }
    }
  }

  @Test
  void namesANewerFormat() throws IOException {
    Path file = saved();
    byte[] bytes = Files.readAllBytes(file);
    bytes[7] = 2;
    Files.write(file, bytes);

    assertThatThrownBy(() -> open("a")).hasMessageContaining("has format 2");
  }

  @Test
  void refusesAJournalWithOtherFields() throws IOException {
    saved();

    assertThatThrownBy(() -> FileJournal.open(directory, "a", Other.class))
        .hasMessageContaining("another version of Armistice");
  }

  @Test
  void keepsWhatWasSavedWhenItsProcessIsKilled() throws Exception {
    for (int saves : new int[] {3, 20}) {
      Process writer =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-XX:TieredStopAtLevel=1",
                  "-cp",
                  System.getProperty("java.class.path"),
                  Counter.class.getName(),
                  directory.toString())
              .start();
      long confirmed = 0;
      try (BufferedReader lines = writer.inputReader()) {
        for (int i = 0; i < saves; i++) {
          confirmed = Long.parseLong(lines.readLine());
        }
        assertThatThrownBy(() -> open("a")).hasMessageContaining("another a is running");
        writer.destroyForcibly().waitFor();
      } finally {
        writer.destroyForcibly();
      }
      try (FileJournal<Count> journal = open("a")) {
        assertThat(journal.load().orElseThrow().value()).isGreaterThanOrEqualTo(confirmed);
      }
    }
  }

  /** Saves as fast as it can, and prints each value once it is saved. */
  static final class Counter {
    private Counter() {}

    public static void main(String[] arguments) throws IOException {
      try (FileJournal<Count> journal = FileJournal.open(Path.of(arguments[0]), "a", Count.class)) {
        long value = journal.load().map(Count::value).orElse(0L);
        while (!System.out.checkError()) {
          journal.save(new Count(++value, "x".repeat(100_000)));
          System.out.println(value);
        }
      }
    }
  }
}
