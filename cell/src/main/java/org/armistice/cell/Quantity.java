package org.armistice.cell;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Vec3;

/** A kind of number, with the units that it may be written in. The first unit is the SI one. */
enum Quantity {
  LENGTH("a length", "millimetres", "m=1", "mm=0.001", "cm=0.01", "in=0.0254"),
  ANGLE("an angle", "degrees", "rad=1", "deg=", "°="),
  SPEED("a joint speed", "degrees a second", "rad/s=1", "deg/s=", "°/s="),
  ACCELERATION(
      "a joint acceleration", "degrees a second squared", "rad/s^2=1", "deg/s^2=", "°/s^2="),
  GROUND_SPEED("a speed", "millimetres a second", "m/s=1", "mm/s=0.001"),
  GROUND_ACCELERATION("an acceleration", "millimetres a second squared", "m/s^2=1", "mm/s^2=0.001"),
  TIME("a time", "milliseconds", "s=1", "ms=0.001", "min=60", "h=3600"),
  MASS("a mass", "grams", "kg=1", "g=0.001"),
  INERTIA("a moment of inertia", "gram square metres", "kgm^2=1", "gm^2=0.001"),
  POSITION("a joint position", "millimetres", "m=1", "mm=0.001", "rad=1", "deg="),
  SHARE("a share", "a percentage", "=1", "%=0.01");

  private static final String NUMBER =
      "[-+]?(?:[0-9]+\\.?[0-9]*|\\.[0-9]+)(?:[eE][-+]?[0-9]{1,3})?";
  private static final Pattern WRITTEN = Pattern.compile("(" + NUMBER + ") *([\\p{L}°%].*)?");
  private static final Pattern COMMA = Pattern.compile("[-+]?[0-9.]*,[0-9].*");
  private static final int LONGEST = 64;
  private static final int MOST_JOINTS = 64;

  private final String noun;
  private final String lookalike;

  @SuppressWarnings("ImmutableEnumChecker") // Filled by the constructor alone.
  private final Map<String, BigDecimal> units = new LinkedHashMap<>();

  /** Each unit is given as its symbol and its size. One without a size is of degrees. */
  Quantity(String noun, String lookalike, String... definitions) {
    this.noun = noun;
    this.lookalike = lookalike;
    for (String definition : definitions) {
      String[] parts = definition.split("=", -1);
      units.put(
          parts[0],
          parts[1].isEmpty() ? new BigDecimal(Math.toRadians(1)) : new BigDecimal(parts[1]));
    }
  }

  /**
   * A number of this kind, in SI units.
   *
   * @param usual the largest magnitude that is believed without a unit
   */
  Form<Double> between(double least, double most, double usual) {
    Map<String, Object> bare =
        Map.of(
            "type", "number", "minimum", Math.max(least, -usual), "maximum", Math.min(most, usual));
    String symbols = String.join("|", units.keySet()).replace("^2", "(\\^2|2|²)");
    Map<String, Object> withUnit =
        Map.of("type", "string", "pattern", "^" + NUMBER + " *(" + symbols + ")$");
    return new Form<>(
        Map.of("anyOf", List.of(bare, withUnit)), entry -> read(entry, least, most, usual));
  }

  private Optional<Double> read(Entry entry, double least, double most, double usual) {
    String text = entry.text().orElse("").replace('−', '-');
    Matcher written = WRITTEN.matcher(text);
    if (COMMA.matcher(text).matches()) {
      return entry.refuse(
          "is "
              + Spelling.quote(text)
              + ", with a decimal comma or a thousands separator. Write a point, as in 0.5, and no separator.");
    } else if (text.length() > LONGEST || !written.matches()) {
      return entry.expected(noun + " (a number, with or without a unit: " + symbols() + ")");
    }
    BigDecimal number = new BigDecimal(written.group(1));
    String unit = Optional.ofNullable(written.group(2)).map(Quantity::symbol).orElse("");
    BigDecimal size = unit.isEmpty() ? BigDecimal.ONE : units.get(unit);
    if (size == null) {
      return entry.refuse(
          "is "
              + noun
              + ", which cannot be in "
              + Spelling.quote(unit)
              + ". Use one of "
              + symbols()
              + ".");
    }
    double value = number.multiply(size).doubleValue();
    List<String> symbols = List.copyOf(units.keySet());
    double meant = number.multiply(List.copyOf(units.values()).get(1)).doubleValue();
    boolean inRange = value >= least && value <= most;
    if (unit.isEmpty()
        && Math.abs(value) > usual
        && (inRange || (meant >= least && meant <= most))) {
      String literal =
          inRange ? ", or \"" + text + " " + symbols.get(0) + "\" if you mean that" : "";
      return entry.refuse(
          "is "
              + text
              + ", which looks like "
              + lookalike
              + ". Write \""
              + text
              + " "
              + symbols.get(1)
              + "\""
              + literal
              + ".");
    } else if (!inRange) {
      String range = Spelling.number(least) + " to " + Spelling.number(most) + " " + symbols.get(0);
      return entry.refuse("is " + text + ", but must be from " + range.strip() + ".");
    }
    return Optional.of(value);
  }

  private static String symbol(String unit) {
    return Spelling.folded(unit)
        .replace(" ", "")
        .replaceFirst("s[2²]$", "s^2")
        .replaceFirst("^degrees?", "deg")
        .replaceFirst("^radians?", "rad")
        .replaceFirst("sec(onds?)?$", "s");
  }

  private String symbols() {
    return units.keySet().stream()
        .filter(unit -> !unit.isEmpty())
        .collect(Collectors.joining(", "));
  }

  /** Three numbers in a list. */
  static Form<Vec3> triple(Form<Double> number) {
    return counted(number, 3, 3).map(xyz -> new Vec3(xyz.get(0), xyz.get(1), xyz.get(2)));
  }

  /** A list with a number of each of these kinds. */
  static Form<JointVector> tuple(List<Form<Double>> kinds) {
    int size = kinds.size();
    return new Form<>(
        Map.of(
            "type",
            "array",
            "items",
            kinds.stream().map(Form::schema).toList(),
            "minItems",
            size,
            "maxItems",
            size),
        entry -> {
          if (!(entry.node() instanceof Node.Sequence list)) {
            return entry.expected("a list");
          } else if (list.items().size() != size) {
            return wrongCount(entry, list.items().size(), "needs " + size);
          }
          double[] values =
              IntStream.range(0, size)
                  .mapToObj(i -> kinds.get(i).read(entry.item(i, list.items().get(i))))
                  .flatMap(Optional::stream)
                  .mapToDouble(value -> value)
                  .toArray();
          return values.length == size ? Optional.of(JointVector.of(values)) : Optional.empty();
        });
  }

  /** One number a joint. The robot checks how many there are. */
  static Form<JointVector> perJoint(Form<Double> number) {
    return counted(number, 1, MOST_JOINTS)
        .map(values -> JointVector.of(values.stream().mapToDouble(value -> value).toArray()));
  }

  private static Form<List<Double>> counted(Form<Double> number, int least, int most) {
    Form<List<Double>> list = number.list(most).stating("minItems", least);
    return new Form<>(
        list.schema(),
        entry -> {
          if (entry.node() instanceof Node.Sequence written
              && (written.items().size() < least || written.items().size() > most)) {
            return wrongCount(
                entry,
                written.items().size(),
                least == most ? "needs " + least : "needs one a joint");
          }
          return list.read(entry);
        });
  }

  /** Refuses a list of numbers for its length. In brackets, "0,5" reads as two numbers. */
  static <T> Optional<T> wrongCount(Entry entry, int count, String need) {
    List<String> texts = new ArrayList<>();
    if (entry.node() instanceof Node.Sequence list) {
      list.items().forEach(item -> texts.add(item instanceof Node.Scalar s ? s.text() : ""));
    }
    boolean split =
        IntStream.range(1, texts.size())
            .anyMatch(
                i ->
                    texts.get(i - 1).matches("-?[0-9]+")
                        && texts.get(i).matches("[0-9]{2,}|[1-9]"));
    String hint = split ? " A decimal comma splits a number in two: write a point, as in 0.5." : "";
    return entry.refuse(
        "has " + count + (count == 1 ? " value" : " values") + ", but " + need + "." + hint);
  }
}
