package org.armistice.transport;

import java.util.Arrays;
import java.util.Optional;
import org.armistice.transport.codec.Codec;
import org.armistice.transport.codec.MalformedException;

/**
 * A value that a planner posts for its neighbours' planners. The coordinator relays the newest one
 * with each {@link Prediction} of that robot, and never reads it. Notes get lost, so each must
 * stand on its own.
 *
 * @param layout the {@link Codec#layout} of the value's type, which tells kinds of notes apart
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and compared by its contents.
public record Note(int layout, byte[] body) {
  public static final int MAX_BYTES = 64 << 10;

  public Note {
    if (body.length > MAX_BYTES) {
      throw new IllegalArgumentException("a note has more than " + MAX_BYTES + " bytes");
    }
  }

  public static <T> Note of(Codec<T> codec, T value) {
    return new Note(codec.layout(), codec.encode(value));
  }

  /** The value, unless the note is of another kind or malformed. */
  public <T> Optional<T> read(Codec<T> codec) {
    try {
      return layout == codec.layout() ? Optional.of(codec.decode(body)) : Optional.empty();
    } catch (MalformedException unreadable) {
      return Optional.empty();
    }
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Note note && layout == note.layout && Arrays.equals(body, note.body);
  }

  @Override
  public int hashCode() {
    return 31 * layout + Arrays.hashCode(body);
  }

  @Override
  public String toString() {
    return "a note of " + body.length + " bytes";
  }
}
