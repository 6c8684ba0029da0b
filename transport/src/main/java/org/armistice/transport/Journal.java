package org.armistice.transport;

import java.util.Optional;

/**
 * What a daemon keeps across a restart: one immutable value, replaced whole.
 *
 * @param <T> a record of values that the wire codec can write
 */
public interface Journal<T> {

  /** The value last saved, if any. */
  Optional<T> load();

  /** Returns once the value would survive a crash. A crash before that leaves the old value. */
  void save(T value);

  /** A journal that lasts as long as the process. */
  static <T> Journal<T> inMemory() {
    return new Journal<>() {
      private Optional<T> saved = Optional.empty();

      @Override
      public Optional<T> load() {
        return saved;
      }

      @Override
      public void save(T value) {
        saved = Optional.of(value);
      }
    };
  }
}
