package org.armistice.benchmarks.faults;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.armistice.app.simulation.Wire;
import org.armistice.cell.Cell;
import org.armistice.collision.Solid;
import org.armistice.coordinator.CellView;
import org.armistice.kinematics.Arm;
import org.armistice.kinematics.Vec3;

/** One run round by round, told as in Gafur et al., Figures 7 and 9 to 11. */
final class Story {
  private static final int FIRST_WRIST_JOINT = 3;
  private static final double LEAST_ON_LOG_AXIS = 1e-2;

  private final Cell cell;
  private final List<CellView> views = new ArrayList<>();

  /** A spell in which a robot had γ = 0. */
  record Yielding(String robot, String to, double from, double until) {
    @Override
    public String toString() {
      return Scenes.text("%s gives way to %s from %.1f s to %.1f s", robot, to, from, until);
    }
  }

  Story(Trial trial) {
    cell = trial.cell();
    trial.run(Wire.FAITHFUL, (time, positions) -> {}, coordinator -> views.add(coordinator.view()));
  }

  /** Who gave way to whom, in order of time. */
  List<Yielding> yieldings() {
    List<Yielding> spells = new ArrayList<>();
    for (int robot = 0; robot < cell.robots().size(); robot++) {
      String to = "";
      double from = 0;
      for (CellView view : views) {
        CellView.RobotView state = view.robots().get(robot);
        String now = state.gamma() == 0 ? String.join(" and ", state.waitsFor()) : "";
        if (!now.equals(to)) {
          if (!to.isEmpty()) {
            spells.add(new Yielding(state.name(), to, from, view.time()));
          }
          to = now;
          from = view.time();
        }
      }
    }
    spells.sort(Comparator.comparingDouble(Yielding::from));
    return spells;
  }

  /** An SVG image. */
  String plots() {
    Chart hands = new Chart("Hand paths from above: y over x (m)", 45, 50, 400, 400).toScale();
    Chart wrist = new Chart("Joint 4 (rad)", 510, 50, 430, 80);
    Chart cost = new Chart("Cost (log10)", 510, 170, 430, 80);
    Chart solve = new Chart("Solve time (log10 of ms)", 510, 290, 430, 70);
    Chart gamma =
        new Chart("γ = 0 over time (s), a row for each robot", 510, 400, 430, 50)
            .in(0.5, cell.robots().size() + 0.5);
    StringBuilder legend = new StringBuilder();
    for (int robot = 0; robot < cell.robots().size(); robot++) {
      Arm arm = cell.robots().get(robot).arm();
      for (CellView view : views) {
        CellView.RobotView state = view.robots().get(robot);
        Vec3 hand = arm.worldFromTool(state.joints()).origin();
        hands.extend(robot, hand.x(), hand.y());
        wrist.extend(robot, view.time(), state.joints().get(FIRST_WRIST_JOINT));
        cost.extend(robot, view.time(), Math.log10(Math.max(LEAST_ON_LOG_AXIS, state.cost())));
        solve.extend(
            robot, view.time(), Math.log10(Math.max(LEAST_ON_LOG_AXIS, state.solveMillis())));
        gamma.extend(robot, view.time(), state.gamma() == 0 ? robot + 1 : Double.NaN);
      }
      Vec3 base = arm.worldFromBase().origin();
      hands.mark("◉ " + cell.robots().get(robot).name(), base.x(), base.y());
      legend.append(
          Chart.label(cell.robots().get(robot).name(), 45 + 30 * robot, 18, Chart.colour(robot)));
    }
    for (Solid object : cell.objects()) {
      hands.mark(
          "▪ " + object.name(),
          object.worldFromSolid().origin().x(),
          object.worldFromSolid().origin().y());
    }
    return Stream.of(hands, wrist, cost, solve, gamma)
        .map(Chart::svg)
        .collect(
            Collectors.joining(
                "",
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 960 480' font-family='sans-serif' font-size='12'>\n<rect width='960' height='480' fill='white'/>\n"
                    + legend,
                "</svg>\n"));
  }
}
