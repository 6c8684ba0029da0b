package org.armistice.coordinator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.armistice.cell.Cell;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Trajectory;
import org.armistice.transport.Intent;
import org.armistice.transport.Plan;
import org.armistice.transport.PlanChain;
import org.armistice.transport.Prediction;

/** What each agent is told of its neighbours: Gafur et al., eq. 17–21. */
final class Predictions {
  /** Neighbours are reported a little before they come within reach. */
  private static final double LOOKOUT = 0.05;

  private static final double ASTRAY_STEP = 0.2;

  private final Cell cell;

  Predictions(Cell cell) {
    this.cell = cell;
  }

  /**
   * The motions that may be under way within a robot's reach, shifted to its switch time. A
   * neighbour that posts a note is reported wherever it is.
   */
  List<Prediction> around(Member member, double switchTime, double time) {
    List<Prediction> predictions = new ArrayList<>();
    double from = switchTime - cell.safety().followingTime();
    for (Member other : member.neighbours) {
      if (other.intent().flatMap(Intent::note).isEmpty() && !isWithinReach(other, member)) {
        continue;
      }
      if (other.astray || other.inherited) {
        addEveryPlace(other, from, predictions);
        continue;
      }
      PlanChain chain = other.plans.committed();
      if (chain.isEmpty()) {
        continue;
      }
      predictions.add(predict(other, chain, from, time));
      other
          .plans
          .awaited()
          .filter(plan -> plan.parent() == chain.number())
          .ifPresent(plan -> predictions.add(predict(other, chain.then(plan), from, time)));
    }
    return predictions;
  }

  /** A robot as its neighbours hear of it, so that it knows which of its notes they have. */
  Optional<Prediction> ofItself(Member member, double switchTime, double time) {
    return Optional.of(member.plans.committed())
        .filter(chain -> !chain.isEmpty())
        .map(chain -> predict(member, chain, switchTime, time));
  }

  private boolean isWithinReach(Member other, Member member) {
    for (LivePlans.Live live : other.plans.all()) {
      if (live.sweeps()
          .get(0)
          .mayComeWithin(member.reach + cell.clearance() + LOOKOUT, member.shoulder)) {
        return true;
      }
    }
    return false;
  }

  private Prediction predict(Member robot, PlanChain chain, double from, double time) {
    Plan newest = chain.newest();
    return new Prediction(
        robot.name(),
        extrapolated(chain.motionFrom(from)),
        newest.progress().load(),
        robot.isMovable(time) && robot.intent().filter(Intent::isParkedForGood).isEmpty(),
        newest.clockError(),
        robot.intent().flatMap(Intent::note));
  }

  /** Eq. 20: the last input goes on. For a plan that ends at rest that input is zero. */
  private Trajectory extrapolated(Trajectory motion) {
    if (motion.endsAtRest() || motion.intervals() == 0) {
      return motion;
    }
    double[] speed = new double[motion.joints()];
    double[] input = new double[motion.joints()];
    for (int j = 0; j < speed.length; j++) {
      speed[j] = motion.knotSpeed(motion.intervals(), j);
      input[j] = motion.acceleration(motion.intervals() - 1, j);
    }
    return motion.then(
        Trajectory.uniform(
            motion.end(),
            cell.mpc().roundPeriod(),
            motion.endPosition(),
            JointVector.of(speed),
            input));
  }

  /** A robot that may have stopped anywhere on its plans is reported as standing all along them. */
  private static void addEveryPlace(Member robot, double from, List<Prediction> predictions) {
    List<JointVector> places = new ArrayList<>();
    for (LivePlans.Live live : robot.plans.all()) {
      Plan plan = live.plan();
      double first = robot.inherited ? plan.start() : Math.max(plan.start(), robot.onPlanAt);
      double last = Math.min(Math.max(first, plan.end()), robot.plans.until(plan));
      for (double t = first; t < last + ASTRAY_STEP && first <= last; t += ASTRAY_STEP) {
        JointVector q = plan.trajectory().position(Math.min(t, last));
        if (places.stream().allMatch(place -> place.distanceTo(q) > 0.02)) {
          places.add(q);
          predictions.add(
              new Prediction(
                  robot.name(), Trajectory.rest(from, q), plan.progress().load(), false, 0));
        }
      }
    }
  }
}
