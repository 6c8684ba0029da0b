package org.armistice.app.simulation;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.armistice.cell.Cell;
import org.armistice.cell.PlannerKind;
import org.armistice.cell.Robot;
import org.armistice.cell.SimulationSettings;
import org.armistice.cell.Task;
import org.armistice.kinematics.Arm;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Vec3;
import org.armistice.transport.Message;
import org.armistice.transport.codec.Codec;
import org.armistice.transport.codec.MalformedException;

/**
 * Lets the JIT compile a daemon's hot code before the first real round, by simulating a few seconds
 * of one robot beside its nearest neighbour. The caller should silence the log meanwhile.
 */
public final class WarmUp {
  private static final double SECONDS = 10;
  private static final int HALL = 16;
  private static final Codec<Message> MESSAGES = new Codec<>(Message.class);

  private WarmUp() {}

  public static void rehearse(Cell cell, String robotName) {
    rehearse(cell, robotName, 2);
  }

  /** Without this, a simulated hall's first rounds would time the interpreter and not the gate. */
  public static void rehearseIfLarge(Cell cell) {
    if (cell.robots().size() >= HALL) {
      rehearse(cell, cell.robots().get(0).name(), HALL);
    }
  }

  private static void rehearse(Cell cell, String robotName, int robots) {
    Vec3 base = baseOf(cell.robot(robotName).orElseThrow());
    Stream<Robot> nearest =
        cell.robots().stream()
            .sorted(Comparator.comparingDouble(robot -> baseOf(robot).distanceTo(base)))
            .limit(robots);
    // A cell with a carry cannot do without any of its members.
    Stream<Robot> carrying =
        cell.robots().stream().filter(robot -> cell.carryOf(robot.name()).isPresent());
    List<Robot> cast = Stream.concat(nearest, carrying).distinct().map(WarmUp::busy).toList();
    Cell rehearsal =
        cell.with(cast, new SimulationSettings(SECONDS, 0, 0, 0, List.of()))
            .with(cell.obstacles(), cell.objects(), List.of());
    new Simulation(rehearsal, 0, (time, positions) -> {})
        .through((sender, addressee, message) -> Optional.of(throughCodec(message)))
        .run();
  }

  private static Vec3 baseOf(Robot robot) {
    Arm arm = robot.arm();
    return (arm.drive().isPresent() ? arm.worldFromTool(robot.home()) : arm.worldFromBase())
        .origin();
  }

  private static Message throughCodec(Message message) {
    try {
      return MESSAGES.decode(MESSAGES.encode(message));
    } catch (MalformedException failure) {
      throw new IllegalStateException("a message does not survive its own encoding", failure);
    }
  }

  /**
   * A robot that gets its work at run time still needs something to rehearse, unless it carries.
   */
  private static Robot busy(Robot robot) {
    JointVector home = robot.home();
    double middle = 0.5 * (robot.arm().lower(0) + robot.arm().upper(0));
    Task away =
        new Task.MoveJoints(home.with(0, home.get(0) + Math.copySign(0.5, middle - home.get(0))));
    return robot.tasks().isEmpty() && robot.planner() != PlannerKind.CARRY
        ? robot.withTasks(List.of(away, new Task.MoveJoints(home)))
        : robot;
  }
}
