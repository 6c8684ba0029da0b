package org.armistice.mpc;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.armistice.agent.Situation;
import org.armistice.cell.Task;
import org.armistice.collision.Face;
import org.armistice.collision.Load;
import org.armistice.collision.Solid;
import org.armistice.kinematics.Arm;
import org.armistice.kinematics.Chain;
import org.armistice.kinematics.InverseKinematics;
import org.armistice.kinematics.Joint;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.ToolTarget;
import org.armistice.kinematics.Vec3;
import org.armistice.mpc.route.FreeSpace;

/**
 * Finds the posture for a task: collision-free, and the quickest to reach and to leave for the next
 * task. It uses the free turn of the tool, and the spare joint of an arm that has one.
 */
final class GoalChooser {
  /** How far above a grip its approach starts, beyond the height of the load. */
  static final double HOVER = 0.025;

  private static final int LOOK_AHEAD = 6;
  private static final double TYPICAL_TASK = 2;
  private static final int TOOL_TURNS = 12;
  private static final int POLISH_STEPS = 40;

  /** A tight posture is worth this many seconds less than a roomy one. */
  private static final double TIGHTNESS = 0.3;

  /** One with no room for a margin, or for the lift, is taken only if there is no other. */
  private static final double CRAMPED = 100;

  private static final double STEEPNESS = 2;
  private static final double OVERHANG_A_SLOPE = 0.005;

  private final Arm arm;

  /** How far the tool's capsules reach beyond the tool point. */
  private final double overhang;

  private final double gripTime;
  private final InverseKinematics inverse;
  private final Chain chain;

  /** A goal, or what rules every posture out. */
  record Choice(Optional<Goal> goal, List<String> blockedBy) {
    static Choice blocked(List<String> culprits) {
      return new Choice(Optional.empty(), culprits);
    }
  }

  GoalChooser(Arm arm, double gripTime) {
    this.arm = arm;
    this.gripTime = gripTime;
    inverse = new InverseKinematics(arm);
    chain = new Chain(arm);
    overhang = arm.model().overhang();
  }

  /** How high a tool with this load travels above its grips. */
  double lift(Optional<Load> load) {
    return HOVER
        + Math.max(
            overhang + 0.01, load.map(held -> 2 * held.shape().halfExtents().z()).orElse(0.0));
  }

  /** How steeply the tool comes down. Fingers that reach past the tool point need a steeper way. */
  double steepness() {
    return STEEPNESS + overhang / OVERHANG_A_SLOPE;
  }

  /** The goal of the task so many after the present one, which is not a {@code wait}. */
  Choice choose(Surroundings around, int ahead, JointVector from) {
    Situation situation = around.situation;
    Task task = situation.task(ahead).orElseThrow();
    Optional<Vec3> setsDownAt =
        task instanceof Task.Place place ? Optional.of(place.xyz()) : Optional.empty();
    FreeSpace space = around.space(Surroundings.Robots.STUCK, setsDownAt);
    if (task instanceof Task.MoveJoints move) {
      return space.holds(move.joints(), 0)
          ? found(situation, ahead, move.joints(), move.joints(), setsDownAt)
          : Choice.blocked(space.culprits());
    }
    Optional<ToolTarget> point = toolTarget(situation, ahead);
    if (point.isEmpty()) {
      return Choice.blocked(List.of(task instanceof Task.Pick pick ? pick.object() : "no load"));
    }
    double lift = task instanceof Task.MoveTool ? 0 : lift(situation.progress().load());
    FreeSpace coarse = around.coarseSpace();
    ToDoubleFunction<JointVector> cost =
        q ->
            !space.holds(q, 0.05)
                ? Double.POSITIVE_INFINITY
                : time(from, q)
                    + (coarse.holds(q, 3) ? 0 : coarse.holds(q, 1) ? TIGHTNESS : CRAMPED)
                    + (lift == 0 || raised(q, lift).filter(up -> space.holds(up, 0)).isPresent()
                        ? 0
                        : CRAMPED)
                    + (lift == 0 || canDrawBack(q, space) ? 0 : 2 * CRAMPED)
                    + target(situation, ahead + 1, q)
                        .map(next -> time(q, next))
                        .orElse(TYPICAL_TASK * 2);
    return cheapest(point.get(), from, cost)
        .map(
            q ->
                found(situation, ahead, q, approach(task, point.get(), q, lift, space), setsDownAt))
        .orElseGet(
            () ->
                Choice.blocked(
                    space.culprits().isEmpty()
                        ? List.of(task instanceof Task.Pick pick ? pick.object() : "reach")
                        : space.culprits()));
  }

  /** The posture from which the last leg of a task starts. */
  private JointVector approach(
      Task task, ToolTarget target, JointVector q, double lift, FreeSpace space) {
    if (task instanceof Task.Pick && !target.isDown()) {
      return drawnBack(target, q).orElse(q);
    }
    return lift == 0
        ? q
        : raised(q, lift).filter(up -> space.holds(up, 0)).or(() -> raised(q, 0.003)).orElse(q);
  }

  /** How far before an object's side a tool begins its approach, and ends its retreat. */
  double standoff() {
    return lift(Optional.empty());
  }

  /** The posture near {@code q} with the tool drawn back from a grip by the standoff. */
  Optional<JointVector> drawnBack(ToolTarget grip, JointVector q) {
    return inverse
        .solve(grip.at(grip.position().minus(grip.along().inWorld().times(standoff()))), q)
        .filter(back -> back.distanceTo(q) < 1);
  }

  /** Whether the arm has room to come onto a side grip, and to leave it. */
  private boolean canDrawBack(JointVector q, FreeSpace space) {
    ToolTarget grip = shifted(q, Vec3.ZERO);
    // Raised, since a load would otherwise scrape on what it is to stand on.
    return Math.abs(grip.along().inWorld().z()) > 0.9
        || drawnBack(grip, q)
            .flatMap(back -> raised(back, HOVER))
            .filter(back -> space.holds(back, 0.3))
            .isPresent();
  }

  /** Among equally quick moves, the shorter. */
  private double time(JointVector from, JointVector to) {
    return arm.moveTime(from, to) + 0.05 * from.distanceTo(to);
  }

  private Optional<JointVector> cheapest(
      ToolTarget point, JointVector from, ToDoubleFunction<JointVector> cost) {
    Cheapest best = new Cheapest(cost);
    Optional<JointVector> nearest = nearest(point, from);
    nearest.ifPresent(best::offer);
    nearest.ifPresent(q -> offerOtherWayRound(q, from, best));
    if (nearest.isPresent() && !best.isRoomy()) {
      offerToolTurns(point, nearest.get(), best);
    }
    if (!best.isRoomy()) {

      List<JointVector> others = inverse.solutions(point, from);
      others.forEach(best::offer);
      others.stream().takeWhile(q -> !best.isRoomy()).forEach(q -> offerToolTurns(point, q, best));
    }
    SplittableRandom random = new SplittableRandom(1);
    for (int step = 0; step < POLISH_STEPS && arm.joints() > 6 && best.q.isPresent(); step++) {
      double[] seed = best.q.get().toArray();
      double spread = 0.8 * (1 - (double) step / POLISH_STEPS);
      Arrays.setAll(seed, j -> seed[j] + spread * (2 * random.nextDouble() - 1));
      seed[seed.length - 1] =
          step % 2 == 0 ? best.q.get().get(seed.length - 1) : seed[seed.length - 1];
      inverse.solve(point, JointVector.of(seed)).ifPresent(best::offer);
    }
    return best.q;
  }

  private void offerOtherWayRound(JointVector q, JointVector from, Cheapest best) {
    double turned = q.get(0) - Math.copySign(2 * Math.PI, q.get(0) - from.get(0));
    if (arm.model().joints().get(0).kind() == Joint.Kind.REVOLUTE
        && turned > arm.lower(0) + 0.01
        && turned < arm.upper(0) - 0.01) {
      best.offer(q.with(0, turned));
    }
  }

  private void offerToolTurns(ToolTarget point, JointVector q, Cheapest best) {
    int last = q.size() - 1;
    for (int turn = -TOOL_TURNS / 2; turn < TOOL_TURNS / 2; turn++) {
      inverse
          .solve(point, q.with(last, q.get(last) + turn * 2 * Math.PI / TOOL_TURNS))
          .ifPresent(best::offer);
    }
  }

  private static final class Cheapest {
    private final ToDoubleFunction<JointVector> cost;
    private double least = Double.POSITIVE_INFINITY;
    private Optional<JointVector> q = Optional.empty();

    Cheapest(ToDoubleFunction<JointVector> cost) {
      this.cost = cost;
    }

    boolean isRoomy() {
      return least < CRAMPED;
    }

    void offer(JointVector candidate) {
      double value = cost.applyAsDouble(candidate);
      if (value < least) {
        least = value;
        q = Optional.of(candidate);
      }
    }
  }

  /** The solution that keeps the arm's shape: its first joint is turned to face the point first. */
  Optional<JointVector> nearest(ToolTarget point, JointVector from) {
    chain.update(from.toArray());
    Pose first = Pose.at(chain.frames(), Pose.SIZE).inverse();
    Vec3 now = first.apply(chain.worldFromTool().origin());
    Vec3 wanted = first.apply(point.position());
    boolean turns = arm.model().joints().get(0).kind() == Joint.Kind.REVOLUTE;
    double angle =
        from.get(0)
            + (turns
                ? Math.atan2(now.cross(wanted).z(), now.x() * wanted.x() + now.y() * wanted.y())
                : 0);
    double wrapped =
        angle
            - 2 * Math.PI * (angle > arm.upper(0) + 0.5 ? 1 : angle < arm.lower(0) - 0.5 ? -1 : 0);
    return inverse.solve(point, from.with(0, wrapped));
  }

  /** The same posture with the tool higher. */
  Optional<JointVector> raised(JointVector q, double by) {
    return inverse.solve(shifted(q, new Vec3(0, 0, by)), q).filter(up -> up.distanceTo(q) < 1);
  }

  /** The target that has the tool pointing as it does in a posture, at an offset from there. */
  ToolTarget shifted(JointVector q, Vec3 offset) {
    Pose tool = toolPose(q);
    return ToolTarget.pointing(tool.origin().plus(offset), tool.zAxis());
  }

  Vec3 toolPoint(JointVector q) {
    return toolPose(q).origin();
  }

  Pose toolPose(JointVector q) {
    chain.update(q.toArray());
    return chain.worldFromTool();
  }

  private Choice found(
      Situation situation, int ahead, JointVector q, JointVector above, Optional<Vec3> setsDownAt) {
    double work =
        TYPICAL_TASK
            * Math.max(
                0,
                situation.tasks().size()
                    - situation.progress().tasksDone()
                    - ahead
                    - 1
                    - LOOK_AHEAD);
    JointVector onward = q;
    JointVector at = q;
    for (int later = ahead + 1;
        later <= ahead + LOOK_AHEAD && situation.task(later).isPresent();
        later++) {
      JointVector next = target(situation, later, at).orElse(at);
      work +=
          arm.moveTime(at, next)
              + (situation.task(later).get() instanceof Task.Wait wait ? wait.seconds() : gripTime);
      onward = onward.equals(q) ? next : onward;
      at = next;
    }
    boolean sideways =
        situation.task(ahead).orElseThrow() instanceof Task.Pick pick
            && situation
                .object(pick.object())
                .filter(object -> object.face() != Face.TOP)
                .isPresent();
    return new Choice(
        Optional.of(new Goal(q, above, onward, setsDownAt, work, sideways)), List.of());
  }

  /** A quick estimate of a later task's target, without regard to collisions. */
  private Optional<JointVector> target(Situation situation, int ahead, JointVector from) {
    Optional<Task> task = situation.task(ahead);
    if (task.isPresent() && task.get() instanceof Task.MoveJoints move) {
      return Optional.of(move.joints());
    }
    return toolTarget(situation, ahead).flatMap(point -> nearest(point, from));
  }

  /** Where a task puts the tool, if it does and the object's place is known. */
  static Optional<ToolTarget> toolTarget(Situation situation, int ahead) {
    Task task = situation.task(ahead).orElse(new Task.Wait(0));
    if (task instanceof Task.MoveTool move) {
      return Optional.of(move.target());
    } else if (task instanceof Task.Pick pick) {
      return situation.object(pick.object()).map(Solid::grip);
    } else if (task instanceof Task.Place place) {
      for (int before = ahead - 1; before >= 0; before--) {
        if (situation.task(before).orElseThrow() instanceof Task.Pick pick) {
          return situation
              .object(pick.object())
              .map(object -> object.at(object.worldFromSolid().withOrigin(place.xyz())).grip());
        }
      }
      return situation.progress().load().map(load -> load.placing(place.xyz(), place.yaw()));
    }
    return Optional.empty();
  }
}
