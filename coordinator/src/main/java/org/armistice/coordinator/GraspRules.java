package org.armistice.coordinator;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.armistice.cell.Carry;
import org.armistice.kinematics.Chain;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.Trajectory;
import org.armistice.kinematics.Vec3;
import org.armistice.transport.Plan;

/**
 * What the plans of a carrying group must satisfy together: the grasps hold if all switch, and part
 * by at most the cell's mismatch if only some do.
 *
 * <p>Each robot's joints put the object somewhere. The drift of two robots is how far apart they
 * put either's tool point, or their twist at {@link Carry#LEVER}. It is the norm of a function with
 * a bounded second derivative M, so between samples h apart it exceeds theirs by at most M h² / 8.
 */
final class GraspRules {
  /** Samples lie so close that this covers what happens between them. */
  private static final double BETWEEN_SAMPLES = 2e-5;

  private static final int MOST_SAMPLES = 4000;

  private final double mismatch;
  private final List<Holder> holders;

  private record Holder(
      Chain chain, Pose toolFromObject, Vec3 toolPoint, double reach, String name) {}

  /** The greatest drift, and that at the end. */
  private record Drift(double greatest, double last) {}

  GraspRules(Carry carry, List<Member> members) {
    mismatch = carry.mismatch();
    holders = members.stream().map(GraspRules::holder).toList();
  }

  private static Holder holder(Member member) {
    Pose toolFromObject = member.robot.load().orElseThrow().toolFromLoad();
    Vec3 toolPoint = toolFromObject.inverse().origin();
    return new Holder(
        new Chain(member.robot.arm()), toolFromObject, toolPoint, member.reach, member.name());
  }

  /**
   * The first rule that the group's next plans break.
   *
   * @param committed each member's plan so far, in the group's order
   * @param next each member's plan from {@code start} on; the same one if it keeps it
   */
  Optional<String> broken(List<Plan> committed, List<Plan> next, double start) {
    for (int a = 0; a < holders.size(); a++) {
      for (int b = a + 1; b < holders.size(); b++) {
        Drift before = drift(a, committed.get(a), b, committed.get(b), start);
        Drift after = drift(a, next.get(a), b, next.get(b), start);
        // Grasps that a fault has parted may only come together again.
        boolean mends =
            before.last() > Carry.DRIFT
                && after.last() < before.last()
                && after.greatest() <= before.greatest() + Carry.DRIFT / 2;
        if (!(after.greatest() <= Carry.DRIFT) && !mends) {
          return Optional.of(describe(a, b, "would part", after.greatest(), Carry.DRIFT));
        }
        double split =
            Math.max(
                drift(a, next.get(a), b, committed.get(b), start).greatest(),
                drift(a, committed.get(a), b, next.get(b), start).greatest());
        if (!(split <= Math.max(mismatch, mends ? before.greatest() + Carry.DRIFT / 2 : 0))) {
          return Optional.of(describe(a, b, "would, if only one switched, part", split, mismatch));
        }
      }
    }
    return Optional.empty();
  }

  private String describe(int a, int b, String verb, double drift, double allowed) {
    return String.format(
        Locale.ROOT,
        "the grasps of %s and %s %s by %.1f mm, and may by %.1f mm",
        holders.get(a).name(),
        holders.get(b).name(),
        verb,
        1000 * drift,
        1000 * allowed);
  }

  private Drift drift(int indexA, Plan planA, int indexB, Plan planB, double start) {
    Holder a = holders.get(indexA);
    Holder b = holders.get(indexB);
    double duration = Math.max(0, Math.max(planA.end(), planB.end()) - start);
    double bend = bend(a, planA.trajectory()) + bend(b, planB.trajectory());
    int steps =
        (int)
            Math.min(
                MOST_SAMPLES, Math.ceil(duration * Math.sqrt(bend / (8 * BETWEEN_SAMPLES))) + 1);
    double step = duration / steps;
    double greatest = 0;
    double last = 0;
    double travel = 0;
    Pose previous = object(a, planA, start);
    Pose previousB = object(b, planB, start);
    for (int k = 0; k <= steps; k++) {
      Pose byA = object(a, planA, start + k * step);
      Pose byB = object(b, planB, start + k * step);
      last = apart(byA, byB, a, b);
      greatest = Math.max(greatest, last);
      travel = Math.max(travel, Math.max(apart(byA, previous, a, b), apart(byB, previousB, a, b)));
      previous = byA;
      previousB = byB;
    }
    // One robot may run ahead of the other by the sum of their clocks' errors.
    double speed = duration == 0 ? 0 : travel / step + bend * step / 2;
    double clocks = speed * (planA.clockError() + planB.clockError());
    return new Drift(greatest + bend * step * step / 8 + clocks, last);
  }

  /** No point within reach R of the joints accelerates by more than R (Σ|q̈| + 2 (Σ|q̇|)²). */
  private static double bend(Holder holder, Trajectory motion) {
    double greatest = 0;
    for (int k = 0; k < motion.intervals(); k++) {
      double speed = 0;
      double acceleration = 0;
      for (int j = 0; j < motion.joints(); j++) {
        speed += Math.max(Math.abs(motion.knotSpeed(k, j)), Math.abs(motion.knotSpeed(k + 1, j)));
        acceleration += Math.abs(motion.acceleration(k, j));
      }
      greatest = Math.max(greatest, acceleration + 2 * speed * speed);
    }
    return Math.max(1, holder.reach()) * greatest;
  }

  private static Pose object(Holder holder, Plan plan, double time) {
    holder.chain().update(plan.trajectory().position(time).toArray());
    return holder.chain().worldFromTool().times(holder.toolFromObject());
  }

  private static double apart(Pose first, Pose second, Holder a, Holder b) {
    double atA = first.apply(a.toolPoint()).distanceTo(second.apply(a.toolPoint()));
    double atB = first.apply(b.toolPoint()).distanceTo(second.apply(b.toolPoint()));
    return Math.max(Math.max(atA, atB), Carry.LEVER * first.turnTo(second).norm());
  }
}
