package org.armistice.app;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.armistice.transport.tcp.Identity;

/** The folder of one {@code run}: held by it alone, and cleared of what the last one wrote. */
final class RunFolder implements Closeable {
  private final Path path;
  private final FileChannel lock;

  RunFolder(Path path) throws IOException {
    this.path = path;
    Files.createDirectories(state());
    Files.createDirectories(logs());
    lock = FileChannel.open(state().resolve("run.lock"), CREATE, WRITE);
    if (lock.tryLock() == null) {
      lock.close();
      throw new BadInputException(path + ": another run is writing there. Name another --out.");
    }
    delete(
        path,
        "{report.json,trace.csv,trace.previous.csv,recording.jsonl,recording.previous.jsonl}");
    delete(state(), "*.journal");
    delete(logs(), "{coordinator,plant,agent-*}.log{,.[0-9]}");
  }

  /** Where the outputs for a cell file go. */
  static Path of(Path out, Path cellFile) {
    return out.resolve(cellFile.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", ""));
  }

  Path state() {
    return path.resolve("state");
  }

  Path log(Identity daemon) {
    return logs().resolve(daemon.fileName() + ".log");
  }

  private Path logs() {
    return path.resolve("logs");
  }

  private static void delete(Path directory, String glob) throws IOException {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(directory, glob)) {
      for (Path file : files) {
        Files.delete(file);
      }
    }
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
