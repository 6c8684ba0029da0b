package org.armistice.transport;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.CRC32C;
import org.armistice.transport.codec.Codec;
import org.armistice.transport.codec.MalformedException;

/**
 * A journal in a file, which one process at a time may hold.
 *
 * <p>A save writes a new file and renames it over the old, so a crash leaves one or the other
 * whole. A file that fails its checksum was therefore damaged later, and is never passed over.
 */
public final class FileJournal<T> implements Journal<T>, Closeable {
  private static final byte[] MAGIC = "ARMJ".getBytes(US_ASCII);
  private static final int VERSION = 1;
  private static final int HEADER_BYTES = 16;
  private static final int MAX_BYTES = 64 << 20;

  private final Path file;
  private final Path draft;
  private final Path directory;
  private final Codec<T> codec;
  private final FileChannel lock;
  private Optional<T> saved;

  private FileJournal(Path directory, String name, Codec<T> codec, FileChannel lock)
      throws IOException {
    this.directory = directory;
    this.codec = codec;
    this.lock = lock;
    file = directory.resolve(name + ".journal");
    draft = directory.resolve(name + ".draft");
    saved = Files.exists(file) ? Optional.of(read()) : Optional.empty();
  }

  /**
   * Locks and reads the journal of one daemon. Others may use the same directory under other names.
   *
   * @throws IOException with a message for the operator, if it is taken, damaged or of another
   *     version
   */
  public static <T> FileJournal<T> open(Path directory, String name, Class<T> type)
      throws IOException {
    Codec<T> codec = new Codec<>(type);
    Files.createDirectories(directory);
    FileChannel lock = FileChannel.open(directory.resolve(name + ".lock"), CREATE, WRITE);
    try {
      if (!take(lock)) {
        throw new IOException(
            directory + ": another " + name + " is running on this state directory.");
      }
      return new FileJournal<>(directory, name, codec, lock);
    } catch (IOException failure) {
      lock.close();
      throw failure;
    }
  }

  /** The system frees the lock when its holder dies, however it dies. */
  private static boolean take(FileChannel lock) throws IOException {
    try {
      return lock.tryLock() != null;
    } catch (OverlappingFileLockException heldInThisProcess) {
      return false;
    }
  }

  @Override
  public Optional<T> load() {
    return saved;
  }

  @Override
  public void save(T value) {
    byte[] body = codec.encode(value);
    ByteBuffer bytes = ByteBuffer.allocate(HEADER_BYTES + body.length);
    bytes.put(MAGIC).putInt(VERSION).putInt(codec.layout()).putInt(checksum(body)).put(body).flip();
    try {
      try (FileChannel out = FileChannel.open(draft, CREATE, WRITE, TRUNCATE_EXISTING)) {
        while (bytes.hasRemaining()) {
          out.write(bytes);
        }
        out.force(false);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      try (FileChannel names = FileChannel.open(directory, READ)) {
        names.force(true);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(
          new IOException(file + ": cannot save the journal: " + failure, failure));
    }
    saved = Optional.of(value);
  }

  private T read() throws IOException {
    long size = Files.size(file);
    if (size < HEADER_BYTES || size > MAX_BYTES) {
      throw unusable("is damaged: it has " + size + " bytes");
    }
    byte[] bytes = Files.readAllBytes(file);
    if (!Arrays.equals(bytes, 0, MAGIC.length, MAGIC, 0, MAGIC.length)) {
      throw unusable("is damaged: it does not begin as a journal does");
    }
    ByteBuffer header = ByteBuffer.wrap(bytes).position(MAGIC.length);
    int version = header.getInt();
    if (version != VERSION) {
      throw unusable("has format " + version + ", and this Armistice reads format " + VERSION);
    }
    if (header.getInt() != codec.layout()) {
      throw unusable("was written by another version of Armistice");
    }
    byte[] body = Arrays.copyOfRange(bytes, HEADER_BYTES, bytes.length);
    if (header.getInt() != checksum(body)) {
      throw unusable("is damaged: its checksum is wrong");
    }
    try {
      return codec.decode(body);
    } catch (MalformedException failure) {
      throw unusable("is damaged: " + failure.getMessage());
    }
  }

  private IOException unusable(String reason) {
    return new IOException(
        file + ": the journal " + reason + ". To start without what it holds, move it away.");
  }

  private static int checksum(byte[] body) {
    CRC32C checksum = new CRC32C();
    checksum.update(body);
    return (int) checksum.getValue();
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
