package org.armistice.app.dashboard;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.armistice.app.http.Route;

/** The dashboard for a run that has ended. */
public final class Replay {
  private Replay() {}

  /** Whether a path stands for a run, and not for a cell file. */
  public static boolean isRun(Path path) {
    return Files.isDirectory(path) || path.toString().endsWith(".jsonl");
  }

  /**
   * Reads a run's folder or a recording.
   *
   * @throws IOException with a message for the operator
   */
  public static List<Route> routes(Path run) throws IOException {
    Path file = Files.isDirectory(run) ? run.resolve(RecordingFile.NAME) : run;
    if (Files.isDirectory(run) && !Files.exists(file)) {
      throw new IOException(
          "%s has no %s. Name the folder of one run, such as runs/<cell file's stem>."
              .formatted(run, RecordingFile.NAME));
    }
    return Pages.routes(RecordingFile.read(file));
  }
}
