package org.armistice.cell;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Applies {@code --set dotted.key=YAML} to a document before it is validated. */
final class Overrides {
  private static final Pattern STEP = Pattern.compile("[^.\\[\\]]+");

  private final Origin origin;
  private final List<String> steps;
  private final Node value;

  private Overrides(Origin origin, List<String> steps, Node value) {
    this.origin = origin;
    this.steps = steps;
    this.value = value;
  }

  /** The document with each override that is in order; the others go to {@code problems}. */
  static Node apply(Node document, List<String> overrides, Problems problems) {
    Node changed = document;
    for (String override : overrides) {
      Origin origin = new Origin(document.origin().source() + ": --set " + override, 0);
      try {
        changed = parse(origin, override).replace(changed, 0);
      } catch (InvalidCellException e) {
        problems.add(origin, e.problems().get(0).substring(origin.describe("").length()));
      }
    }
    return changed;
  }

  private static Overrides parse(Origin origin, String override) throws InvalidCellException {
    int equals = override.indexOf('=');
    String key =
        Normalizer.normalize(override.substring(0, Math.max(0, equals)), Normalizer.Form.NFC);
    List<String> steps = STEP.matcher(key).results().map(step -> step.group().strip()).toList();
    if (steps.isEmpty() || steps.size() > TreeBuilder.MAX_DEPTH) {
      throw new InvalidCellException(origin, "write a key and a value, as in mpc.horizon=20.");
    }
    return new Overrides(origin, steps, Syntax.parse(origin, override.substring(equals + 1)));
  }

  private Node replace(Node node, int depth) throws InvalidCellException {
    if (depth == steps.size()) {
      return value;
    } else if (node instanceof Node.Sequence list) {
      List<Node> items = new ArrayList<>(list.items());
      int index = index(items, depth);
      items.set(index, replace(items.get(index), depth + 1));
      return new Node.Sequence(list.origin(), items);
    } else if (node instanceof Node.Mapping mapping) {
      return replaceMember(mapping, depth);
    } else if (node.isBlank()) {
      return replaceMember(new Node.Mapping(origin, List.of()), depth);
    }
    throw new InvalidCellException(origin, path(depth) + " is a single value. Set it as a whole.");
  }

  private Node replaceMember(Node.Mapping mapping, int depth) throws InvalidCellException {
    String key = steps.get(depth);
    List<Node.Member> members = new ArrayList<>(mapping.members());
    Optional<Node.Member> old = member(mapping, key);
    old.ifPresent(members::remove);
    Node replaced =
        replace(old.map(Node.Member::value).orElse(new Node.Scalar(origin, "")), depth + 1);
    boolean last = depth + 1 == steps.size();
    members.add(
        new Node.Member(
            last ? origin : old.map(Node.Member::origin).orElse(origin), key, replaced));
    return new Node.Mapping(mapping.origin(), members);
  }

  /** An item of a list goes by its index from 0, or else by its name. */
  private int index(List<Node> items, int depth) throws InvalidCellException {
    String step = steps.get(depth);
    if (step.matches("[0-9]{1,9}") && Integer.parseInt(step) < items.size()) {
      return Integer.parseInt(step);
    }
    for (int i = 0; i < items.size(); i++) {
      if (items.get(i) instanceof Node.Mapping item
          && member(item, "name").map(Node.Member::value).orElse(item) instanceof Node.Scalar name
          && Spelling.folded(name.text()).equals(Spelling.folded(step))) {
        return i;
      }
    }
    throw new InvalidCellException(
        origin,
        path(depth)
            + " has no item "
            + Spelling.quote(step)
            + ". Use a name, or an index below "
            + items.size()
            + ".");
  }

  private static Optional<Node.Member> member(Node.Mapping mapping, String key) {
    return mapping.members().stream()
        .filter(member -> Spelling.keyword(member.key()).equals(Spelling.keyword(key)))
        .findFirst();
  }

  private String path(int depth) {
    return depth == 0 ? "the file" : String.join(".", steps.subList(0, depth));
  }
}
