package org.armistice.cell;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * What a value of the cell file may look like. One form both reads the value and describes it as
 * JSON Schema, so the two cannot drift apart.
 *
 * @param reader yields nothing only after it has reported why
 */
record Form<T>(Map<String, Object> schema, Function<Entry, Optional<T>> reader) {

  /** One item of a list, whose value is missing if it was refused. */
  record Item<T>(Entry entry, Optional<T> value) {}

  static final Form<Boolean> FLAG =
      new Form<>(
          Map.of("type", "boolean"),
          entry ->
              switch (Spelling.folded(entry.text().orElse(""))) {
                case "true", "yes", "on" -> Optional.of(true);
                case "false", "no", "off" -> Optional.of(false);
                default -> entry.expected("true or false");
              });

  static final Form<String> TEXT =
      new Form<>(
          Map.of("type", List.of("string", "number")),
          entry -> entry.text().or(() -> entry.expected("a name")));

  Optional<T> read(Entry entry) {
    return reader.apply(entry);
  }

  <R> Form<R> map(Function<T, R> conversion) {
    return new Form<>(schema, entry -> read(entry).map(conversion));
  }

  /** Converts the value with a further check, which reports what it refuses. */
  <R> Form<R> then(BiFunction<Entry, T, Optional<R>> check) {
    return new Form<>(schema, entry -> read(entry).flatMap(value -> check.apply(entry, value)));
  }

  /** The same form, with one more keyword in its schema. */
  Form<T> stating(String keyword, Object value) {
    Map<String, Object> more = new HashMap<>(schema);
    more.put(keyword, value);
    return new Form<>(more, reader);
  }

  /** This form for a single value, and {@code other} for a list or for keys with values. */
  Form<T> orElseNested(Form<T> other) {
    return new Form<>(
        Map.of("anyOf", List.of(schema, other.schema)),
        entry -> entry.node() instanceof Node.Scalar ? read(entry) : other.read(entry));
  }

  /** A list whose items stand or fall one by one. */
  Form<List<Item<T>>> items(int most) {
    return new Form<>(
        Map.of("type", "array", "items", schema, "maxItems", most),
        entry -> {
          if (!(entry.node() instanceof Node.Sequence list)) {
            return entry.expected("a list");
          } else if (list.items().size() > most) {
            return entry.refuse(
                "has " + list.items().size() + " items, and the limit is " + most + ".");
          }
          List<Item<T>> items = new ArrayList<>();
          for (Node node : list.items()) {
            Entry item = entry.item(items.size(), node);
            items.add(new Item<>(item, item.problems().full() ? Optional.empty() : read(item)));
          }
          return Optional.of(items);
        });
  }

  /** A list that is refused if any item is. */
  Form<List<T>> list(int most) {
    return items(most)
        .then(
            (entry, items) -> Optional.of(values(items)).filter(all -> all.size() == items.size()));
  }

  /** The values that were not refused. */
  static <T> List<T> values(List<Item<T>> items) {
    return items.stream().flatMap(item -> item.value().stream()).toList();
  }

  static Form<Integer> whole(int least, int most) {
    return new Form<>(
        Map.of("type", "integer", "minimum", least, "maximum", most),
        entry ->
            entry
                .text()
                .filter(text -> text.matches("\\+?[0-9]{1,9}(\\.0+)?"))
                .map(text -> (int) Double.parseDouble(text))
                .filter(value -> value >= least && value <= most)
                .or(
                    () ->
                        entry.expected(
                            least == most
                                ? "" + least
                                : "a whole number from " + least + " to " + most)));
  }

  /** One of some fixed words. */
  static Form<String> word(Collection<String> words) {
    return new Form<>(
        Map.of("enum", List.copyOf(words)),
        entry -> {
          if (entry.text().isEmpty()) {
            return entry.expected("one of " + String.join(", ", words));
          }
          String text = entry.text().orElseThrow();
          String advice = Spelling.suggestion(text, words);
          return match(text, words)
              .or(() -> entry.refuse(Spelling.quote(text) + " is not known." + advice));
        });
  }

  /** One of an enum's constants, in lower case with hyphens. */
  static <E extends Enum<E>> Form<E> choice(Class<E> type) {
    Map<String, E> constants = new LinkedHashMap<>();
    for (E constant : type.getEnumConstants()) {
      constants.put(wordFor(constant), constant);
    }
    return word(constants.keySet()).then((entry, word) -> Optional.ofNullable(constants.get(word)));
  }

  private static String wordFor(Enum<?> constant) {
    return Spelling.folded(constant.name()).replace('_', '-');
  }

  private static Optional<String> match(String text, Collection<String> words) {
    return words.stream()
        .filter(word -> Spelling.keyword(word).equals(Spelling.keyword(text)))
        .findFirst();
  }
}
