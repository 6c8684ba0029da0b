package org.armistice.cell;

import org.armistice.collision.Solid;
import org.armistice.kinematics.Vec3;

/**
 * Work that names no robot.
 *
 * @param pick the object's name
 * @param place where its centre goes
 */
public record Job(String pick, Vec3 place) {
  /** The object as it will rest, but for its yaw. */
  public Solid placed(Solid object) {
    return Whereabouts.movedTo(object, place);
  }

  /** Whether a robot can be given jobs: it has a tool, and a planner that finds its own way. */
  public static boolean suits(Robot robot) {
    return robot.arm().model().hasTool()
        && (robot.planner() == PlannerKind.MPC || robot.planner() == PlannerKind.FABRICS);
  }
}
