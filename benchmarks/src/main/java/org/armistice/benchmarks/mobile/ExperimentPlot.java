package org.armistice.benchmarks.mobile;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.armistice.drivers.Plant;
import org.armistice.planners.mobile.Point;
import org.armistice.planners.mobile.Route;

/** An experiment as SVG: the floor from above, and beside it each pair's distance over time. */
final class ExperimentPlot {
  private static final List<String> COLOURS = List.of("#0072b2", "#d55e00", "#009e73");
  private static final List<String> PAIR_COLOURS = List.of("#222222", "#cc79a7", "#e69f00");
  private static final int SIDE = 340;
  private static final int TOP = 40;
  private static final int ROWS_A_POINT = 20;

  private final StringBuilder svg = new StringBuilder();

  /** A square panel that shows so much of each axis from a corner on. */
  private record Panel(int left, Point least, Point span) {
    double x(double value) {
      return left + SIDE * (value - least.x()) / span.x();
    }

    double y(double value) {
      return TOP + SIDE * (1 - (value - least.y()) / span.y());
    }
  }

  /** The tracks with their routes, whose waypoints are marked, and the distance δ. */
  static String of(Outing outing, List<Route> routes, double delta) {
    ExperimentPlot plot = new ExperimentPlot();
    plot.add(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 840 430' font-family='sans-serif' font-size='13'>");
    plot.add("<rect width='840' height='430' fill='white'/>");
    plot.floor(outing, routes);
    plot.distances(outing, routes.size(), delta);
    return plot.svg + "</svg>\n";
  }

  private void floor(Outing outing, List<Route> routes) {
    List<Point> all =
        IntStream.range(0, routes.size())
            .boxed()
            .flatMap(robot -> outing.track(robot).stream())
            .toList();
    DoubleSummaryStatistics xs = all.stream().mapToDouble(Point::x).summaryStatistics();
    DoubleSummaryStatistics ys = all.stream().mapToDouble(Point::y).summaryStatistics();
    double span = 1.15 * Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
    Panel panel =
        new Panel(
            60,
            new Point(
                (xs.getMin() + xs.getMax() - span) / 2, (ys.getMin() + ys.getMax() - span) / 2),
            new Point(span, span));
    axes(panel, "x (m)", "y (m)");
    for (int robot = 0; robot < routes.size(); robot++) {
      String colour = COLOURS.get(robot);
      List<Point> waypoints =
          routes.get(robot).waypoints().stream().map(Route.Waypoint::place).toList();
      List<Point> track = outing.track(robot);
      line(panel, waypoints, 1, colour, "stroke-dasharray='4 4' stroke-width='1'");
      waypoints.forEach(
          p ->
              add(
                  "<circle cx='%.1f' cy='%.1f' r='2.5' fill='%s'/>",
                  panel.x(p.x()), panel.y(p.y()), colour));
      line(panel, track, ROWS_A_POINT, colour, "stroke-width='1.5'");
      Point end = track.get(track.size() - 1);
      text(panel.x(track.get(0).x()), panel.y(track.get(0).y()) - 8, colour, "S");
      text(panel.x(end.x()), panel.y(end.y()) - 8, colour, "E");
      text(panel.left() + 40 + 90 * robot, TOP - 12, colour, "robot " + (robot + 1));
    }
  }

  private void distances(Outing outing, int robots, double delta) {
    double duration = outing.track(0).size() * Plant.TRACE_STEP;
    Panel panel = new Panel(480, new Point(0, 0), new Point(duration, 4 * delta));
    axes(panel, "time (s)", "distance between centres (m)");
    line(
        panel,
        List.of(new Point(0, delta), new Point(duration, delta)),
        1,
        "#888888",
        "stroke-dasharray='4 4'");
    text(panel.left() + 35, panel.y(delta) + 16, "#666666", "δ = " + number(delta) + " m");
    for (int b = 1, pair = 0; b < robots; b++) {
      for (int a = 0; a < b; a++, pair++) {
        double[] apart = outing.distances(a, b);
        List<Point> points =
            IntStream.range(0, apart.length)
                .filter(row -> apart[row] <= 4 * delta)
                .mapToObj(row -> new Point(row * Plant.TRACE_STEP, apart[row]))
                .toList();
        line(panel, points, ROWS_A_POINT, PAIR_COLOURS.get(pair), "stroke-width='1.5'");
        text(
            panel.left() + 40 + 90 * pair,
            TOP - 12,
            PAIR_COLOURS.get(pair),
            (a + 1) + " and " + (b + 1));
      }
    }
  }

  private void axes(Panel panel, String across, String up) {
    for (double x : ticks(panel.least().x(), panel.span().x())) {
      add("<path d='M%.1f %dv%d' stroke='#e5e5e5'/>", panel.x(x), TOP, SIDE);
      text(panel.x(x), TOP + SIDE + 17, "black", number(x));
    }
    for (double y : ticks(panel.least().y(), panel.span().y())) {
      add("<path d='M%d %.1fh%d' stroke='#e5e5e5'/>", panel.left(), panel.y(y), SIDE);
      text(panel.left() - 16, panel.y(y) + 4, "black", number(y));
    }
    add(
        "<rect x='%d' y='%d' width='%d' height='%3$d' fill='none' stroke='black'/>",
        panel.left(), TOP, SIDE);
    text(panel.left() + SIDE / 2.0, TOP + SIDE + 38, "black", across);
    add(
        "<text transform='translate(%d %d) rotate(-90)' text-anchor='middle'>%s</text>",
        panel.left() - 40, TOP + SIDE / 2, up);
  }

  /** Round values, at most eight steps to the span. */
  private static double[] ticks(double least, double span) {
    double decade = Math.pow(10, Math.floor(Math.log10(span / 8)));
    double step =
        DoubleStream.of(1, 2, 5, 10)
            .map(size -> size * decade)
            .filter(size -> 8 * size >= span)
            .findFirst()
            .orElseThrow();
    return DoubleStream.iterate(Math.ceil(least / step), i -> i * step <= least + span, i -> i + 1)
        .map(i -> i * step)
        .toArray();
  }

  private void line(Panel panel, List<Point> points, int every, String colour, String style) {
    String path =
        IntStream.range(0, points.size())
            .filter(i -> i % every == 0)
            .mapToObj(
                i ->
                    String.format(
                        Locale.ROOT,
                        "%.1f,%.1f",
                        panel.x(points.get(i).x()),
                        panel.y(points.get(i).y())))
            .collect(Collectors.joining(" "));
    add("<polyline fill='none' stroke='%s' %s points='%s'/>", colour, style, path);
  }

  private void text(double x, double y, String colour, String words) {
    add("<text x='%.1f' y='%.1f' fill='%s' text-anchor='middle'>%s</text>", x, y, colour, words);
  }

  private static String number(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }

  @SuppressWarnings("AnnotateFormatMethod") // The module does not depend on those annotations.
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
