package org.armistice.urdf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.StringTokenizer;
import org.armistice.kinematics.InvalidRobotException;
import org.armistice.kinematics.Vec3;

/** A cursor over the lines of a text mesh, each a keyword and then its words. */
final class TextLines {
  private final Path file;
  private final Iterator<String> lines;
  private final List<String> words = new ArrayList<>();
  private String keyword = "";
  private int number;

  TextLines(Path file, String text) {
    this.file = file;
    String byteOrderMark = "\u00ef\u00bb\u00bf";
    lines = text.substring(text.startsWith(byteOrderMark) ? 3 : 0).lines().iterator();
  }

  /** Moves to the next line, if there is one. A backslash continues a line, and # ends it. */
  boolean advance() {
    if (!lines.hasNext()) {
      return false;
    }
    words.clear();
    for (boolean continues = true; continues && lines.hasNext(); number++) {
      String line = lines.next();
      line = line.substring(0, line.indexOf('#') < 0 ? line.length() : line.indexOf('#')).strip();
      continues = line.endsWith("\\");
      for (StringTokenizer all = new StringTokenizer(line, " \t\\"); all.hasMoreTokens(); ) {
        words.add(all.nextToken());
      }
    }
    keyword = words.isEmpty() ? "" : words.remove(0).toLowerCase(Locale.ROOT);
    return true;
  }

  String keyword() {
    return keyword;
  }

  List<String> words() {
    return words;
  }

  /** The first three words as a point. */
  Vec3 point() throws InvalidRobotException {
    if (words.size() < 3) {
      throw error("a vertex needs three numbers.");
    }
    return new Vec3(number(words.get(0)), number(words.get(1)), number(words.get(2)));
  }

  double number(String word) throws InvalidRobotException {
    try {
      return Double.parseDouble(word);
    } catch (NumberFormatException e) {
      throw error("\"" + word + "\" is not a number.");
    }
  }

  InvalidRobotException error(String problem) {
    return new InvalidRobotException(file + ":" + number + ": " + problem);
  }
}
