package org.armistice.drivers;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.armistice.cell.Cell;
import org.armistice.cell.Robot;
import org.armistice.kinematics.JointVector;
import org.armistice.transport.Message;
import org.armistice.transport.Plan;
import org.armistice.transport.PlanChain;

/**
 * One robot of the plant, simulated or real: it takes plans or refuses them, and says where the
 * robot is. Times are on the plant's clock, but for the plan time, which is a cell time.
 */
public interface Driver {
  /** Hears from the hardware, and answers it. */
  default void exchange(double now) {}

  /** Lets simulated time pass. Call it before anything else that happens at {@code now}. */
  void advance(double now);

  /** When the driver next needs a call, or its mode may change by itself. */
  double nextChange(double now);

  /** Whether the robot's position and plans are known, so that an agent can take charge. */
  default boolean isKnown() {
    return true;
  }

  /** The plan that is running, and those committed after it. */
  PlanChain chain();

  /** How far along its plans the robot is known to have got. */
  double planTime(double now);

  JointVector position(double now);

  Message.Telemetry.Mode mode(double now);

  /** Whether the trace may end. */
  boolean isAtRest(double now);

  /** The robot must brake if it still has to move after this time. */
  void clearUntil(double time, double now);

  /**
   * Takes a plan or refuses it, at once or in a later call.
   *
   * @param offset the plant's clock less the cell's
   * @param answer gets the reason for a refusal, or nothing if the plan is taken
   */
  void offer(Plan plan, double offset, double now, Consumer<Optional<String>> answer);

  /**
   * Drops the newest plan if it has this number and has not begun, so that its parent goes on. Only
   * a carrying group asks for that.
   *
   * @param done runs once the plan is dropped, at once or in a later call; never if it is too late
   */
  void withdraw(long plan, double now, Runnable done);

  /** Stops the robot, and keeps it from moving. */
  void halt(double now);

  /** Lets a halted robot take plans again. */
  void release();

  /** Lets go of the hardware, which comes to rest by itself. */
  default void close(double now) {}

  /** The cell's kind of simulated robot, at its home. The seed draws model errors and noise. */
  static Driver simulated(Cell cell, Robot robot, long seed) {
    return cell.simulation()
        .rigidBody()
        .<Driver>map(
            physics ->
                new RigidBodyDriver(
                    robot,
                    cell.safety(),
                    physics,
                    new SplittableRandom(31 * seed + robot.name().hashCode())))
        .orElseGet(() -> new PlanFollower(robot.home(), cell.safety()));
  }
}
