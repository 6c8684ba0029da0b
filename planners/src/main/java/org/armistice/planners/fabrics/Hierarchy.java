package org.armistice.planners.fabrics;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.armistice.cell.Robot;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Vec3;
import org.armistice.mpc.Guide;
import org.armistice.transport.Directive;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Predicts deadlocks from a rollout, and resolves them by leader and follower: Bakker et al., eq.
 * 10 and Algorithm 2, as one robot sees them.
 *
 * <p>The robot nearer its goal leads, and ties go to the first name. The follower draws its hand
 * back from the leader's. Beyond the paper, if the leader is still held up after that, the follower
 * tries its home, and a place off the leader's whole way, in turn.
 */
final class Hierarchy {
  private static final Logger LOG = LoggerFactory.getLogger(Hierarchy.class);

  /** d_ee,c and t_d,min of Table I. */
  private static final double HANDS = 0.35;

  private static final double HOLD = 3;

  /** Arms this close, in metres, may hold each other up wherever their hands are. */
  private static final double TOUCHING = 0.08;

  private static final double RETREAT = 0.3;

  /**
   * Where arms cross, straight away from the leader's hand leads deeper in. So this leans to the
   * base.
   */
  private static final double TO_BASE = 1.5;

  /** The seconds after which a follower that is still in the way seeks a better place. */
  private static final double PATIENCE = 1.2;

  private record Episode(
      String leader, int leg, double since, double placedAt, int tries, JointVector place) {}

  private final String robot;
  private final JointVector home;
  private final double slow;
  private Optional<Episode> episode = Optional.empty();
  private boolean leads;
  private OptionalDouble firstDetection = OptionalDouble.empty();

  Hierarchy(Robot own, double slow) {
    robot = own.name();
    home = own.home();
    this.slow = slow;
  }

  /** The robot that this one makes room for. */
  Optional<String> leader() {
    return episode.map(Episode::leader);
  }

  /** Where it goes meanwhile. */
  Optional<JointVector> retreat() {
    return episode.map(Episode::place);
  }

  double weight() {
    return leads ? Attractor.LEADING : Attractor.USUAL;
  }

  OptionalDouble firstDetection() {
    return firstDetection;
  }

  /**
   * Judges a rollout that has been run, and tells whether the robot's goal or weight has changed.
   *
   * @param own the robot's stance as it would post it now
   */
  boolean judge(
      Actor self,
      Stance own,
      List<Cast.Neighbour> neighbours,
      Guide.Bearings bearings,
      double now) {
    Optional<JointVector> before = retreat();
    boolean led = leads;
    episode = episode.flatMap(open -> review(open, neighbours, bearings, now));
    leads = false;
    for (Cast.Neighbour other :
        neighbours.stream().sorted(Comparator.comparingDouble(Cast.Neighbour::gap)).toList()) {
      if (other.stance().isEmpty()) {
        continue;
      }
      Stance theirs = other.stance().get();
      boolean followsMe = theirs.follows().equals(Optional.of(robot));
      boolean deadlock =
          isSlow(self, own)
              && isSlow(other.actor(), theirs)
              && (self.hand.distanceTo(other.actor().hand) < HANDS || other.gap() < TOUCHING)
              && Math.min(own.toGo(), theirs.toGo()) < Double.POSITIVE_INFINITY;
      if (deadlock && firstDetection.isEmpty()) {
        firstDetection = OptionalDouble.of(now);
      }
      int order = Double.compare(own.toGo(), theirs.toGo());
      if (followsMe
          || (deadlock && (order == 0 ? robot.compareTo(other.actor().name) : order) < 0)) {
        leads = true;
      } else if (deadlock && episode.isEmpty() && own.toGo() > 0) {
        episode = Optional.of(giveWay(self, other, theirs, bearings, now));
      }
    }
    leads &= episode.isEmpty();
    return leads != led || !retreat().equals(before);
  }

  private boolean isSlow(Actor actor, Stance stance) {
    return stance.stuck() || actor.meanSpeed() < slow;
  }

  private Episode giveWay(
      Actor self, Cast.Neighbour leader, Stance theirs, Guide.Bearings bearings, double now) {
    LOG.atInfo()
        .addKeyValue("robot", robot)
        .addKeyValue("event", "deadlock")
        .log("deadlock ahead: {} leads, and {} draws back", leader.actor().name, robot);
    Vec3 away = self.hand.minus(leader.actor().hand);
    Vec3 back = level(self.fabric.arm.worldFromBase().origin().minus(self.hand));
    Vec3 offset = level(level(away).plus(back.times(TO_BASE))).times(RETREAT);
    JointVector place =
        bearings.shifted(offset).orElseGet(() -> offTheWay(leader, theirs, bearings));
    return new Episode(leader.actor().name, theirs.leg(), now, now, 0, place);
  }

  private static Vec3 level(Vec3 direction) {
    return new Vec3(direction.x() + 1e-9, direction.y(), 0).unit();
  }

  /** An episode ends when the leader has been to its goal, or is under way again after the hold. */
  private Optional<Episode> review(
      Episode open, List<Cast.Neighbour> neighbours, Guide.Bearings bearings, double now) {
    Optional<Cast.Neighbour> found =
        neighbours.stream()
            .filter(other -> other.actor().name.equals(open.leader()) && other.stance().isPresent())
            .findFirst();
    if (found.isEmpty()) {
      return Optional.empty();
    }
    Cast.Neighbour leader = found.get();
    Stance theirs = leader.stance().orElseThrow();
    boolean mutual =
        theirs.follows().equals(Optional.of(robot)) && robot.compareTo(open.leader()) < 0;
    boolean recovered =
        now - open.since() > HOLD && !isSlow(leader.actor(), theirs) && leader.gap() > 2 * TOUCHING;
    if (mutual
        || recovered
        || theirs.leg() != open.leg()
        || theirs.toGo() == Double.POSITIVE_INFINITY) {
      return Optional.empty();
    }
    boolean heldUp =
        theirs.stuck() || (theirs.attractor().isPresent() && isSlow(leader.actor(), theirs));
    if (!heldUp || now - open.placedAt() < PATIENCE * (1 + open.tries())) {
      return Optional.of(open);
    }
    JointVector place =
        open.tries() % 2 == 0 && open.place().distanceTo(home) > 0.5
            ? home
            : offTheWay(leader, theirs, bearings);
    return Optional.of(
        new Episode(open.leader(), open.leg(), open.since(), now, open.tries() + 1, place));
  }

  private static JointVector offTheWay(
      Cast.Neighbour leader, Stance theirs, Guide.Bearings bearings) {
    List<JointVector> way = List.of(leader.actor().start, theirs.goal());
    return bearings.waitingPlace(
        List.of(new Directive.Way(leader.actor().name, way, leader.prediction().load())));
  }
}
