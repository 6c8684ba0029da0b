package org.armistice.cell;

import java.util.List;

/** A small valid cell that the tests vary. */
final class Sample {
  static final String TEXT =
      """
      version: 1
      name: sample
      table: {height: 0.8}
      obstacles:
      - {name: post, cylinder: {radius: 0.03, length: 0.4}, xyz: [0.5, -0.6, 1.0]}
      objects:
      - {name: pièce, box: [0.05, 0.05, 0.05], xyz: [0.35, 0.12, 0.825]}
      - {name: far, box: [0.05, 0.05, 0.05], xyz: [1.6, 0.1, 0.825]}
      robots:
      - name: r1
        model: ur5e
        base: {xyz: [0, 0, 0.8]}
        tool: {length: 0.12, radius: 0.03}
        limits: {velocity: 3, acceleration: 3}
        home: [1.5707963267948966, -1.5, 1.5, -1.5, -1.5, 0]
        tasks:
        - pick: pièce
        - place: [0.1, 0.5, 0.825]
        - move: home
      - name: r2
        model: ur5e
        base: {xyz: [1.1, 0, 0.8]}
        tool: {length: 0.12, radius: 0.03}
        limits: {velocity: 3, acceleration: 3}
        home: [-1.5, -1.5, 1.5, -1.5, -1.5, 0]
      """;

  private Sample() {}

  static Cell load(String... overrides) throws InvalidCellException {
    return CellLoader.parse("cell.yaml", TEXT, List.of(overrides));
  }

  /** The text with the first occurrence of a piece replaced. */
  static String with(String piece, String replacement) {
    int at = TEXT.indexOf(piece);
    return TEXT.substring(0, at) + replacement + TEXT.substring(at + piece.length());
  }

  /** The errors of a text, none if it loads. */
  static List<String> problems(String text, String... overrides) {
    try {
      CellLoader.parse("cell.yaml", text, List.of(overrides));
      return List.of();
    } catch (InvalidCellException invalid) {
      return invalid.problems();
    }
  }
}
