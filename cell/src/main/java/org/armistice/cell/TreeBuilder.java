package org.armistice.cell;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Assembles nodes from a parser's events, with anchors and merge keys, and refuses a document that
 * would cost too much time or memory.
 */
final class TreeBuilder {
  static final int MAX_DEPTH = 32;
  static final int MAX_VALUES = 500_000;
  static final int MAX_VALUE_LENGTH = 1000;

  private record Open(
      Origin origin, boolean mapping, String anchor, int firstValue, List<Node> children) {}

  private record Anchored(Node node, int values) {}

  private final Deque<Open> open = new ArrayDeque<>();
  private final Map<String, Anchored> anchors = new HashMap<>();
  private final List<Node> documents = new ArrayList<>();
  private int values;

  /** Adds a single value. Here and below, an empty anchor is none. */
  void scalar(Origin origin, String text, String anchor) throws InvalidCellException {
    if (text.length() > MAX_VALUE_LENGTH) {
      throw new InvalidCellException(
          origin, "this value is longer than the limit of " + MAX_VALUE_LENGTH + " characters.");
    }
    count(origin, 1);
    add(
        new Node.Scalar(origin, Normalizer.normalize(text.strip(), Normalizer.Form.NFC)),
        anchor,
        1);
  }

  void alias(Origin origin, String anchor) throws InvalidCellException {
    Anchored anchored = anchors.get(anchor);
    if (anchored == null) {
      throw new InvalidCellException(
          origin,
          "the alias "
              + Spelling.quote("*" + anchor)
              + " has no finished anchor above it."
              + Spelling.suggestion(anchor, anchors.keySet()));
    }
    count(origin, anchored.values());
    add(anchored.node(), "", 0);
  }

  void start(Origin origin, boolean mapping, String anchor) throws InvalidCellException {
    if (open.size() == MAX_DEPTH) {
      throw new InvalidCellException(
          origin, "this is nested deeper than the limit of " + MAX_DEPTH + " levels.");
    }
    open.push(new Open(origin, mapping, anchor, values, new ArrayList<>()));
    count(origin, 1);
  }

  void end() throws InvalidCellException {
    Open done = open.pop();
    Node node =
        done.mapping()
            ? new Node.Mapping(done.origin(), members(done.children()))
            : new Node.Sequence(done.origin(), List.copyOf(done.children()));
    add(node, done.anchor(), values - done.firstValue());
  }

  /** The one document, blank if there is none. */
  Node document(Origin start) throws InvalidCellException {
    if (documents.size() > 1) {
      throw new InvalidCellException(
          documents.get(1).origin(), "a second document starts here. Keep one cell in a file.");
    }
    return documents.isEmpty() ? new Node.Scalar(start, "") : documents.get(0);
  }

  private void add(Node node, String anchor, int size) {
    if (!anchor.isEmpty()) {
      anchors.put(anchor, new Anchored(node, size));
    }
    if (!open.isEmpty()) {
      open.element().children().add(node);
    } else if (!node.isBlank()) {
      documents.add(node);
    }
  }

  private void count(Origin origin, int more) throws InvalidCellException {
    values += more;
    if (values > MAX_VALUES) {
      throw new InvalidCellException(
          origin,
          "with its aliases written out, this has more than the limit of "
              + MAX_VALUES
              + " values.");
    }
  }

  /** A mapping's own keys win over merged ones, and earlier merged ones over later. */
  private static List<Node.Member> members(List<Node> keysAndValues) throws InvalidCellException {
    List<Node.Member> members = new ArrayList<>();
    List<Node> merged = new ArrayList<>();
    for (int i = 0; i < keysAndValues.size(); i += 2) {
      Node value = keysAndValues.get(i + 1);
      if (!(keysAndValues.get(i) instanceof Node.Scalar key)) {
        throw new InvalidCellException(
            keysAndValues.get(i).origin(), "a key must be a word. Look for a stray bracket.");
      } else if (!key.text().equals("<<")) {
        members.add(new Node.Member(key.origin(), key.text(), value));
      } else if (merged.isEmpty()) {
        merged.addAll(value instanceof Node.Sequence list ? list.items() : List.of(value));
      } else {
        throw new InvalidCellException(key.origin(), "<< is given twice. Write <<: [*a, *b].");
      }
    }
    Set<String> given = new HashSet<>();
    members.forEach(member -> given.add(Spelling.keyword(member.key())));
    for (Node source : merged) {
      if (!(source instanceof Node.Mapping mapping)) {
        throw new InvalidCellException(
            source.origin(), "<< can merge only keys with values, as in <<: *anchor.");
      }
      List<Node.Member> added =
          mapping.members().stream()
              .filter(m -> !given.contains(Spelling.keyword(m.key())))
              .toList();
      added.forEach(member -> given.add(Spelling.keyword(member.key())));
      members.addAll(added);
    }
    return List.copyOf(members);
  }
}
