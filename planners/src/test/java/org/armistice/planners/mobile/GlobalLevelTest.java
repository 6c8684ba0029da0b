package org.armistice.planners.mobile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.armistice.kinematics.DiffDrive;
import org.junit.jupiter.api.Test;

class GlobalLevelTest {
  private static final DiffDrive DRIVE = new DiffDrive(0.15, 1, 1.5, 5, 5);
  private static final Route.Waypoint START = new Route.Waypoint(0, new Point(-5, 0));
  private static final Point GOAL = new Point(5, 0);
  private static final Departure DEPARTURE = new Departure(DRIVE, START, 0, 1, 0);

  private static Route planned(Traffic traffic, double pace) {
    List<Point> path = ShortestPath.between(START.place(), GOAL, traffic).orElseThrow();
    return WaypointProgram.improve(
        new TimedSearch(DEPARTURE, traffic, path, pace).find().orElseThrow(), DEPARTURE, traffic);
  }

  @Test
  void theLeastEnergyOnAFreeFloorIsAConstantVelocity() {
    Route route = planned(new Traffic(List.of(), List.of()), 0.7);

    assertThat(route.last()).isEqualTo(new Route.Waypoint(15, GOAL));
    assertThat(route.waypoints())
        .allSatisfy(
            due ->
                assertThat(due.place().distanceTo(new Point(-5 + due.time() / 1.5, 0)))
                    .isLessThan(1e-6));
  }

  @Test
  void theWayRoundADiscIsTwoTangentsAndAnArc() {
    Route route =
        planned(new Traffic(List.of(Footprint.disc("post", Point.ORIGIN, 2)), List.of()), 0.6);
    double shortest = 2 * Math.sqrt(21) + 4 * Math.asin(0.4);

    assertThat(route.length()).isBetween(shortest, 1.005 * shortest);
  }

  @Test
  void keepsTheDistanceBetweenWaypointsAndTheSpeedLimit() {
    SplittableRandom random = new SplittableRandom(2);
    for (int draw = 0; draw < 10; draw++) {
      List<Traffic.Mover> movers = new ArrayList<>();
      for (int other = 0; other < 4; other++) {
        Point from = Point.polar(5, other * Math.PI + random.nextDouble(0.5, 2.6));
        Route theirs =
            new Route(List.of(new Route.Waypoint(0, from), new Route.Waypoint(12, from.times(-1))));
        movers.add(Traffic.mover("other", theirs, 0.6, START, GOAL));
      }
      Route route = planned(new Traffic(List.of(), movers), 0.85);
      double least = Double.POSITIVE_INFINITY;
      for (int tick = 0; tick < 2000; tick++) {
        for (Traffic.Mover mover : movers) {
          least =
              Math.min(least, route.at(tick / 100.0).distanceTo(mover.route().at(tick / 100.0)));
        }
        assertThat(route.velocityAt(tick / 100.0).norm()).isLessThan(DRIVE.speed());
      }
      assertThat(least).as("draw %d", draw).isBetween(0.6 - 1e-5, 0.62);
    }
  }
}
