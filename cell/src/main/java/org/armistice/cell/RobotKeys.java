package org.armistice.cell;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.armistice.kinematics.Arm;
import org.armistice.kinematics.Joint;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.RobotModel;
import org.armistice.kinematics.Vec3;

/** The keys of a robot, and the arm that they make. */
final class RobotKeys {
  static final int MAX_ROBOTS = 1024;
  static final String COORDINATOR = "coordinator";
  private static final Set<String> RESERVED = Set.of(COORDINATOR, "plant");
  private static final double DEFAULT_ACCELERATION = 2;

  /**
   * A robot as far as its section could be read.
   *
   * @param name empty if it was refused, as are the arm and the home
   */
  record Draft(
      Fields fields, Optional<String> name, Optional<Arm> arm, Optional<JointVector> home) {

    /** What errors call this robot. */
    String label() {
      return name.orElse(fields.entry().path());
    }

    /** Its own planner, or else the cell's. A diff-drive robot has no choice. */
    PlannerKind planner(Fields cell) {
      if (DiffDriveKeys.isMeant(fields.entry())) {
        return PlannerKind.MPC;
      }
      return (fields.given(PLANNER) ? fields : cell).find(PLANNER).orElse(PlannerKind.MPC);
    }

    List<Form.Item<Task>> tasks() {
      return fields.get(TASKS);
    }
  }

  static final Key<PlannerKind> PLANNER =
      Key.optional(
          "planner", Form.choice(PlannerKind.class), PlannerKind.MPC, "What plans the motion.");

  private static final Key<String> NAME =
      Key.required(
          "name",
          Names.FORM.then(
              (entry, name) ->
                  RESERVED.contains(Spelling.folded(name))
                      ? entry.<String>refuse(
                          Spelling.quote(name) + " is the name of a daemon. Choose another.")
                      : Optional.of(name)),
          "A name of its own, such as r1.");

  private static final Key<Vec3> XYZ =
      Key.optional("xyz", SolidKeys.POINT, Vec3.ZERO, "Where the root link is.");
  private static final Key<Pose> BASE =
      Key.optional(
          "base",
          Section.making(f -> Pose.of(f.get(XYZ), f.get(SolidKeys.RPY)), XYZ, SolidKeys.RPY),
          Pose.IDENTITY,
          "The pose of the URDF's root link.");

  private static final Key<ToolKeys.Tool> TOOL = ToolKeys.TOOL;

  private static final Key<JointVector> VELOCITY =
      Key.optional(
          "velocity",
          limit(Quantity.SPEED.between(0.001, 1000, 20)),
          "One speed, or one a joint. The maker's limits, which are the default, always hold too.");
  private static final Key<JointVector> ACCELERATION =
      Key.optional(
          "acceleration",
          limit(Quantity.ACCELERATION.between(0.001, 1000, 50))
              .stating("default", DEFAULT_ACCELERATION),
          "One acceleration, or one a joint.");
  private static final Key<Fields> LIMITS =
      Key.optional("limits", Section.of(VELOCITY, ACCELERATION), "How fast the joints may move.");

  static final Key<JointVector> HOME =
      Key.required(
          "home", TaskKeys.JOINTS, "One angle a joint: where the robot starts in simulation.");
  private static final Key<List<Form.Item<Task>>> TASKS =
      Key.optional("tasks", TaskKeys.LIST, List.of(), "What it does, in order.");

  static final Form<Fields> FORM =
      DiffDriveKeys.orElse(
          ModelKeys.demandedBy(
              Section.of(
                  NAME,
                  ModelKeys.MODEL,
                  ModelKeys.URDF,
                  ModelKeys.ROBOT_FILE,
                  PLANNER,
                  BASE,
                  TOOL,
                  LIMITS,
                  HOME,
                  DriverKeys.DRIVER,
                  TASKS)),
          NAME,
          TASKS);

  private RobotKeys() {}

  static Draft draft(Fields fields, Names names, Path cellFile) {
    if (DiffDriveKeys.isMeant(fields.entry())) {
      return DiffDriveKeys.draft(fields, names.declare(fields, NAME));
    }
    Optional<RobotModel> model = ModelKeys.model(fields, cellFile);
    return new Draft(
        fields,
        names.declare(fields, NAME),
        model.flatMap(bare -> arm(fields, bare)),
        model.flatMap(
            bare -> fields.find(HOME).flatMap(home -> posture(fields.entry(HOME), bare, home))));
  }

  /** A refused limit does not hide the arm, since reach and contacts do not depend on limits. */
  private static Optional<Arm> arm(Fields fields, RobotModel bare) {
    double[] velocity = limit(fields, VELOCITY, bare, Double.POSITIVE_INFINITY).toArray();
    Arrays.setAll(velocity, j -> Math.min(velocity[j], bare.joints().get(j).velocity()));
    JointVector acceleration = limit(fields, ACCELERATION, bare, DEFAULT_ACCELERATION);
    if (bare.hasTool() && fields.given(TOOL) && fields.given(ModelKeys.MODEL)) {
      return fields
          .entry(TOOL)
          .refuse("cannot be set, since a " + bare.name() + " has its own hand. Remove it.");
    } else if (fields.refused(TOOL)) {
      return Optional.empty();
    }
    RobotModel model = fields.find(TOOL).map(tool -> tool.mountedOn(bare)).orElse(bare);
    return fields
        .find(BASE)
        .map(base -> new Arm(model, base, JointVector.of(velocity), acceleration));
  }

  private static Form<JointVector> limit(Form<Double> number) {
    return number.map(value -> JointVector.of(value)).orElseNested(Quantity.perJoint(number));
  }

  private static JointVector limit(
      Fields robot, Key<JointVector> key, RobotModel model, double fallback) {
    int joints = model.joints().size();
    return robot
        .find(LIMITS)
        .flatMap(
            limits ->
                limits
                    .find(key)
                    .map(
                        limit ->
                            limits.entry(key).text().isPresent()
                                ? JointVector.filled(joints, limit.get(0))
                                : limit)
                    .flatMap(limit -> oneAJoint(limits.entry(key), model, limit)))
        .orElse(JointVector.filled(joints, fallback));
  }

  private static Optional<JointVector> oneAJoint(
      Entry entry, RobotModel model, JointVector values) {
    return values.size() == model.joints().size()
        ? Optional.of(values)
        : Quantity.wrongCount(
            entry,
            values.size(),
            "a " + model.name() + " has " + model.joints().size() + " joints");
  }

  /** The joint positions, if the model can take them. */
  static Optional<JointVector> posture(Entry entry, RobotModel model, JointVector q) {
    Optional<JointVector> accepted = oneAJoint(entry, model, q);
    for (int j = 0; j < q.size() && q.size() == model.joints().size(); j++) {
      Joint joint = model.joints().get(j);
      if (q.get(j) < joint.lower() || q.get(j) > joint.upper()) {
        accepted =
            entry.refuse(
                String.format(
                    "puts joint %s (%s) at %s %s, outside its range of %s to %s %4$s.",
                    j + 1,
                    joint.name(),
                    Spelling.number(q.get(j)),
                    joint.kind() == Joint.Kind.PRISMATIC ? "m" : "rad",
                    Spelling.number(joint.lower()),
                    Spelling.number(joint.upper())));
      }
    }
    return accepted;
  }
}
