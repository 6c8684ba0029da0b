package org.armistice.cell;

/**
 * Where something was written.
 *
 * @param line counted from 1, or 0 for a source that has no lines, such as an override
 */
record Origin(String source, int line) {

  /** The same source at another line, if it has lines. */
  Origin at(int otherLine) {
    return line == 0 ? this : new Origin(source, otherLine);
  }

  /** One line of an error report. Control characters from the input never reach a terminal. */
  String describe(String problem) {
    String place = line == 0 ? source : source + ":" + line;
    return (place + ": " + problem).replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", "?");
  }
}
