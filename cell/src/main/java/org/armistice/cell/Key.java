package org.armistice.cell;

import java.util.Optional;

/**
 * One key of the cell file.
 *
 * @param meaning shown by editors, and in the error if the key is missing
 * @param fallback the value if the key is left out
 */
record Key<T>(String name, Form<T> form, String meaning, Use use, Optional<T> fallback) {

  /** Whether a key must or may be given. */
  enum Use {
    REQUIRED,
    OPTIONAL
  }

  static <T> Key<T> required(String name, Form<T> form, String meaning) {
    return new Key<>(name, form, meaning, Use.REQUIRED, Optional.empty());
  }

  static <T> Key<T> optional(String name, Form<T> form, String meaning) {
    return new Key<>(name, form, meaning, Use.OPTIONAL, Optional.empty());
  }

  static <T> Key<T> optional(String name, Form<T> form, T fallback, String meaning) {
    boolean plain =
        fallback instanceof Number || fallback instanceof Boolean || fallback instanceof String;
    Form<T> stated = plain ? form.stating("default", fallback) : form;
    return new Key<>(name, stated, meaning, Use.OPTIONAL, Optional.of(fallback));
  }
}
