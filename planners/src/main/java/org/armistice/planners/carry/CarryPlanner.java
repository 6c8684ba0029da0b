package org.armistice.planners.carry;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.armistice.agent.Planner;
import org.armistice.agent.Situation;
import org.armistice.cell.Carry;
import org.armistice.cell.Cell;
import org.armistice.cell.Robot;
import org.armistice.cell.Task;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.Trajectory;
import org.armistice.kinematics.Vec3;
import org.armistice.transport.Directive;
import org.armistice.transport.Intent;
import org.armistice.transport.Note;

/**
 * One arm of a group that carries an object: He, Wu and Liu, "An Optimisation-Based Distributed
 * Cooperative Control for Multi-Robot Manipulation with Obstacle Avoidance".
 *
 * <p>Each round it works out the pose that it wishes for the object and posts it, adopts the mean
 * of the wishes of the round before, works out its best posture for that pose, and proposes one
 * small step there.
 */
public final class CarryPlanner implements Planner {
  /**
   * The transport reference lies at most this far ahead, so that a straight step follows its way.
   */
  private static final double CARROT = 0.1;

  /** Less than this is no reason to move: metres for the object, radians for the posture. */
  private static final double STILL = 1e-4;

  private static final double STILL_POSTURE = 0.02;

  /** Grasps that are farther apart than this are brought together before anything else. */
  private static final double APART = 0.25 * Carry.DRIFT;

  private final Carry carry;
  private final Robot robot;
  private final List<Robot> members;
  private final Pose first;
  private final double period;
  private final Grasp grasp;
  private final Vicinity vicinity;
  private final PointsOfInterest points;
  private final Stages stages;
  private final Strides strides;
  private final Formation formation;
  private final StallWatch stall = new StallWatch();
  private LocalCost cost = new LocalCost(0, 0, 0);

  /** The share of its usual stride that the arm offers. It shrinks while steps fail. */
  private double daring = 1;

  public CarryPlanner(Cell cell, String robotName) {

    carry = cell.carryOf(robotName).orElseThrow();
    robot = cell.robot(robotName).orElseThrow();
    members = carry.robots().stream().map(name -> cell.robot(name).orElseThrow()).toList();
    first = carry.object().worldFromSolid();
    grasp = new Grasp(robot);
    formation = new Formation(members);
    vicinity = new Vicinity(cell, robot);
    points = new PointsOfInterest(vicinity.body, vicinity.spacing, carry.reaction());
    boolean byPose = carry.manipulability() == Carry.Manipulability.HOME;
    stages = new Stages(grasp, points, Optional.of(robot.home()).filter(home -> byPose));
    double lever = Carry.LEVER;
    for (Robot member : members) {
      lever = Math.max(lever, member.load().orElseThrow().toolFromLoad().origin().norm());
    }
    period = cell.mpc().roundPeriod();
    strides = new Strides(grasp, period, lever, carry.mismatch());
  }

  @Override
  public Advice plan(Situation situation) {
    Group group = Group.of(members, situation);
    Optional<Wish> agreement = group.agreement();
    JointVector end = situation.committed().endPosition();
    Pose here = grasp.worldFromObject(end);
    Pose goal =
        goalOf(
            situation.tasks(), agreement.map(Wish::task).orElse(situation.progress().tasksDone()));
    // In whole rounds, so that a member which was asked again reckons like the rest.
    double lead = period * Math.ceil(situation.lead() / period - 0.01);
    double speed = agreement.map(Wish::stride).orElse(carry.mismatch()) / Math.max(period, lead);

    formation.startFrom(group.ends());
    Refuge refuge = vicinity.refuge(situation, formation, speed);
    Pose destination = refuge.choose(here, goal);
    double toGo = here.origin().distanceTo(destination.origin());
    Vec3 ahead = destination.origin().minus(here.origin()).times(Math.min(1, CARROT / toGo));
    Pose reference = destination.withOrigin(here.origin().plus(ahead));
    points.surround(vicinity.around(situation, postureFor(end, destination), toGo));

    Stages.Result own = stages.wish(end, reference);
    List<String> pressing = points.pressing();
    Wish wish = wishFor(situation, own.worldFromObject(), reference);
    Stages.Result settled = own;
    Optional<Trajectory> motion = Optional.empty();
    if (!carry.negotiation()) {
      motion = step(situation, own.worldFromObject(), own.q(), wish.stride());
    } else if (agreement.isPresent()) {
      Optional<Pose> meeting = meetingPose();
      Pose agreed = meeting.orElse(agreement.get().pose(first));
      settled = stages.comply(end, reference, agreed);
      if (meeting.isEmpty() || group.atRest()) {
        motion = step(situation, agreed, settled.q(), agreement.get().stride());
      }
    }
    cost = settled.cost();

    double left = strides.length(here, goal);
    List<String> blockedBy = List.of();
    boolean givesWay =
        !destination.equals(goal) || refuge.isNearTraffic(here, carry.reaction() + Carry.DRIFT);
    if (stall.isStuck(situation, goal, givesWay ? 0 : left)) {
      blockedBy = culprits(group, pressing);
    }
    Intent intent =
        intent(situation, postureFor(end, goal).orElse(own.q()), left, speed, blockedBy);
    return new Advice(motion, intent.posting(Note.of(Wish.CODEC, wish)), cost.total());
  }

  /** The local cost of what the arm settled on in the last round. */
  public LocalCost cost() {
    return cost;
  }

  /** The target of a task. A group that waits, or is done, belongs at its last target. */
  private Pose goalOf(List<Task> tasks, int task) {
    for (int i = Math.min(task, tasks.size() - 1); i >= 0; i--) {
      if (tasks.get(i) instanceof Task.MoveLoad move) {
        return move.worldFromObject();
      }
    }
    return first;
  }

  private Optional<JointVector> postureFor(JointVector from, Pose worldFromObject) {
    double[] q = from.toArray();
    return grasp.reach(q, worldFromObject) ? Optional.of(JointVector.of(q)) : Optional.empty();
  }

  private Wish wishFor(Situation situation, Pose wished, Pose reference) {
    double caution = 1 << Math.min(2, situation.rejections() / 3);
    return new Wish(
        wished.origin(),
        first.turnTo(wished),
        strides.length(wished, reference),
        daring * strides.allowed(situation, wished) / caution,
        situation.progress().tasksDone());
  }

  /** The middle between the members' views of the object, if a fault has left them apart. */
  private Optional<Pose> meetingPose() {
    List<Pose> views = formation.views();
    if (views.stream().allMatch(view -> strides.length(view, views.get(0)) <= APART)) {
      return Optional.empty();
    }
    List<Wish> alike =
        views.stream().map(view -> new Wish(view.origin(), first.turnTo(view), 0, 0, 0)).toList();
    return Optional.of(Wish.agreed(alike).pose(first));
  }

  private Optional<Trajectory> step(
      Situation situation, Pose to, JointVector posture, double stride) {
    JointVector end = situation.committed().endPosition();
    boolean there = strides.length(grasp.worldFromObject(end), to) < STILL;
    if (situation.directive().kind() == Directive.Kind.PAUSE
        || (there && posture.distanceTo(end) < STILL_POSTURE)) {
      return Optional.empty();
    }
    Optional<Trajectory> motion = strides.towards(situation, to, posture, stride);
    daring = motion.isPresent() ? Math.min(1, 1.25 * daring) : Math.max(1.0 / 16, daring / 2);
    return motion;
  }

  /** An absent member, or what pushes this arm, or else the member that departs the most. */
  private List<String> culprits(Group group, List<String> pressing) {
    if (group.agreement().isEmpty() || !pressing.isEmpty()) {
      return group.absent().isEmpty() ? pressing : group.absent();
    }
    Wish farthest = Collections.max(group.wishes(), Comparator.comparingDouble(Wish::departure));
    String member = carry.robots().get(group.wishes().indexOf(farthest));
    return List.of(member.equals(robot.name()) ? "the reach of " + member : member);
  }

  private Intent intent(
      Situation situation, JointVector target, double left, double speed, List<String> blockedBy) {
    Intent.Stance stance = Intent.Stance.IDLE;
    if (!blockedBy.isEmpty()) {
      stance = Intent.Stance.BLOCKED;
    } else if (situation.task(0).orElse(null) instanceof Task.MoveLoad) {
      stance = Intent.Stance.TRAVELLING;
    }
    double arrival = left < Carry.DRIFT ? 0 : left / (2 * Math.max(speed, 1e-3));
    return new Intent(
        situation.progress().tasksDone(),
        stance,
        List.of(situation.position(), target),
        target,
        arrival,
        arrival,
        false,
        blockedBy);
  }
}
