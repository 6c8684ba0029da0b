package org.armistice.drivers.ur.emulator;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Something that happens to an emulated controller.
 *
 * @param slider where the speed slider is put, for that kind
 * @param at seconds after any arm has first moved
 */
public record Mishap(String robot, Kind kind, double slider, double at, double duration) {
  private static final String SECONDS = "(\\d{1,6}(?:\\.\\d{1,6})?)";
  private static final Pattern FORM =
      Pattern.compile(
          "(.+):(protective-stop|safeguard-stop|emergency-stop|pause|disconnect|slider-(\\d{1,2})):"
              + SECONDS
              + ":"
              + SECONDS);

  /** What can happen. */
  public enum Kind {
    /** The program stays paused afterwards. */
    PROTECTIVE_STOP,
    /** The program goes on by itself afterwards. */
    SAFEGUARD_STOP,
    /** The program ends. */
    EMERGENCY_STOP,
    /** Somebody pauses the program, and later lets it play. */
    PAUSE,
    DISCONNECT,
    SLIDER
  }

  /** Reads {@code ROBOT:KIND:AT:FOR}, or throws an {@link IllegalArgumentException}. */
  public static Mishap parse(String text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          "write ROBOT:KIND:AT:FOR, such as r1:slider-50:2:1.5. KIND is protective-stop, safeguard-stop, emergency-stop, pause, disconnect or slider-PERCENT");
    }
    boolean slider = parts.group(3) != null;
    return new Mishap(
        parts.group(1),
        slider
            ? Kind.SLIDER
            : Kind.valueOf(parts.group(2).toUpperCase(Locale.ROOT).replace('-', '_')),
        slider ? Integer.parseInt(parts.group(3)) / 100.0 : 1,
        Double.parseDouble(parts.group(4)),
        Double.parseDouble(parts.group(5)));
  }
}
