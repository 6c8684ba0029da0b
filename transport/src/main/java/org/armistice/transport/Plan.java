package org.armistice.transport;

import java.util.Optional;
import org.armistice.kinematics.Trajectory;

/**
 * A motion that ends at rest and then holds still for ever, with what it means for the tasks.
 *
 * <p>Its times are cell times, and it takes over from its parent at its start, the switch time.
 *
 * @param number rises with each plan of a robot, across restarts too
 * @param parent the number of the plan that it branches from, or {@link #MEASURED}
 * @param progress the robot's tasks and load at the switch time
 * @param grip the pick or place that happens if the robot stays at the plan's end
 * @param clockError the most that the robot's clock is off the cell's while it runs this plan
 */
public record Plan(
    long number,
    long parent,
    Trajectory trajectory,
    Progress progress,
    Optional<Grip> grip,
    double clockError) {

  /** The parent of a plan that only states where a robot was found standing. */
  public static final long MEASURED = -1;

  public double start() {
    return trajectory.start();
  }

  public double end() {
    return trajectory.end();
  }
}
