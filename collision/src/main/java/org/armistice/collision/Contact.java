package org.armistice.collision;

import java.util.Locale;

/**
 * Two things that are too close.
 *
 * @param first a robot's link or load, such as {@code r1/forearm_link}
 * @param second another such, or an obstacle, an object or the table
 */
public record Contact(String first, String second, double gap, double required) {

  /** The robot, obstacle or object that the second thing is or belongs to. */
  public String culprit() {
    int slash = second.indexOf('/');
    return slash < 0 ? second : second.substring(0, slash);
  }

  public String describe() {
    return String.format(
        Locale.ROOT,
        gap < required
            ? "%s is %.1f mm from %s, and must keep %.1f mm"
            : "%s passes %.1f mm from %s, too fast or with too uncertain a clock to prove %.1f mm",
        first,
        1000 * gap,
        second,
        1000 * required);
  }
}
