package org.armistice.planners.fabrics;

import java.util.List;
import java.util.Optional;
import org.armistice.agent.Situation;
import org.armistice.cell.Bodies;
import org.armistice.cell.Cell;
import org.armistice.collision.Body;
import org.armistice.collision.Distance;
import org.armistice.collision.Posture;
import org.armistice.collision.Survey;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Trajectory;
import org.armistice.mpc.Guide;
import org.armistice.mpc.Stroke;
import org.armistice.transport.Prediction;

/**
 * Decides when a robot leaves its fabric for a {@link Stroke}: out of its last grip, or onto its
 * goal. A fabric only converges, and its barriers would keep the tool off the object. The paper's
 * code likewise descends without avoidance.
 */
final class Approach {
  /** Within this many radians of a posture, a robot is there. */
  static final double THERE = 0.001;

  /**
   * A stroke into a grip begins this near to the hover posture, and one onto another goal this
   * near.
   */
  private static final double HOVERING = 0.05;

  private static final double LANDING = 0.15;

  /** A robot that barriers have brought to a standstill tries a stroke from this far. */
  private static final double STALLED_LANDING = 0.5;

  private static final double STANDSTILL = 0.05;

  /** The share of the way out after which the fabric takes over. */
  private static final double OUT = 0.6;

  private static final double BERTH = 0.005;
  private static final int PROBES = 4;

  private final Bodies bodies;
  private final double keep;
  private final Distance distance = new Distance();
  private int task = -1;
  private Optional<JointVector> wayOut = Optional.empty();
  private double wayOutLength;
  private int leg;

  Approach(Cell cell, Bodies bodies) {
    this.bodies = bodies;
    keep = cell.clearance() + 2 * cell.safety().trackingTolerance() + BERTH;
  }

  static boolean lands(Trajectory plan, JointVector q) {
    return plan.endPosition().distanceTo(q) < THERE;
  }

  /** Where the robot must go before anything else, while it is still down at its last grip. */
  Optional<JointVector> wayOut(Situation situation, Guide.Bearings bearings) {
    JointVector here = situation.position();
    if (situation.progress().tasksDone() != task) {
      task = situation.progress().tasksDone();
      wayOut = bearings.wayOut();
      wayOutLength = wayOut.map(here::distanceTo).orElse(0.0);
    }
    wayOut = wayOut.filter(out -> here.distanceTo(out) > (1 - OUT) * wayOutLength);
    leg = wayOut.isEmpty() ? task : leg;
    return wayOut;
  }

  /** Changes when the robot is done with a task and has come out of its grip. */
  int leg() {
    return leg;
  }

  /** The end of the stroke that is due on the way to the goal, if one is. */
  Optional<JointVector> landing(Situation situation, Guide.Bearings bearings) {
    JointVector hover = bearings.hover();
    double away = situation.position().distanceTo(hover);
    boolean grips = !hover.equals(bearings.goal());
    double speed = situation.speed().distanceTo(JointVector.filled(hover.size(), 0));
    boolean refused = situation.rejections() > 0;
    if (away < (refused ? THERE : HOVERING) || (!grips && away < LANDING && !refused)) {
      return Optional.of(bearings.goal());
    }
    boolean stalled =
        speed < STANDSTILL && away < STALLED_LANDING && situation.rejections() % 2 == 0;
    return stalled ? Optional.of(hover) : Optional.empty();
  }

  /** Whether a stroke keeps clear of where the neighbours are and where their plans end. */
  boolean isFree(Trajectory stroke, Body body, List<Cast.Neighbour> neighbours) {
    for (int probe = PROBES; probe > 0; probe--) {
      double time = stroke.start() + (stroke.end() - stroke.start()) * probe / PROBES;
      Posture own = body.at(stroke.position(time));
      for (Cast.Neighbour other : neighbours) {
        Prediction plan = other.prediction();
        Body theirs = bodies.of(plan.robot(), plan.load());
        double least = Math.min(keep, other.gap() - 1e-4);
        if (Survey.gap(own, theirs.at(plan.trajectory().position(time)), least, distance) < least
            || Survey.gap(own, theirs.at(plan.trajectory().endPosition()), least, distance)
                < least) {
          return false;
        }
      }
    }
    return true;
  }
}
