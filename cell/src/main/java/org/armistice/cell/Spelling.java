package org.armistice.cell;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Compares words as people type them, and words the errors about them. */
final class Spelling {
  private static final int LONGEST_QUOTE = 64;
  private static final int MOST_LISTED = 16;

  private Spelling() {}

  /** A key or a fixed word without its case and separators: "Grip Time" is {@code grip_time}. */
  static String keyword(String word) {
    return folded(Normalizer.normalize(word, Normalizer.Form.NFKC))
        .replace("_", "")
        .replace("-", "")
        .replace(" ", "");
  }

  /** A name without its case. */
  static String folded(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  static String quote(String text) {
    return "\""
        + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text)
        + "\"";
  }

  /** A number to four digits, with no exponent. */
  static String number(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(4)).stripTrailingZeros().toPlainString();
  }

  /** The one known word that a slip of the hand would explain. */
  static Optional<String> nearest(String word, Collection<String> known) {
    String typed = keyword(word);
    int allowed = typed.length() < 6 ? 1 : 2;
    for (int edits = 0; edits <= allowed && typed.length() <= LONGEST_QUOTE; edits++) {
      int most = edits;
      List<String> near =
          known.stream().filter(k -> within(most, typed, keyword(k))).limit(2).toList();
      if (!near.isEmpty()) {
        return near.size() == 1 ? Optional.of(near.get(0)) : Optional.empty();
      }
    }
    return Optional.empty();
  }

  /** A sentence to append to an error about an unknown word. */
  static String suggestion(String word, Collection<String> known) {
    String listed = known.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
    String end = known.size() > MOST_LISTED ? ", ..." : ".";
    return nearest(word, known)
        .map(meant -> " Did you mean " + quote(meant) + "?")
        .orElse(known.isEmpty() ? "" : " Use one of " + listed + end);
  }

  /** Whether so many insertions, deletions, replacements or swaps turn one word into the other. */
  private static boolean within(int edits, String a, String b) {
    if (edits == 0 || Math.abs(a.length() - b.length()) > edits) {
      return a.equals(b);
    }
    int same = 0;
    while (same < a.length() && same < b.length() && a.charAt(same) == b.charAt(same)) {
      same++;
    }
    if (same == a.length() || same == b.length()) {
      return true;
    }
    String restA = a.substring(same + 1);
    String restB = b.substring(same + 1);
    boolean swapped = restA.indexOf(b.charAt(same)) == 0 && restB.indexOf(a.charAt(same)) == 0;
    return within(edits - 1, restA, restB)
        || within(edits - 1, a.substring(same), restB)
        || within(edits - 1, restA, b.substring(same))
        || (swapped && within(edits - 1, restA.substring(1), restB.substring(1)));
  }
}
