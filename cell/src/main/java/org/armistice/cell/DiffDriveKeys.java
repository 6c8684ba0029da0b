package org.armistice.cell;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.armistice.kinematics.Arm;
import org.armistice.kinematics.DiffDrive;
import org.armistice.kinematics.JointVector;

/** The keys of a differential-drive robot, and of its task {@code drive}. */
final class DiffDriveKeys {
  private static final Key<String> MODEL =
      Key.required(
          "model", Form.word(List.of(DiffDrive.MODEL)), "A disc on the floor, 0.3 m high.");
  private static final Key<String> PLANNER =
      Key.optional(
          "planner",
          new Form<>(Map.of("enum", List.of("mpc")), DiffDriveKeys::ownPlanner),
          "A diff-drive robot always has its own two-level MPC.");
  private static final Key<Double> RADIUS =
      Key.required("radius", Quantity.LENGTH.between(0.01, 5, 2), "The radius of the disc.");

  private static final Key<Double> VELOCITY =
      Key.optional(
          "velocity",
          Quantity.GROUND_SPEED.between(0.01, 10, 10),
          0.5,
          "Its top speed, forwards or backwards.");
  private static final Key<Double> TURN_RATE =
      Key.optional("turn_rate", Quantity.SPEED.between(0.05, 20, 10), 1.5, "How fast it may turn.");
  private static final Form<Double> GROUND_ACCELERATION =
      Quantity.GROUND_ACCELERATION.between(0.01, 20, 20);
  private static final Key<Double> ACCELERATION =
      Key.optional("acceleration", GROUND_ACCELERATION, 0.5, "Along its heading.");
  private static final Key<Double> LATERAL =
      Key.optional(
          "lateral_acceleration", GROUND_ACCELERATION, 0.3, "The most for speed times turn rate.");
  private static final Key<Fields> LIMITS =
      Key.optional(
          "limits",
          Section.of(VELOCITY, TURN_RATE, ACCELERATION, LATERAL),
          "How fast it may move.");

  private static final Key<JointVector> HOME =
      Key.required(
          "home",
          Quantity.tuple(List.of(SolidKeys.COORDINATE, SolidKeys.COORDINATE, SolidKeys.ANGLE)),
          "[x, y, heading]: where the robot starts in simulation.");

  private static final Key<JointVector> XY =
      Key.required(
          "xy",
          Quantity.tuple(List.of(SolidKeys.COORDINATE, SolidKeys.COORDINATE)),
          "Where to: [x, y].");
  private static final Key<Double> BY =
      Key.optional(
          "by",
          Quantity.TIME.between(0, 1e9, 1e9),
          "The deadline, in seconds from the start of the run.");
  static final Key<Task> DRIVE =
      Key.optional(
          "drive",
          Section.<Task>making(
              f ->
                  new Task.Drive(
                      f.get(XY).get(0),
                      f.get(XY).get(1),
                      f.find(BY).orElse(Double.POSITIVE_INFINITY)),
              XY,
              BY),
          "Take a diff-drive robot to {xy: [x, y]}, if need be {by: SECONDS}.");

  private DiffDriveKeys() {}

  private static Optional<String> ownPlanner(Entry entry) {
    return entry
        .text()
        .map(Spelling::keyword)
        .filter("mpc"::equals)
        .or(() -> entry.refuse("cannot be chosen: a diff-drive robot has its own. Leave it out."));
  }

  /** A robot's form: these keys with the two that all robots have, or else those of an arm. */
  static Form<Fields> orElse(Form<Fields> arm, Key<?> name, Key<?> tasks) {
    Form<Fields> own = Section.of(name, MODEL, PLANNER, RADIUS, LIMITS, HOME, tasks);
    return new Form<>(
        Map.of("anyOf", List.of(arm.schema(), own.schema())),
        entry -> (isMeant(entry) ? own : arm).read(entry));
  }

  /** Whether a robot's section names this model, if only with a slip of the pen. */
  static boolean isMeant(Entry robot) {
    return robot.node() instanceof Node.Mapping section
        && section.members().stream()
            .anyMatch(
                member ->
                    Spelling.keyword(member.key()).equals(MODEL.name())
                        && member.value() instanceof Node.Scalar model
                        && Spelling.nearest(model.text(), List.of(DiffDrive.MODEL)).isPresent());
  }

  static RobotKeys.Draft draft(Fields robot, Optional<String> name) {
    Fields limits = robot.find(LIMITS).orElse(new Fields(robot.entry()));
    Optional<Arm> arm =
        robot
            .find(RADIUS)
            .map(
                radius ->
                    new DiffDrive(
                            radius,
                            limits.get(VELOCITY),
                            limits.get(TURN_RATE),
                            limits.get(ACCELERATION),
                            limits.get(LATERAL))
                        .asArm());
    return new RobotKeys.Draft(robot, name, arm, robot.find(HOME));
  }
}
