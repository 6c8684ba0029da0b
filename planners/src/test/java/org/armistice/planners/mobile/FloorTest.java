package org.armistice.planners.mobile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.armistice.cell.Cell;
import org.armistice.cell.CellLoader;
import org.armistice.collision.Body;
import org.armistice.collision.Convex;
import org.armistice.collision.Distance;
import org.armistice.collision.Scenery;
import org.armistice.collision.Shape;
import org.armistice.collision.Solid;
import org.armistice.kinematics.Arm;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.Vec3;
import org.junit.jupiter.api.Test;

class FloorTest {
  private static final String CELL =
      "{version: 1, clearance: 0.1, robots: [{name: m, model: diff-drive, radius: 0.2, home: [0, 0, 0]}]}";

  /** The oracle is the gate's own distance, in space, from the robot's capsule to the solid. */
  @Test
  void footprintsHoldAllThatTheGateForbidsAndFitUprightSolidsExactly() throws Exception {
    Cell cell = CellLoader.parse("cell", CELL, List.of());
    Arm arm = cell.robots().get(0).arm();
    Floor floor = new Floor(cell, arm.drive().orElseThrow());
    Body body = new Body("m", arm, Optional.empty());
    SplittableRandom random = new SplittableRandom(1);
    int forbidden = 0;
    for (int draw = 0; draw < 3000; draw++) {
      boolean upright = draw % 2 == 0;
      Vec3 size =
          new Vec3(random.nextDouble(0.1, 1), random.nextDouble(0.1, 1), random.nextDouble(0.1, 1));
      Shape shape =
          List.of(
                  new Shape.Box(size),
                  new Shape.Cylinder(size.x() / 2, size.z()),
                  new Shape.Sphere(size.x() / 2))
              .get(draw % 3);
      Vec3 rpy =
          new Vec3(
              upright ? 0 : random.nextDouble(3),
              upright ? 0 : random.nextDouble(3),
              random.nextDouble(3));
      Solid solid =
          new Solid("s", shape, Pose.of(new Vec3(0, 0, random.nextDouble(-0.3, 1.2)), rpy));
      Point place = Point.polar(random.nextDouble(1.2), random.nextDouble(7));
      double gap =
          new Distance()
                  .toSolid(body.at(JointVector.of(place.x(), place.y(), 0)), 0, new Convex(solid))
              - cell.clearance();
      boolean inside =
          floor.of(new Scenery(OptionalDouble.empty(), List.of(solid), List.of())).stream()
              .anyMatch(footprint -> footprint.gap(place) < 0);
      if (gap < -1e-4 || (upright && gap > 1e-4)) {
        assertThat(inside).as("draw %d", draw).isEqualTo(gap < 0);
      }
      forbidden += gap < 0 ? 1 : 0;
    }
    assertThat(forbidden).isBetween(500, 2500);
  }

  @Test
  void aSegmentThroughAWallEntersItThoughItsEndsAreClear() {
    Footprint wall =
        Footprint.around(
            "wall",
            List.of(new Point(0, -5), new Point(0.1, 5), new Point(0, 5), new Point(0.1, -5)),
            0.2);

    assertThat(wall.gap(new Point(-1, 0), new Point(1, 1))).isNegative();
    assertThat(wall.gap(new Point(-1, 6), new Point(1, 6))).isCloseTo(0.8, within(1e-12));
  }
}
