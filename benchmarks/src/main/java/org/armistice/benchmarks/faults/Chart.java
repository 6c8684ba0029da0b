package org.armistice.benchmarks.faults;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Lines on a pair of axes, as part of an SVG image. A y of NaN breaks a line. */
final class Chart {
  /** Okabe and Ito's palette, which the colour-blind can tell apart. */
  private static final List<String> COLOURS = List.of("#000000", "#d55e00", "#0072b2", "#009e73");

  private static final double PADDING = 0.05;

  private final String title;
  private final int left;
  private final int top;
  private final int width;
  private final int height;
  private final Map<Integer, List<Point>> lines = new TreeMap<>();
  private final Map<String, Point> marks = new LinkedHashMap<>();
  private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
  private boolean toScale;

  private record Point(double x, double y) {}

  /** A range of values laid along a stretch of the image. */
  private record Axis(double middle, double span, double firstPixel, double pixels) {
    double pixel(double value) {
      return firstPixel + pixels * (0.5 + (value - middle) / span);
    }

    /** Round values, about 50 pixels apart. */
    double[] ticks() {
      double rough = span / Math.max(3, Math.abs(pixels) / 50);
      double decade = Math.pow(10, Math.floor(Math.log10(rough)));
      double step =
          decade
              * (rough < 1.5 * decade
                  ? 1
                  : rough < 3.5 * decade ? 2 : rough < 7.5 * decade ? 5 : 10);
      return IntStream.rangeClosed(
              (int) Math.ceil((middle - span / 2) / step),
              (int) Math.floor((middle + span / 2) / step))
          .mapToDouble(i -> i * step)
          .toArray();
    }
  }

  Chart(String title, int left, int top, int width, int height) {
    this.title = title;
    this.left = left;
    this.top = top;
    this.width = width;
    this.height = height;
  }

  /** Gives both axes of a square chart one scale. */
  Chart toScale() {
    toScale = true;
    return this;
  }

  /** Shows at least this range of y. */
  Chart in(double least, double greatest) {
    ys.accept(least);
    ys.accept(greatest);
    return this;
  }

  void extend(int line, double x, double y) {
    lines.computeIfAbsent(line, key -> new ArrayList<>()).add(include(x, y));
  }

  void mark(String text, double x, double y) {
    marks.put(text, include(x, y));
  }

  private Point include(double x, double y) {
    xs.accept(x);
    if (!Double.isNaN(y)) {
      ys.accept(y);
    }
    return new Point(x, y);
  }

  String svg() {
    double xSpan = (1 + 2 * PADDING) * (xs.getMax() - xs.getMin());
    double ySpan = (1 + 2 * PADDING) * Math.max(1e-3, ys.getMax() - ys.getMin());
    Axis x =
        new Axis(
            (xs.getMin() + xs.getMax()) / 2, toScale ? Math.max(xSpan, ySpan) : xSpan, left, width);
    Axis y =
        new Axis(
            (ys.getMin() + ys.getMax()) / 2, toScale ? x.span() : ySpan, top + height, -height);
    StringBuilder svg = new StringBuilder(label(title, left, top - 6, "black"));
    svg.append(
        Scenes.text(
            "<rect x='%d' y='%d' width='%d' height='%d' fill='none' stroke='#999'/>%n",
            left, top, width, height));
    for (double tick : x.ticks()) {
      svg.append(tickLabel(tick, x.pixel(tick), top + height + 13, "middle"));
    }
    for (double tick : y.ticks()) {
      svg.append(tickLabel(tick, left - 4, y.pixel(tick) + 4, "end"));
    }
    lines.forEach((line, points) -> svg.append(path(points, x, y, colour(line))));
    marks.forEach(
        (text, at) -> svg.append(label(text, x.pixel(at.x()) - 4, y.pixel(at.y()) + 4, "#555")));
    return svg.toString();
  }

  private static String path(List<Point> points, Axis x, Axis y, String colour) {
    StringBuilder path = new StringBuilder();
    boolean broken = true;
    for (Point point : points) {
      if (!Double.isNaN(point.y())) {
        path.append(
            Scenes.text("%s%.1f %.1f", broken ? "M" : "L", x.pixel(point.x()), y.pixel(point.y())));
      }
      broken = Double.isNaN(point.y());
    }
    return Scenes.text("<path d='%s' fill='none' stroke='%s' stroke-width='1.5'/>%n", path, colour);
  }

  private static String tickLabel(double value, double x, double y, String anchor) {
    String text = Scenes.text("%.3f", value).replaceAll("\\.?0*$", "");
    return Scenes.text(
        "<text x='%.1f' y='%.1f' text-anchor='%s' font-size='10' fill='#555'>%s</text>%n",
        x, y, anchor, text);
  }

  static String label(String text, double x, double y, String colour) {
    return Scenes.text("<text x='%.1f' y='%.1f' fill='%s'>%s</text>%n", x, y, colour, text);
  }

  static String colour(int line) {
    return COLOURS.get(line % COLOURS.size());
  }
}
