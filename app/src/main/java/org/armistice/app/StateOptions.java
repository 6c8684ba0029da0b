package org.armistice.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.armistice.transport.FileJournal;
import org.armistice.transport.Journal;
import org.armistice.transport.tcp.Identity;
import picocli.CommandLine.Option;

/** A picocli mixin for the daemons that keep a journal. */
final class StateOptions {
  @Option(
      names = "--state",
      paramLabel = "DIR",
      description = "Where to keep what must survive a restart. Daemons may share it.")
  private Optional<Path> directory = Optional.empty();

  boolean isGiven() {
    return directory.isPresent();
  }

  /** A journal on disk stays locked for as long as the process lives. */
  <T> Journal<T> journal(Identity self, Class<T> type) throws IOException {
    return journal(self.fileName(), type);
  }

  <T> Journal<T> journal(String name, Class<T> type) throws IOException {
    return directory.isPresent()
        ? FileJournal.open(directory.get(), name, type)
        : Journal.inMemory();
  }
}
