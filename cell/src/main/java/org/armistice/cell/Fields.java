package org.armistice.cell;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The values that were read for the keys of one section. */
final class Fields {
  private final Entry entry;
  private final Map<String, Entry> entries = new HashMap<>();
  private final Map<String, Object> values = new HashMap<>();
  private final Set<String> refused = new HashSet<>();
  private boolean stray;

  Fields(Entry entry) {
    this.entry = entry;
  }

  /**
   * An optional list or section with nothing under it counts as left out; a single value does not.
   */
  void read(Key<?> key, Entry written) {
    Object type = key.form().schema().getOrDefault("type", "");
    boolean nested =
        type.equals("object")
            || (type.equals("array") && !key.form().schema().containsKey("minItems"));
    if (nested && written.node().isBlank() && key.use() == Key.Use.OPTIONAL) {
      return;
    }
    entries.put(key.name(), written);
    key.form()
        .read(written)
        .ifPresentOrElse(value -> values.put(key.name(), value), () -> refuse(key));
  }

  void refuse(Key<?> key) {
    refused.add(key.name());
  }

  /** Notes that the section has a key that is none of its own. */
  void markStray() {
    stray = true;
  }

  boolean given(Key<?> key) {
    return entries.containsKey(key.name());
  }

  boolean refused(Key<?> key) {
    return refused.contains(key.name());
  }

  /** Whether no key was refused or unknown. */
  boolean intact() {
    return refused.isEmpty() && !stray;
  }

  /** The section itself. */
  Entry entry() {
    return entry;
  }

  /** Where a key was written, or the section if it was not. */
  Entry entry(Key<?> key) {
    return entries.getOrDefault(key.name(), entry);
  }

  /** The key's value, or its default if it was left out. Empty if it was refused. */
  @SuppressWarnings("unchecked") // Only the key's own form has stored a value under its name.
  <T> Optional<T> find(Key<T> key) {
    return Optional.ofNullable((T) values.get(key.name()))
        .or(() -> refused(key) ? Optional.empty() : key.fallback());
  }

  /**
   * The value of a key that has a default, which also stands in for a refused value, or of a
   * required key in an intact section.
   */
  <T> T get(Key<T> key) {
    return find(key).or(key::fallback).orElseThrow();
  }

  /** The value of the only one of these keys that is given. */
  <T> Optional<T> oneOf(List<Key<T>> choices) {
    List<Key<T>> given = choices.stream().filter(this::given).toList();
    if (given.size() > 1) {
      return entry.refuse("has " + names(given, " and ") + ", and can have only one of them.");
    } else if (given.isEmpty()) {
      return intact()
          ? entry.refuse("needs one of " + names(choices, ", ") + ".")
          : Optional.empty();
    }
    return find(given.get(0));
  }

  private static String names(List<? extends Key<?>> keys, String separator) {
    return keys.stream().map(Key::name).collect(Collectors.joining(separator));
  }
}
