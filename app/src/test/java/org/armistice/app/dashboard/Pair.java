package org.armistice.app.dashboard;

import java.util.List;
import org.armistice.cell.Cell;
import org.armistice.cell.CellLoader;
import org.armistice.cell.InvalidCellException;
import org.armistice.coordinator.CellView;
import org.armistice.coordinator.Coordinator;
import org.armistice.transport.Journal;

/** Two arms on a table, which reach for one patch, and a ball that rises beside them. */
final class Pair {
  static final String YAML =
      """
      version: 1
      name: pair
      table: {height: 0}
      obstacles:
      - {name: ball, sphere: 0.05, path: [[0, 0, -0.9, 0.1], [2, 0, -0.9, 0.5]]}
      objects:
      - {name: cube, box: [0.04, 0.04, 0.04], xyz: [0.33, 0.03, 0.02]}
      - {name: dice, box: [0.04, 0.04, 0.04], xyz: [0.37, -0.05, 0.02]}
      robots:
      - name: left
        model: ur3
        tool: {length: 0.12, radius: 0.03}
        home: [0, -1.2, 1.2, -1.57, -1.57, 0]
        tasks: [{pick: cube}, {place: [0, 0.35, 0.02]}, {move: home}]
      - name: right
        model: ur3
        base: {xyz: [0.7, 0, 0], rpy: [0, 0, 3.1416]}
        tool: {length: 0.12, radius: 0.03}
        home: [0, -1.2, 1.2, -1.57, -1.57, 0]
        tasks: [{pick: dice}, {place: [0.7, -0.35, 0.02]}, {move: home}]
      """;

  private Pair() {}

  static Cell cell() throws InvalidCellException {
    return CellLoader.parse("pair.yaml", YAML, List.of());
  }

  /** The cell before anything has moved. */
  static CellView start(Cell cell) {
    return new Coordinator(cell, (peer, message) -> {}, Journal.inMemory(), () -> 0).view();
  }
}
