package org.armistice.planners.fixedpath;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.armistice.agent.Situation;
import org.armistice.cell.Bodies;
import org.armistice.cell.Cell;
import org.armistice.collision.Body;
import org.armistice.collision.Distance;
import org.armistice.collision.Posture;
import org.armistice.collision.Spacing;
import org.armistice.collision.Survey;
import org.armistice.collision.Sweep;
import org.armistice.collision.SweepCheck;
import org.armistice.kinematics.Arm;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Trajectory;
import org.armistice.transport.Prediction;

/**
 * Finds when a move can start so that it clears the neighbours' plans, in one round.
 *
 * <p>A robot waits where it stands and then moves at full speed. No other timing gets it to the end
 * of the move sooner, since none passes the critical place any faster.
 */
final class Departures {
  private static final double STRIDE = 0.1;
  private static final int HALVINGS = 2;
  private static final int MOST_TRIES = 120;
  private static final double LONGEST = 40;

  /** A move is tried at these shares of its speed. */
  private static final double[] PACES = {1, 0.7, 0.5, 0.3, 0.15, 0.05};

  private final Body body;
  private final double clockError;
  private final double window;
  private final SweepCheck check;
  private final Map<String, Double> restsFrom = new HashMap<>();
  private final List<Sweep> neighbours = new ArrayList<>();

  private String obstacle = "";

  Departures(Cell cell, Bodies bodies, Body body, Situation situation) {
    this.body = body;
    clockError = situation.clockError();
    window = cell.safety().followingTime();
    Spacing spacing = new Spacing(cell.clearance(), cell.safety().trackingTolerance());
    check = new SweepCheck(spacing);
    Posture own = body.at(situation.committed().endPosition());
    double keep = spacing.betweenRobots();
    for (Prediction neighbour : situation.neighbours()) {
      Body other = bodies.of(neighbour.robot(), neighbour.load());
      Trajectory motion = neighbour.trajectory();
      // Only the gate knows how close two robots may stay that have been found too close.
      if (Survey.gap(own, other.at(motion.endPosition()), keep, new Distance()) >= keep) {
        neighbours.add(new Sweep(other, motion, neighbour.clockError()));
        restsFrom.merge(neighbour.robot(), motion.end() + neighbour.clockError(), Math::max);
      }
    }
  }

  /**
   * A move at its earliest start between two times. The gate adds the clock error times the speed
   * to the clearance, so a move that passes close by a standing robot may have to be slower.
   */
  Optional<Trajectory> schedule(Arm arm, List<JointVector> path, double from, double until) {
    for (double pace : PACES) {
      Timing move = new Timing(arm.scaled(pace, pace * pace), path);
      if (pace < 1
          && (restsFrom.getOrDefault(obstacle, until) > until || move.duration() > LONGEST)) {
        break;
      }
      OptionalDouble start = earliest(move, from, until);
      if (start.isPresent()) {
        return Optional.of(move.from(start.getAsDouble()));
      }
    }
    return Optional.empty();
  }

  private OptionalDouble earliest(Timing move, double from, double until) {
    if (isClear(move.from(from))) {
      return OptionalDouble.of(from);
    }
    double allAtRest = restsFrom.values().stream().reduce(from, Math::max) + clockError + window;
    if (allAtRest <= until && !isClear(move.from(allAtRest))) {
      return OptionalDouble.empty();
    }
    double last = Math.min(until, allAtRest + STRIDE);
    double stride = Math.max(STRIDE, (last - from) / MOST_TRIES);
    for (double start = from + stride; start <= last; start += stride) {
      if (isClear(move.from(start))) {
        double best = start;
        for (int halving = 1; halving <= HALVINGS; halving++) {
          double sooner = best - stride / (1 << halving);
          best = isClear(move.from(sooner)) ? sooner : best;
        }
        return OptionalDouble.of(best);
      }
    }
    return OptionalDouble.empty();
  }

  /** Whether a motion, and the rest at its end, clear every neighbour. */
  boolean isClear(Trajectory motion) {
    SweepCheck.Stretch own = new SweepCheck.Stretch(new Sweep(body, motion, clockError));
    for (int i = 0; i < neighbours.size(); i++) {
      if (check.between(own, new SweepCheck.Stretch(neighbours.get(i)), window).isPresent()) {
        obstacle = neighbours.get(i).body().robot();
        Collections.swap(neighbours, 0, i);
        return false;
      }
    }
    return true;
  }

  /** The robot that was last in the way. */
  String obstacle() {
    return obstacle;
  }
}
