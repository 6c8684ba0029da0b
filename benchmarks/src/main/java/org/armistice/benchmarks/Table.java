package org.armistice.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** A table in Markdown whose columns line up. Doubles get three significant digits. */
public final class Table {
  private final List<List<String>> lines = new ArrayList<>();

  public Table(String... headings) {
    lines.add(List.of(headings));
    lines.add(Arrays.stream(headings).map(heading -> "---").toList());
  }

  /** Adds a row, with a value for each heading. */
  public void row(Object... values) {
    lines.add(Arrays.stream(values).map(Table::text).toList());
  }

  /** Prints the table, and an empty line. */
  public void print() {
    for (List<String> line : lines) {
      for (int column = 0; column < line.size(); column++) {
        System.out.printf("| %-" + width(column) + "s ", line.get(column));
      }
      System.out.println("|");
    }
    System.out.println();
  }

  private int width(int column) {
    return lines.stream().mapToInt(line -> line.get(column).length()).max().orElseThrow();
  }

  private static String text(Object value) {
    if (!(value instanceof Double number) || !Double.isFinite(number)) {
      return value.toString();
    }
    return number != 0 && Math.abs(number) < 1e-4
        ? String.format(Locale.ROOT, "%.1e", number)
        : BigDecimal.valueOf(number).round(new MathContext(3)).toPlainString();
  }
}
