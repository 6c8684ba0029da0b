package org.armistice.drivers;

import org.armistice.kinematics.JointVector;
import org.armistice.transport.Grip;
import org.armistice.transport.Plan;
import org.armistice.transport.PlanChain;

/** Reads off a real arm's plans what its gripper is to do, and how far a braking arm has got. */
final class PlanReader {
  private static final double STEP = 0.002;

  /** An arm whose joints are farther than this from a point of the path is not at that point. */
  private static final double ON_PATH = 0.02;

  /** Distances this close count as equal, as they are along a rest. */
  private static final double SAME = 1e-6;

  private PlanReader() {}

  /** A gripper acts as soon as the plan rests at a pick or a place. */
  static boolean holds(PlanChain plans, double time) {
    Plan plan = plans.at(time);
    return plan.grip()
        .filter(grip -> time >= plan.end())
        .map(grip -> grip.kind() == Grip.Kind.PICK)
        .orElse(plan.progress().load().isPresent());
  }

  /**
   * The plan time that an arm off its plan has reached, going on from one that is known.
   *
   * <p>An arm that leaves its grip point while it brakes has done that grip. The gripper does not
   * act meanwhile, so the search ends before the next grip. It also ends where the path turns away,
   * since the way back from a grip may be the way there.
   */
  static double reached(PlanChain plans, double known, JointVector position) {
    boolean holding = holds(plans, known);
    double best = known;
    double least = distance(plans, known, position);
    for (int step = 1; known + step * STEP <= plans.newest().end(); step++) {
      double time = known + step * STEP;
      double distance = distance(plans, time, position);
      if (distance > least + SAME || holds(plans, time) != holding) {
        break;
      } else if (distance < least - SAME) {
        best = time;
        least = distance;
      }
    }
    return least < ON_PATH ? best : known;
  }

  private static double distance(PlanChain plans, double time, JointVector position) {
    return plans.at(time).trajectory().position(time).distanceTo(position);
  }
}
