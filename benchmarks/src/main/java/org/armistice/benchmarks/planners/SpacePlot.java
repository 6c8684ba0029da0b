package org.armistice.benchmarks.planners;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.armistice.cell.Cell;
import org.armistice.cell.FixedPathSettings;
import org.armistice.planners.fixedpath.ArmSpace;
import org.armistice.planners.fixedpath.search.Exploration;

/** Draws the coordination space of two robots as SVG, with the curves of two searches. */
final class SpacePlot {
  private static final int MARGIN = 46;
  private static final int LEGEND = 210;

  private SpacePlot() {}

  static String of(Cell cell) {
    ArmSpace space = ArmSpace.atStart(cell);
    int width = space.last(0) + 1;
    int height = space.last(1) + 1;
    StringBuilder svg = new StringBuilder();
    line(
        svg,
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='%d %d %d %d' font-family='sans-serif' font-size='13'>",
        -MARGIN,
        -10,
        width + MARGIN + LEGEND,
        height + MARGIN + 10);
    line(svg, "<rect x='%d' y='-10' width='100%%' height='100%%' fill='white'/>", -MARGIN);
    line(svg, "<g transform='translate(0 %d) scale(1 -1)' fill='none'>", height);
    line(svg, "<path d='%s' stroke='#f0b3ad' stroke-width='1.4'/>", blocked(space));
    FixedPathSettings plain =
        new FixedPathSettings(FixedPathSettings.Search.WALL_FOLLOWER, List.of(), 2, 300, false);
    line(svg, "<polyline points='%s' stroke='#b36b00' stroke-width='1.5'/>", curve(space, plain));
    line(
        svg,
        "<polyline points='%s' stroke='#1558b0' stroke-width='2'/>",
        curve(space, FixedPathSettings.DEFAULTS));
    line(svg, "<rect width='%d' height='%d' stroke='black'/></g>", width, height);
    for (int tick = 0; tick < Math.min(width, height); tick += 100) {
      line(svg, "<text x='%d' y='%d' text-anchor='middle'>%d</text>", tick, height + 15, tick);
      line(svg, "<text x='-4' y='%d' text-anchor='end'>%d</text>", height - tick + 4, tick);
    }
    String axis =
        "<text transform='translate(%d %d) rotate(%d)' text-anchor='middle'>point on the path of %s</text>";
    line(svg, axis, width / 2, height + 36, 0, cell.robots().get(0).name());
    line(svg, axis, -33, height / 2, -90, cell.robots().get(1).name());
    List<String> names = List.of("blocked", "complete search", "wall follower, not optimised");
    List<String> colours = List.of("#f0b3ad", "#1558b0", "#b36b00");
    for (int i = 0; i < names.size(); i++) {
      line(
          svg,
          "<rect x='%d' y='%d' width='14' height='8' fill='%s'/>",
          width + 12,
          22 * i + 4,
          colours.get(i));
      line(svg, "<text x='%d' y='%d'>%s</text>", width + 32, 22 * i + 12, names.get(i));
    }
    return svg.append("</svg>\n").toString();
  }

  private static String blocked(ArmSpace space) {
    StringBuilder runs = new StringBuilder();
    for (int y = 0; y <= space.last(1); y++) {
      int from = 0;
      for (int x = 0; x <= space.last(0) + 1; x++) {
        if (x > space.last(0) || space.isFree(0, x, 1, y)) {
          runs.append(x > from ? "M" + from + " " + y + "H" + x : "");
          from = x + 1;
        }
      }
    }
    return runs.toString();
  }

  private static String curve(ArmSpace space, FixedPathSettings settings) {
    Exploration exploration = space.explore(settings);
    while (!exploration.isComplete()) {
      exploration.advance(settings.checks());
    }
    return exploration.curve().stream()
        .map(point -> point[0] + "," + point[1])
        .collect(Collectors.joining(" "));
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
  private static void line(StringBuilder svg, String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
