package org.armistice.app.dashboard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.armistice.cell.Bodies;
import org.armistice.cell.Cell;
import org.armistice.cell.Task;
import org.armistice.collision.Body;
import org.armistice.collision.Distance;
import org.armistice.collision.Fixture;
import org.armistice.collision.Load;
import org.armistice.collision.Posture;
import org.armistice.collision.Scenery;
import org.armistice.collision.Solid;
import org.armistice.collision.Survey;
import org.armistice.coordinator.CellView;
import org.armistice.kinematics.Vec3;

/**
 * Each robot's least clearance at one instant, between the capsules that the gate uses.
 *
 * <p>Against obstacles, a base is left out, and so is a load close to where it rests: both may
 * stand on one.
 */
final class Gaps {

  /** A load is close to a resting place within this, beyond the clearance and its own size. */
  private static final double LANDING = 0.05;

  private final double clearance;
  private final double farthest;
  private final Bodies bodies;
  private final Distance distance = new Distance();
  private final double[] least;
  private final String[] nearest;

  Gaps(Cell cell) {
    clearance = cell.clearance();
    farthest = farthest(cell);
    bodies = new Bodies(cell);
    least = new double[cell.robots().size()];
    nearest = new String[least.length];
  }

  /** Wider gaps are not measured, which spares most pairs of capsules. In metres. */
  static double farthest(Cell cell) {
    return Math.max(0.25, Math.ceil(40 * cell.clearance()) / 4);
  }

  void measure(List<CellView.RobotView> robots, List<Solid> obstacles) {
    Arrays.fill(least, farthest);
    Arrays.fill(nearest, "");
    List<Posture> postures = new ArrayList<>();
    for (int a = 0; a < robots.size(); a++) {
      CellView.RobotView robot = robots.get(a);
      postures.add(bodies.of(robot.name(), robot.load()).at(robot.joints()));
      for (int b = 0; b < a; b++) {
        double cap = Math.max(least[a], least[b]);
        double gap = Survey.gap(postures.get(a), postures.get(b), cap, distance);
        note(a, gap, robots.get(b).name());
        note(b, gap, robot.name());
      }
    }
    Scenery scenery = new Scenery(OptionalDouble.empty(), obstacles, List.of());
    for (int robot = 0; robot < postures.size(); robot++) {
      Posture posture = postures.get(robot);
      boolean landing = isLanding(robots.get(robot), Vec3.at(posture.toolPoint(), 0));
      for (Fixture obstacle : scenery.near(posture.body(), least[robot])) {
        measure(robot, posture, landing, obstacle);
      }
    }
  }

  private boolean isLanding(CellView.RobotView robot, Vec3 toolPoint) {
    if (robot.load().isEmpty() || robot.load().get().shared()) {
      return false;
    }
    Load load = robot.load().get();
    double near = load.shape().halfExtents().norm() + clearance + LANDING;
    return toolPoint.distanceTo(load.liftedFrom()) < near
        || robot
            .task()
            .filter(
                task ->
                    task instanceof Task.Place place && toolPoint.distanceTo(place.xyz()) < near)
            .isPresent();
  }

  private void measure(int robot, Posture posture, boolean landing, Fixture obstacle) {
    Body body = posture.body();
    for (int part = body.parts() - 1; part >= 0; part--) {
      if (body.frame(part) > 0
          && !(landing && body.isLoad(part))
          && posture.mayBeWithin(least[robot], part, obstacle)) {
        note(robot, distance.toSolid(posture, part, obstacle.convex()), obstacle.solid().name());
      }
    }
  }

  private void note(int robot, double gap, String other) {
    if (gap < least[robot]) {
      least[robot] = gap;
      nearest[robot] = other;
    }
  }

  double least(int robot) {
    return least[robot];
  }

  /** The robot or obstacle at that gap, or empty if none is within {@link #farthest}. */
  String nearest(int robot) {
    return nearest[robot];
  }
}
