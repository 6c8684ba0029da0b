package org.armistice.cell;

import java.util.List;

/** A parsed document that remembers its lines. Immutable, so aliases can share a node. */
sealed interface Node {

  Origin origin();

  /** A single value as it was written. What it means depends on the key that it belongs to. */
  record Scalar(Origin origin, String text) implements Node {}

  /** A list. */
  record Sequence(Origin origin, List<Node> items) implements Node {}

  /** Keys with values, in their order and with any duplicates. */
  record Mapping(Origin origin, List<Member> members) implements Node {}

  /** One key of a mapping, with the key's own line. */
  record Member(Origin origin, String key, Node value) {}

  /** Whether nothing, or null, was written. */
  default boolean isBlank() {
    return this instanceof Scalar scalar && scalar.text().isEmpty();
  }
}
