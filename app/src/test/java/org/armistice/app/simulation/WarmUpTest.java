package org.armistice.app.simulation;

import static org.assertj.core.api.Assertions.assertThatNoException;

import java.nio.file.Path;
import java.util.List;
import org.armistice.cell.Cell;
import org.armistice.cell.CellLoader;
import org.junit.jupiter.api.Test;

class WarmUpTest {
  @Test
  void rehearsesAnArmWhoseNearestNeighbourIsHalfOfACarry() throws Exception {
    Cell cell = CellLoader.load(Path.of("../configs/carry-beside-arm.yaml"), List.of());

    assertThatNoException().isThrownBy(() -> WarmUp.rehearse(cell, "r3"));
  }
}
