package org.armistice.transport.tcp;

import java.util.LinkedHashSet;
import java.util.Set;

/** Remembers what has been logged of late, since a refused peer tries again and again. */
final class Complaints {
  private static final int MAX_REMEMBERED = 256;

  private final Set<String> made = new LinkedHashSet<>();

  boolean isNew(String complaint) {
    boolean fresh = made.add(complaint);
    if (made.size() > MAX_REMEMBERED) {
      made.remove(made.iterator().next());
    }
    return fresh;
  }

  void forget() {
    made.clear();
  }
}
