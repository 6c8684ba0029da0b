package org.armistice.cell;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/** A fixed set of keys, such as those of a robot. Reads them all, whatever is wrong with some. */
final class Section {
  private final Map<String, Key<?>> keys = new LinkedHashMap<>();

  private Section(List<? extends Key<?>> keys) {
    keys.forEach(key -> this.keys.put(Spelling.keyword(key.name()), key));
  }

  static Form<Fields> of(Key<?>... keys) {
    return of(List.of(keys));
  }

  static Form<Fields> of(List<? extends Key<?>> keys) {
    Section section = new Section(keys);
    return new Form<>(section.schema(), section::read);
  }

  /** A section that makes one value, if none of its keys is refused. */
  static <T> Form<T> making(Function<Fields, T> maker, Key<?>... keys) {
    return of(keys).then((entry, fields) -> Optional.of(fields).filter(Fields::intact).map(maker));
  }

  /** A section that holds exactly one of its keys, such as a task. */
  static <T> Form<T> oneOf(List<Key<T>> choices) {
    return of(choices)
        .stating("minProperties", 1)
        .stating("maxProperties", 1)
        .then((entry, fields) -> fields.oneOf(choices));
  }

  /** The same with further keys, which {@code qualify} works into the chosen value. */
  static <T> Form<T> oneOf(
      List<Key<T>> choices, BiFunction<T, Fields, Optional<T>> qualify, Key<?>... further) {
    List<Key<?>> keys = new ArrayList<>(choices);
    keys.addAll(List.of(further));
    return of(keys)
        .stating(
            "oneOf", choices.stream().map(key -> Map.of("required", List.of(key.name()))).toList())
        .then(
            (entry, fields) ->
                fields.oneOf(choices).flatMap(chosen -> qualify.apply(chosen, fields)));
  }

  private Optional<Fields> read(Entry entry) {
    if (!(entry.node() instanceof Node.Mapping mapping)) {
      return entry.expected("keys with values (" + String.join(", ", names()) + ")");
    }
    Fields fields = new Fields(entry);
    for (Node.Member member : mapping.members()) {
      Key<?> key = keys.get(Spelling.keyword(member.key()));
      if (key == null) {
        unknown(entry, member, fields);
      } else if (fields.given(key)) {
        int line = fields.entry(key).origin().line();
        String first = line > 0 ? ", first on line " + line : "";
        entry
            .member(member, key.name())
            .refuse("is given twice" + first + ". Remove the duplicate key.");
      } else {
        fields.read(key, entry.member(member, key.name()));
      }
    }
    for (Key<?> key : keys.values()) {
      if (key.use() == Key.Use.REQUIRED && !fields.given(key) && !fields.refused(key)) {
        entry.report(entry.pathOf(key.name()) + " is missing. " + key.meaning());
        fields.refuse(key);
      }
    }
    return Optional.of(fields);
  }

  private void unknown(Entry entry, Node.Member member, Fields fields) {
    String word = member.key();
    if (word.startsWith("x-") || word.equals("$schema") || entry.problems().full()) {
      return;
    }
    fields.markStray();
    Entry stray = entry.member(member, word);
    if (member.value().isBlank() && word.matches("[0-9].*")) {
      stray.report(
          entry.path()
              + " has a decimal comma before "
              + Spelling.quote(word)
              + ". Write a point, as in 0.5.");
    } else if (member.value().isBlank() && word.contains(":")) {
      stray.refuse("needs a space after its colon.");
    } else {
      stray.refuse("is not a setting." + Spelling.suggestion(word, names()));
    }
    // The key that was meant is not reported as missing too, nor replaced by its default.
    Spelling.nearest(word.replaceFirst(":.*", ""), names())
        .map(meant -> keys.get(Spelling.keyword(meant)))
        .ifPresent(fields::refuse);
  }

  private List<String> names() {
    return keys.values().stream().map(Key::name).toList();
  }

  private Map<String, Object> schema() {
    Map<String, Object> properties = new HashMap<>();
    List<String> required = new ArrayList<>();
    for (Key<?> key : keys.values()) {
      properties.put(key.name(), key.form().stating("description", key.meaning()).schema());
      if (key.use() == Key.Use.REQUIRED) {
        required.add(key.name());
      }
    }
    return Map.of(
        "type",
        "object",
        "properties",
        properties,
        "required",
        required,
        "patternProperties",
        Map.of("^(x-|\\$schema$)", true),
        "additionalProperties",
        false);
  }
}
