package org.armistice.cell;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;

/** Turns a file's bytes into text, whichever way an editor saved it. */
final class SourceText {
  static final int MAX_BYTES = 4 << 20;

  private static final Pattern INVISIBLE = Pattern.compile("[\\uFEFF\\u200B\\u2060\\u200E\\u200F]");
  private static final Pattern ODD_SPACE = Pattern.compile("[\\p{Zs}&&[^ ]]");
  private static final Pattern TRAILING_SPACE = Pattern.compile("(?m)(?<![ \\t])[ \\t]++$");

  private SourceText() {}

  static String read(Path file) throws InvalidCellException {
    Origin origin = new Origin(file.toString(), 0);
    if (Files.isDirectory(file)) {
      throw new InvalidCellException(origin, "this is a directory. Name a cell file in it.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return decode(origin, in.readNBytes(MAX_BYTES + 1));
    } catch (NoSuchFileException e) {
      throw new InvalidCellException(
          origin, "there is no such file. \"armistice init\" writes one to start from.");
    } catch (AccessDeniedException e) {
      throw new InvalidCellException(origin, "you have no permission to read this file.");
    } catch (IOException e) {
      throw new InvalidCellException(origin, "this file cannot be read: " + e.getMessage());
    }
  }

  /** UTF-16 and UTF-32 show by their mark or their zeros. */
  static String decode(Origin origin, byte[] bytes) throws InvalidCellException {
    checkSize(origin, bytes.length);
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    String charset = "UTF-8";
    if (start.matches("fffe0000|..000000")) {
      charset = "UTF-32LE";
    } else if (start.matches("0000feff|000000..")) {
      charset = "UTF-32BE";
    } else if (start.matches("fffe.*|..00.*")) {
      charset = "UTF-16LE";
    } else if (start.matches("feff.*|00.*")) {
      charset = "UTF-16BE";
    }
    Optional<String> text = strictly(charset, bytes);
    if (text.isEmpty() && !charset.equals("UTF-8")) {
      throw new InvalidCellException(
          origin, "this starts as " + charset + " text but does not go on so. Save it as UTF-8.");
    }
    return text.isPresent() ? text.get() : CodePage.decode(origin, bytes);
  }

  private static Optional<String> strictly(String charset, byte[] bytes) {
    try {
      return Optional.of(
          Charset.forName(charset).newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }

  /** Removes the differences that a reader of the file cannot see. Lines keep their numbers. */
  static String clean(Origin origin, String text) throws InvalidCellException {
    checkSize(origin, text.length());
    String lines = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
    String visible = INVISIBLE.matcher(lines).replaceAll("");
    return TRAILING_SPACE.matcher(ODD_SPACE.matcher(visible).replaceAll(" ")).replaceAll("");
  }

  private static void checkSize(Origin origin, int size) throws InvalidCellException {
    if (size > MAX_BYTES) {
      throw new InvalidCellException(
          origin, "this is larger than " + (MAX_BYTES >> 20) + " MiB, the limit for a cell file.");
    }
  }
}
