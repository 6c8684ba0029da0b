package org.armistice.mpc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.armistice.agent.Situation;
import org.armistice.collision.Body;
import org.armistice.collision.Distance;
import org.armistice.collision.Posture;
import org.armistice.collision.Survey;
import org.armistice.kinematics.Arm;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Polyline;
import org.armistice.kinematics.Vec3;
import org.armistice.mpc.route.FreeSpace;
import org.armistice.transport.Directive;

/**
 * Finds where a robot that must give way waits: off the winners' ways in and out and the paths of
 * moving obstacles, and as near as it can be to its own target.
 */
final class WaitingPlaces {
  private static final double WAY_STEP = 0.12;
  private static final double[] RETREATS = {0.05, 0.1, 0.15, 0.2, 0.27, 0.35, 0.5};
  private static final int RANDOM_TRIES = 150;

  /** Kept beyond the MPC's own margin, so that the winner passes without being slowed. */
  private static final double BERTH = 0.03;

  /** The way to the waiting place counts for less than the way on, since there is time for it. */
  private static final double WAY_THERE = 0.3;

  private static final double LOYALTY = 0.05;
  private static final double CROSSING = 0.5;

  private final Arm arm;
  private final GoalChooser chooser;
  private final Distance distance = new Distance();
  private final SplittableRandom random = new SplittableRandom(2);
  private List<JointVector> retreats = List.of();
  private Optional<JointVector> retreatsOf = Optional.empty();
  private Optional<JointVector> chosen = Optional.empty();

  WaitingPlaces(Arm arm, GoalChooser chooser) {
    this.arm = arm;
    this.chooser = chooser;
  }

  void forget() {
    chosen = Optional.empty();
  }

  JointVector choose(Surroundings around, Goal goal, List<Directive.Way> yieldsTo) {
    Situation situation = around.situation;
    JointVector here = situation.position();
    List<Posture> ways = new ArrayList<>();
    for (Directive.Way way : yieldsTo) {
      Body other = around.bodyOf(way.robot(), way.load());
      Polyline.sampled(way.postures(), WAY_STEP).forEach(q -> ways.add(other.at(q)));
    }
    Collections.reverse(ways);
    FreeSpace space = around.space(Surroundings.Robots.ALL, Optional.empty());
    double berth = around.room() + BERTH;

    List<JointVector> candidates = new ArrayList<>(retreatsFrom(around, goal.above()));
    candidates.addAll(Polyline.sampled(List.of(here, goal.above()), 0.1));
    chosen.ifPresent(candidates::add);
    ToDoubleFunction<JointVector> cost =
        q ->
            WAY_THERE * arm.moveTime(here, q)
                + arm.moveTime(q, goal.q())
                - (chosen.equals(Optional.of(q)) ? LOYALTY : 0);
    Optional<JointVector> best = best(candidates, cost, around, here, ways, berth, space);
    if (best.isEmpty()) {
      best =
          best(
              scattered(here),
              q -> arm.moveTime(here, q) + 0.2 * here.distanceTo(q),
              around,
              here,
              ways,
              berth,
              space);
    }
    chosen = best.or(() -> chosen).or(() -> Optional.of(situation.committed().endPosition()));
    return chosen.orElseThrow();
  }

  /** The cheapest free candidate. One that lies beyond the winners' ways costs more. */
  private Optional<JointVector> best(
      List<JointVector> candidates,
      ToDoubleFunction<JointVector> cost,
      Surroundings around,
      JointVector here,
      List<Posture> ways,
      double berth,
      FreeSpace space) {
    record Priced(JointVector q, double cost) {}

    Body body = around.body;
    boolean offTheWays = isOff(body.at(here), ways, 0.01);
    Optional<JointVector> best = Optional.empty();
    double least = Double.POSITIVE_INFINITY;
    for (Priced candidate :
        candidates.stream()
            .map(q -> new Priced(q, cost.applyAsDouble(q)))
            .sorted(Comparator.comparingDouble(Priced::cost))
            .toList()) {
      if (candidate.cost() >= least) {
        break;
      }
      if (isOff(body.at(candidate.q()), ways, berth)
          && around.traffic.shelters(candidate.q())
          && space.holds(candidate.q(), 1)) {
        boolean crosses =
            offTheWays
                && !Polyline.sampled(List.of(here, candidate.q()), 0.25).stream()
                    .allMatch(q -> isOff(body.at(q), ways, 0.01));
        double total = candidate.cost() + (crosses ? CROSSING : 0);
        best = total < least ? Optional.of(candidate.q()) : best;
        least = Math.min(least, total);
      }
    }
    return best;
  }

  private boolean isOff(Posture own, List<Posture> ways, double berth) {
    for (Posture other : ways) {
      if (Survey.gap(own, other, berth, distance) < berth) {
        return false;
      }
    }
    return true;
  }

  /** Postures with the tool drawn back from a target: towards the base, up and to either side. */
  private List<JointVector> retreatsFrom(Surroundings around, JointVector target) {
    if (!retreatsOf.equals(Optional.of(target))) {
      Vec3 point = chooser.toolPoint(target);
      Vec3 toBase = around.body.shoulder().minus(point);
      Vec3 back = new Vec3(toBase.x() + 1e-9, toBase.y(), 0).unit();
      Vec3 side = back.cross(Vec3.Z);
      List<JointVector> found = new ArrayList<>();
      for (Vec3 direction :
          List.of(
              back,
              back.plus(Vec3.Z),
              back.plus(side),
              back.minus(side),
              side,
              side.times(-1),
              Vec3.Z)) {
        for (double retreat : RETREATS) {
          chooser
              .nearest(chooser.shifted(target, direction.unit().times(retreat)), target)
              .filter(q -> q.distanceTo(target) < 3)
              .ifPresent(found::add);
        }
      }
      retreats = found;
      retreatsOf = Optional.of(target);
    }
    return retreats;
  }

  private List<JointVector> scattered(JointVector here) {
    List<JointVector> scattered = new ArrayList<>();
    for (int i = 1; i <= RANDOM_TRIES; i++) {
      double spread = 2.5 * i / RANDOM_TRIES;
      double[] q = here.toArray();
      for (int j = 0; j < Math.min(4, q.length); j++) {
        q[j] =
            Math.max(
                arm.lower(j) + 0.05,
                Math.min(arm.upper(j) - 0.05, q[j] + spread * (2 * random.nextDouble() - 1)));
      }
      scattered.add(JointVector.of(q));
    }
    return scattered;
  }
}
