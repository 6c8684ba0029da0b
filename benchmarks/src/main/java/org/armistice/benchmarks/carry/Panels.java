package org.armistice.benchmarks.carry;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** Line plots over time in a grid of two columns, as SVG. The panels of a row share one scale. */
final class Panels {
  private static final int WIDTH = 420;
  private static final int HEIGHT = 190;
  private static final int LEFT = 52;
  private static final int TOP = 40;
  private static final int PLOT_WIDTH = 350;
  private static final int PLOT_HEIGHT = 115;
  private static final int MOST_POINTS = 600;
  private static final List<String> COLOURS = List.of("#0072b2", "#d55e00", "#009e73", "#555555");

  private final double duration;
  private final StringBuilder body = new StringBuilder();
  private int rows;

  /** Values at equal steps over the whole duration. */
  @SuppressWarnings("ArrayRecordComponent") // Only read, and never compared.
  record Line(String label, double[] values) {}

  Panels(double duration) {
    this.duration = duration;
  }

  /** Adds a row: the same quantity with negotiation off and on. */
  void row(String title, List<Line> off, List<Line> on) {
    DoubleSummaryStatistics all =
        Stream.concat(off.stream(), on.stream())
            .flatMapToDouble(line -> Arrays.stream(line.values()))
            .summaryStatistics();
    double span = Math.max(all.getMax(), 0) - Math.min(all.getMin(), 0);
    double decade = Math.pow(10, Math.floor(Math.log10(span / 2)));
    double tick = decade * (span > 10 * decade ? 5 : span > 4 * decade ? 2 : 1);
    int lowest = (int) Math.floor(Math.min(all.getMin(), 0) / tick + 0.01);
    int highest = (int) Math.ceil(Math.max(all.getMax(), 0) / tick - 0.01);
    panel(0, title + ", negotiation off", off, tick, lowest, highest);
    panel(1, title + ", negotiation on", on, tick, lowest, highest);
    rows++;
  }

  private void panel(
      int column, String title, List<Line> lines, double tick, int lowest, int highest) {
    add("<g transform='translate(%d %d)'>", column * WIDTH + LEFT, rows * HEIGHT + TOP);
    add("<text y='-24' font-weight='bold'>%s</text>", title);
    double perTick = (double) PLOT_HEIGHT / (highest - lowest);
    for (int k = lowest; k <= highest; k++) {
      double y = (highest - k) * perTick;
      String label =
          BigDecimal.valueOf(k * tick)
              .round(new MathContext(3))
              .stripTrailingZeros()
              .toPlainString();
      add("<path d='M0 %.1fh%d' stroke='#ddd'/>", y, PLOT_WIDTH);
      add("<text x='-5' y='%.1f' text-anchor='end'>%s</text>", y + 4, label);
    }
    for (int second = 0; second <= duration; second += 10) {
      double x = PLOT_WIDTH * second / duration;
      add("<text x='%.1f' y='%d' text-anchor='middle'>%d s</text>", x, PLOT_HEIGHT + 16, second);
    }
    for (int i = 0; i < lines.size(); i++) {
      double[] values = lines.get(i).values();
      StringJoiner points = new StringJoiner(" ");
      for (int k = 0; k < values.length; k += 1 + values.length / MOST_POINTS) {
        double x = (double) PLOT_WIDTH * k / values.length;
        points.add(
            String.format(Locale.ROOT, "%.1f,%.1f", x, (highest - values[k] / tick) * perTick));
      }
      add("<text x='%d' y='-9' fill='%s'>%s</text>", 90 * i, COLOURS.get(i), lines.get(i).label());
      add(
          "<polyline fill='none' stroke='%s' stroke-width='1.3' points='%s'/>",
          COLOURS.get(i), points);
    }
    add("</g>");
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void add(String format, Object... values) {
    body.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  void write(Path file) throws IOException {
    String svg =
        """
        <svg xmlns='http://www.w3.org/2000/svg' width='@W' height='@H' font-family='sans-serif' font-size='11'>
        <rect width='100%' height='100%' fill='white'/>
        """
            .replace("@W", String.valueOf(2 * WIDTH))
            .replace("@H", String.valueOf(rows * HEIGHT));
    Files.writeString(file, svg + body + "</svg>\n");
  }
}
