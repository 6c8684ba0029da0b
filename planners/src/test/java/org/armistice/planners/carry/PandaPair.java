package org.armistice.planners.carry;

import java.util.List;
import org.armistice.cell.Cell;
import org.armistice.cell.CellLoader;
import org.armistice.cell.InvalidCellException;
import org.armistice.cell.Robot;
import org.armistice.kinematics.Pose;

/** Two facing Pandas that hold a bar, as in He et al. */
final class PandaPair {
  static final Cell CELL = load();
  static final Robot FIRST = CELL.robots().get(0);
  static final Pose BAR = CELL.carry().orElseThrow().object().worldFromSolid();

  private PandaPair() {}

  private static Cell load() {
    String text =
        """
        version: 1
        objects:
        - {name: bar, box: [0.4, 0.02, 0.02], xyz: [0.478, 0, 0.4869]}
        robots:
        - {name: r1, model: panda, home: &home [0, -0.7854, 0, -2.3562, 0, 1.5708, 0.7854]}
        - {name: r2, model: panda, base: {xyz: [0.956, 0, 0], rpy: [0, 0, 3.1416]}, home: *home}
        carry: {object: bar, robots: [r1, r2]}
        """;
    try {
      return CellLoader.parse("pair.yaml", text, List.of());
    } catch (InvalidCellException invalid) {
      throw new IllegalStateException(invalid);
    }
  }
}
