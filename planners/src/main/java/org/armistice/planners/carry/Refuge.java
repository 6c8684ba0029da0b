package org.armistice.planners.carry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.armistice.agent.Situation;
import org.armistice.collision.Distance;
import org.armistice.collision.Fixture;
import org.armistice.collision.MovingObstacle;
import org.armistice.collision.Posture;
import org.armistice.collision.Solid;
import org.armistice.collision.Spacing;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.Vec3;

/**
 * Chooses where the group heads: its goal, or a place to wait while a moving obstacle or a robot
 * with right of way passes. It is the high-level planner that He et al. assume for T_d,trp.
 *
 * <p>Pushes at points of interest come too late for an obstacle that is faster than the group, and
 * never lead out of its path. Paths are known, so the group leaves them ahead of time. Every arm
 * runs this on the same inputs and keeps no state, so all choose alike. Places lie on a fixed
 * lattice, so a group that has reached one stays.
 */
final class Refuge {
  private static final double PITCH = 0.03;
  private static final int FARTHEST = 14;

  /** How many places are tried in a round with the arms, and not only with the object. */
  private static final int MOST_TRIED = 150;

  /**
   * What a place to wait keeps beyond the clearance, from moving obstacles and from others' ways.
   */
  private static final double MARGIN = 0.015;

  private static final double WAY_MARGIN = 0.045;

  /** The look-ahead covers a move of this length, plus the size of the largest obstacle. */
  private static final double ESCAPE = 0.15;

  private static final double LONGEST_LOOK = 30;

  /** A way must stay clear for this long after the group can be expected to have passed. */
  private static final double LINGER = 1.5;

  private final Formation formation;
  private final Solid object;
  private final double keep;
  private final Situation situation;
  private final List<MovingObstacle> moving;
  private final List<Fixture> standing;
  private final List<Posture> ways;
  private final double speed;
  private final List<Fixture> threats;

  /**
   * One round's choice.
   *
   * @param ways the postures that robots with right of way will pass
   * @param speed what the group surely makes good; it may be twice as fast
   */
  Refuge(
      Formation formation,
      Solid object,
      Spacing spacing,
      Situation situation,
      List<Fixture> standing,
      List<Posture> ways,
      double speed) {
    this.formation = formation;
    this.object = object;
    this.situation = situation;
    this.standing = standing;
    this.ways = ways;
    this.speed = speed;
    keep = spacing.clearance() + spacing.tolerance();
    moving = situation.scenery().moving();
    double size =
        moving.stream()
            .mapToDouble(each -> each.solid().shape().halfExtents().norm())
            .max()
            .orElse(0);
    threats = swept(0, Math.min(LONGEST_LOOK, LINGER + (ESCAPE + size) / speed), false);
  }

  /** The pose to head for, from the present one. */
  Pose choose(Pose here, Pose goal) {
    if ((threats.isEmpty() && ways.isEmpty())
        || ((!formation.moveTo(goal) || isSafe()) && isPassable(here.origin(), goal, false))) {
      return goal;
    }
    Optional<Pose> unpassable = Optional.empty();
    int tried = 0;
    for (Vec3 centre : places(here.origin(), goal.origin())) {
      Pose place = goal.withOrigin(centre);
      if (!clearsThreats(place)) {
        continue;
      } else if (tried++ == MOST_TRIED) {
        break;
      }
      if (formation.moveTo(place) && isSafe() && isFree()) {
        if (isPassable(here.origin(), place, true)) {
          return place;
        }
        unpassable = unpassable.or(() -> Optional.of(place));
      }
    }
    return unpassable.orElse(goal);
  }

  /** Whether a moving obstacle is, or will soon be, within a distance of the group at a pose. */
  boolean isNearTraffic(Pose here, double distance) {
    return !threats.isEmpty()
        && formation.moveTo(here)
        && !formation.clears(threats, keep + distance);
  }

  /** Lattice points on the 26 rays from the one nearest the object, the most convenient first. */
  private static List<Vec3> places(Vec3 here, Vec3 goal) {
    Vec3 off = here.minus(goal).times(1 / PITCH);
    Vec3 start = new Vec3(Math.rint(off.x()), Math.rint(off.y()), Math.rint(off.z()));
    List<Vec3> places = new ArrayList<>();
    for (int ray = 0; ray < 27; ray++) {
      int plane = ray / 3;
      int height = ray / 9;
      Vec3 direction = new Vec3(1 - ray % 3, 1 - plane % 3, 1 - height);
      for (int k = 1; k <= (direction.norm() == 0 ? 1 : FARTHEST / direction.norm()); k++) {
        places.add(goal.plus(start.plus(direction.times(k)).times(PITCH)));
      }
    }
    // The slope keeps rounding from deciding between places that mirror each other.
    Vec3 slope = new Vec3(0.002, 0.005, 0.02);
    places.sort(
        Comparator.comparingDouble(
            place -> place.distanceTo(here) + 0.5 * place.distanceTo(goal) - slope.dot(place)));
    return places;
  }

  private boolean clearsThreats(Pose place) {
    Solid there = new Solid(object.name(), object.shape(), place);
    return threats.stream()
        .allMatch(threat -> Distance.between(there, threat.solid()) >= keep + MARGIN);
  }

  private boolean isSafe() {
    return formation.clears(threats, keep + MARGIN)
        && formation.clearsRobots(ways, keep + WAY_MARGIN);
  }

  private boolean isFree() {
    return formation.clears(standing, keep) && formation.isSound(situation.scenery().tableHeight());
  }

  /**
   * Whether the straight way keeps clear of what moves. What stands still counts only for a place
   * to wait: on the way to the goal, the points of interest lead round it.
   */
  private boolean isPassable(Vec3 from, Pose to, boolean toWait) {
    double length = from.distanceTo(to.origin());
    for (int k = 1; k * PITCH < length; k++) {
      double along = k * PITCH;
      List<Fixture> passing = swept(along / (2 * speed), along / speed + LINGER, true);
      if (passing.isEmpty() && !toWait) {
        continue;
      }
      Vec3 centre = from.plus(to.origin().minus(from).times(along / length));
      boolean held = formation.moveTo(to.withOrigin(centre));
      if ((held && !formation.clears(passing, keep)) || (toWait && !(held && isFree()))) {
        return false;
      }
    }
    return true;
  }

  /** What the obstacles sweep between two times after the switch time. */
  private List<Fixture> swept(double after, double until, boolean onlyUnderWay) {
    double from = situation.switchTime() + after;
    double to = situation.switchTime() + until;
    return MovingObstacle.swept(
        moving.stream().filter(obstacle -> !onlyUnderWay || obstacle.travel(from, to) > 0).toList(),
        from,
        to);
  }
}
