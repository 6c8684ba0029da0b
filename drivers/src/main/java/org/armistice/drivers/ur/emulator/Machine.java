package org.armistice.drivers.ur.emulator;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.armistice.cell.Robot;
import org.armistice.drivers.ur.Rtde;
import org.armistice.kinematics.Arm;
import org.armistice.kinematics.Chain;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.Vec3;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * An emulated controller's arm, registers and program, one control cycle at a time.
 *
 * <p>The arm follows {@code servoj} with a first-order lag of its look-ahead time, and the speed
 * slider stretches each {@code servoj}. Both are assumptions, not measurements.
 */
final class Machine {
  static final int REGISTERS = 48;

  private static final Logger LOG = LoggerFactory.getLogger(Machine.class);

  final double[] floatsIn = new double[REGISTERS];
  final double[] integersIn = new double[REGISTERS];
  final double[] floatsOut = new double[REGISTERS];
  final double period;
  long digitalOutputs;
  double slider = 1;
  int safetyStatus = Rtde.NORMAL;
  int runtimeState = Rtde.STOPPED;
  long cycles;
  JointVector position;
  JointVector lastPosition;
  JointVector setPoint;

  private final Robot robot;
  private final Chain chain;
  private Optional<Program> program = Optional.empty();
  private JointVector target;
  private double lag;

  /** The share of the running {@code servoj} that is still to do. */
  private double left;

  Machine(Robot robot, double period) {
    this.robot = robot;
    this.period = period;
    Arm arm = robot.arm();
    chain =
        new Chain(
            new Arm(
                arm.model(), Pose.rotation(Vec3.Z, Math.PI), arm.velocity(), arm.acceleration()));
    position = robot.home();
    lastPosition = position;
    setPoint = position;
    target = position;
  }

  /** Replaces the program, unless the arm is in a stop. */
  void load(List<String> lines) {
    if (safetyStatus == Rtde.NORMAL) {
      try {
        program = Optional.of(new Program(lines, this::call));
        runtimeState = Rtde.PLAYING;
        left = 0;
      } catch (IllegalArgumentException mistake) {
        fail(mistake);
      }
    }
  }

  double scaling() {
    return runtimeState == Rtde.PLAYING ? 1 : 0;
  }

  void cycle() {
    cycles++;
    for (double share = slider; share > 0 && runtimeState == Rtde.PLAYING; ) {
      if (left == 0) {
        runProgram();
      } else {
        double done = Math.min(share, left);
        setPoint = setPoint.towards(target, done / left);
        share -= done;
        left -= done;
      }
    }
    lastPosition = position;
    position = position.towards(setPoint, period / (period + lag));
  }

  private void runProgram() {
    try {
      if (!program.orElseThrow().runUntil(() -> left > 0)) {
        runtimeState = Rtde.STOPPED;
      }
    } catch (IllegalArgumentException mistake) {
      fail(mistake);
    }
  }

  private void fail(IllegalArgumentException mistake) {
    LOG.warn("the emulator of {} cannot run its script: {}", robot.name(), mistake.getMessage());
    runtimeState = Rtde.STOPPED;
  }

  private Object call(String function, List<Object> arguments) {
    return switch (function + "/" + arguments.size()) {
      case "get_steptime/0" -> period;
      case "get_actual_joint_positions/0" -> position.toArray();
      case "get_target_joint_positions/0" -> setPoint.toArray();
      case "get_forward_kin/2" -> flange(joints(arguments.get(0)));
      case "read_input_float_register/1" -> floatsIn[Expression.index(arguments.get(0), REGISTERS)];
      case "read_input_integer_register/1" ->
          integersIn[Expression.index(arguments.get(0), REGISTERS)];
      case "write_output_float_register/2" -> {
        floatsOut[Expression.index(arguments.get(0), REGISTERS)] =
            Expression.as(Double.class, arguments.get(1));
        yield true;
      }
      case "servoj/4" ->
          servo(joints(arguments.get(0)), Expression.as(Double.class, arguments.get(2)));
      case "stopj/1" -> true;
      default -> throw new IllegalArgumentException(function + " is not emulated");
    };
  }

  private JointVector joints(Object value) {
    double[] q = Expression.as(double[].class, value);
    if (q.length != position.size() || !Double.isFinite(Arrays.stream(q).sum())) {
      throw new IllegalArgumentException("a joint position needs six numbers");
    }
    return JointVector.of(q);
  }

  /** The position alone, as the first three numbers of a pose. */
  private double[] flange(JointVector q) {
    chain.update(q.toArray());
    double[] xyz = new double[3];
    Pose.at(chain.frames(), q.size() * Pose.SIZE).origin().writeTo(xyz, 0);
    return xyz;
  }

  /** A set-point that no joint could reach in a cycle ends in a protective stop. */
  private boolean servo(JointVector q, double lookAhead) {
    for (int j = 0; j < q.size(); j++) {
      if (Math.abs(q.get(j) - setPoint.get(j))
          > 2 * period * robot.arm().model().joints().get(j).velocity()) {
        safetyStatus = Rtde.PROTECTIVE_STOP;
        throw new IllegalArgumentException("the set-point of joint " + (j + 1) + " jumps");
      }
    }
    target = q;
    lag = Math.max(0, lookAhead);
    left = 1;
    return true;
  }
}
