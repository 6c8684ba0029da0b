package org.armistice.coordinator;

import java.util.Optional;
import org.armistice.kinematics.Arm;
import org.armistice.kinematics.Trajectory;
import org.armistice.transport.Plan;

/** What a plan must satisfy by itself and towards its parent, before any geometry. */
final class PlanRules {
  private static final double JOIN_TOLERANCE = 1e-6;
  private static final double LIMIT_TOLERANCE = 1e-6;
  private static final double LONGEST_PLAN = 60;
  private static final double WORST_CLOCK = 5;

  private PlanRules() {}

  /** What is wrong with the plan's size or timing. Even a cell without a gate refuses that. */
  static Optional<String> malformed(Plan plan, Arm arm, double time) {
    if (plan.trajectory().joints() != arm.joints()) {
      return Optional.of("it has " + plan.trajectory().joints() + " joints");
    }
    boolean bounded =
        plan.end() - time <= LONGEST_PLAN
            && plan.end() - plan.start() <= LONGEST_PLAN
            && plan.clockError() >= 0
            && plan.clockError() <= WORST_CLOCK;
    return bounded
        ? Optional.empty()
        : Optional.of("it lasts too long, or its clock is too uncertain");
  }

  /** The first rule that the plan breaks. */
  static Optional<String> broken(Plan plan, Plan parent, Arm arm, double gripTime) {
    Trajectory motion = plan.trajectory();
    double start = plan.start();
    if (start <= parent.start()
        || motion.position(start).distanceTo(parent.trajectory().position(start)) > JOIN_TOLERANCE
        || motion.speed(start).distanceTo(parent.trajectory().speed(start)) > JOIN_TOLERANCE) {
      return Optional.of("it does not join its parent");
    } else if (!motion.endsAtRest()) {
      return Optional.of("it does not end at rest");
    } else if (!plan.progress().load().equals(parent.progress().load())
        && (parent.grip().isEmpty() || start + JOIN_TOLERANCE < parent.end() + gripTime)) {
      return Optional.of("its load changes without a grip");
    }
    for (int joint = 0; joint < arm.joints(); joint++) {
      for (int k = 0; k < motion.intervals(); k++) {
        Optional<String> limit = brokenLimit(motion, k, joint, arm);
        if (limit.isPresent()) {
          return Optional.of("joint " + (joint + 1) + " exceeds its " + limit.get());
        }
      }
    }
    return arm.drive().flatMap(drive -> RollingRules.broken(motion, drive));
  }

  private static Optional<String> brokenLimit(Trajectory motion, int interval, int joint, Arm arm) {
    double u = motion.acceleration(interval, joint);
    double before = motion.knotSpeed(interval, joint);
    double after = motion.knotSpeed(interval + 1, joint);
    double end = motion.knotPosition(interval + 1, joint);
    // A joint that reverses within the interval goes farthest where it turns.
    double turn =
        before * after < 0 ? motion.knotPosition(interval, joint) - before * before / (2 * u) : end;
    if (Math.abs(u) > arm.acceleration().get(joint) + LIMIT_TOLERANCE) {
      return Optional.of("acceleration limit");
    } else if (Math.abs(after) > arm.velocity().get(joint) + LIMIT_TOLERANCE) {
      return Optional.of("speed limit");
    } else if (Math.min(end, turn) < arm.lower(joint) - LIMIT_TOLERANCE
        || Math.max(end, turn) > arm.upper(joint) + LIMIT_TOLERANCE) {
      return Optional.of("range");
    }
    return Optional.empty();
  }
}
