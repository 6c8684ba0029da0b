package org.armistice.cell;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The names of one kind of thing in a cell. Letter case does not tell two names apart. */
final class Names {
  private static final String SAFE =
      "^[\\p{L}\\p{N}_]([\\p{L}\\p{M}\\p{N}_.-]{0,62}[\\p{L}\\p{M}\\p{N}_])?$";
  private static final Pattern SAFE_NAME = Pattern.compile(SAFE);

  /** A name that can stand in a CSV header, a URL's path and a file's name. */
  static final Form<String> FORM =
      Form.TEXT
          .stating("pattern", SAFE)
          .then(
              (entry, name) ->
                  SAFE_NAME.matcher(name).matches()
                      ? Optional.of(name)
                      : entry.refuse(
                          Spelling.quote(name)
                              + " cannot be a name. Use up to 64 letters, digits and \"_\", with \"-\" or \".\" between them."));

  private final String kind;
  private final Map<String, String> declared = new LinkedHashMap<>();
  private boolean complete = true;

  /** For things of a kind such as "a robot". */
  Names(String kind) {
    this.kind = kind;
  }

  /** Adds a name that is known to be in order. */
  void add(String name) {
    declared.put(Spelling.folded(name), name);
  }

  /** Adds the name of a section, and yields it unless it was refused or is taken. */
  Optional<String> declare(Fields fields, Key<String> key) {
    Optional<String> name = fields.find(key);
    if (name.isEmpty()) {
      markIncomplete();
    } else if (declared.putIfAbsent(Spelling.folded(name.get()), name.get()) != null) {
      markIncomplete();
      return fields
          .entry(key)
          .refuse(
              Spelling.quote(name.get())
                  + " is already the name of "
                  + kind
                  + ". Give each its own.");
    }
    return name;
  }

  /** Notes that a name could not be read. Uses of unknown names are then no errors of their own. */
  void markIncomplete() {
    complete = false;
  }

  /** The name as it was declared. */
  Optional<String> resolve(Entry use, String name) {
    Optional<String> found = Optional.ofNullable(declared.get(Spelling.folded(name)));
    if (found.isPresent() || !complete || use.problems().full()) {
      return found;
    }
    return use.refuse(
        "names "
            + Spelling.quote(name)
            + ", which is not "
            + kind
            + " of this cell."
            + Spelling.suggestion(name, declared.values()));
  }
}
