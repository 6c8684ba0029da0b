package org.armistice.cell;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a file that is not all UTF-8. Nothing in such a file says which code page it has, so it is
 * read as Windows-1252 only where that gives Western European words, and is refused otherwise.
 */
final class CodePage {
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final Pattern COMMENT = Pattern.compile("(?<![^ \\t])#");

  /** What other code pages, and damaged UTF-8, look like when they are read as Windows-1252. */
  private static final Pattern GARBLED =
      Pattern.compile(
          String.join(
              "|",
              "[^\\p{ASCII}À-ÿŠšŽžŒœŸ°²µ€–—‘’“”\\u00A0]",
              "[À-ÿ]{3}",
              "(?<![A-Za-z])[À-ÿ]{2}(?![A-Za-z])",
              "[ÂÃ][^\\p{ASCII}À-ÿ]"));

  private CodePage() {}

  static String decode(Origin file, byte[] bytes) throws InvalidCellException {
    StringBuilder text = new StringBuilder();
    // In ISO 8859-1 a character is a byte, so the lines can be found before they are understood.
    Iterator<String> lines = new String(bytes, StandardCharsets.ISO_8859_1).lines().iterator();
    for (int number = 1; lines.hasNext(); number++) {
      String line = lines.next();
      Matcher comment = COMMENT.matcher(line);
      int end = comment.find() ? comment.start() : line.length();
      String values = read(line.substring(0, end), StandardCharsets.UTF_8);
      if (values.indexOf('\uFFFD') >= 0) {
        values = read(line.substring(0, end), WESTERN);
        if (GARBLED.matcher(values).find()) {
          throw new InvalidCellException(
              new Origin(file.source(), number),
              "the encoding of "
                  + Spelling.quote(values.strip())
                  + " is neither UTF-8 nor Windows-1252. Save the file as UTF-8.");
        }
      }
      text.append(values).append(read(line.substring(end), WESTERN)).append('\n');
    }
    return text.toString();
  }

  private static String read(String bytes, Charset charset) {
    return new String(bytes.getBytes(StandardCharsets.ISO_8859_1), charset);
  }
}
