package org.armistice.app.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.armistice.cell.Cell;
import org.armistice.cell.CellLoader;
import org.armistice.coordinator.RunReport;
import org.armistice.drivers.Plant;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.Vec3;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The example of side grips, judged on the plant's trace alone. */
class OrientedTasksTest {
  private static final List<double[]> rows = new ArrayList<>();
  private static Cell cell;
  private static RunReport report;

  @BeforeAll
  static void simulate() throws Exception {
    cell = CellLoader.load(Path.of("../configs/side-grips.yaml"), List.of());
    report = new Simulation(cell, 1, (time, q) -> rows.add(q.clone())).run();
  }

  private static Pose tool(int robot, int row) {
    return cell.robots()
        .get(robot)
        .arm()
        .worldFromTool(JointVector.of(Arrays.copyOfRange(rows.get(row), 6 * robot, 6 * robot + 6)));
  }

  private static int firstRow(int robot, Predicate<Pose> wanted) {
    return IntStream.range(0, rows.size())
        .filter(row -> wanted.test(tool(robot, row)))
        .findFirst()
        .orElseThrow();
  }

  private static int firstRowAt(int robot, Vec3 point) {
    return firstRow(robot, tool -> tool.origin().distanceTo(point) < 0.001);
  }

  @Test
  void comesStraightOntoTheSideAndStandsTheBottleUpright() {
    Vec3 face = new Vec3(0.12, 0.2, 1.03);
    int picked = firstRowAt(0, face) + 15;
    Pose before = tool(0, firstRow(0, tool -> tool.origin().distanceTo(face) < 0.02));
    Pose toolFromBottle =
        tool(0, picked).inverse().times(Pose.translation(new Vec3(0.15, 0.2, 1.03)));
    int placed =
        firstRow(
                0,
                tool ->
                    tool.times(toolFromBottle).origin().distanceTo(new Vec3(-0.45, -0.65, 1.03))
                        < 0.001)
            + 15;

    assertThat(report.done()).isTrue();
    assertThat(tool(0, picked).zAxis().x()).isGreaterThan(0.9998);
    assertThat(Math.hypot(before.origin().y() - 0.2, before.origin().z() - 1.03)).isLessThan(0.005);
    assertThat(tool(0, placed).times(toolFromBottle).zAxis().z()).isGreaterThan(0.9998);

    double fastest = 0;
    for (int row = picked; row < placed; row++) {
      for (int j = 0; j < 6; j++) {
        fastest =
            Math.max(fastest, Math.abs(rows.get(row + 1)[j] - rows.get(row)[j]) / Plant.TRACE_STEP);
      }
    }
    assertThat(fastest).isBetween(0.25 * Math.PI, 0.3 * Math.PI);
  }

  @Test
  void reachesAFullOrientationAndGivesTheBrickItsYaw() {
    Pose picked = tool(1, firstRowAt(1, new Vec3(0.1, -0.15, 0.84)) + 15);
    Pose shown = tool(1, firstRowAt(1, new Vec3(0.5, -0.5, 1.2)));
    Pose placed = tool(1, firstRowAt(1, new Vec3(0.6, -0.55, 0.84)) + 15);

    assertThat(
            shown
                .turnTo(Pose.of(Vec3.ZERO, new Vec3(Math.toRadians(135), 0, Math.toRadians(30))))
                .norm())
        .isLessThan(0.02);
    assertThat(placed.times(picked.inverse()).yaw()).isCloseTo(Math.PI / 2, within(0.02));
  }
}
