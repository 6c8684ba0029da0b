package org.armistice.cell;

import java.util.Optional;

/**
 * A node with its way from the top of the file, such as {@code robots[1].limits}, and the place
 * where its errors go.
 */
record Entry(Node node, String path, Origin origin, Problems problems) {

  static Entry root(Node node, String path, Problems problems) {
    return new Entry(node, path, node.origin(), problems);
  }

  Entry member(Node.Member member, String key) {
    return new Entry(member.value(), pathOf(key), member.origin(), problems);
  }

  Entry item(int index, Node item) {
    return new Entry(item, path + "[" + index + "]", item.origin(), problems);
  }

  String pathOf(String key) {
    return path.isEmpty() ? key : path + "." + key;
  }

  /** Reports a whole sentence at this entry's line. */
  void report(String sentence) {
    problems.add(origin, sentence);
  }

  /** Reports a sentence that starts with this entry's path, and yields no value. */
  <T> Optional<T> refuse(String predicate) {
    report((path.isEmpty() ? "the file" : path) + " " + predicate);
    return Optional.empty();
  }

  /** Refuses a feature with one error, however often the file uses it. */
  <T> Optional<T> refuseOnce(String feature, String predicate) {
    return problems.firstUseOf(feature) ? refuse(predicate) : Optional.empty();
  }

  /** Refuses a value of the wrong kind. */
  <T> Optional<T> expected(String what) {
    if (node.isBlank()) {
      return refuse("is empty. It must be " + what + ".");
    }
    String found = node instanceof Node.Sequence ? "a list" : "keys with values";
    return refuse("must be " + what + ", not " + text().map(Spelling::quote).orElse(found) + ".");
  }

  /** The text, if this is a single value. */
  Optional<String> text() {
    return node instanceof Node.Scalar scalar && !node.isBlank()
        ? Optional.of(scalar.text())
        : Optional.empty();
  }
}
