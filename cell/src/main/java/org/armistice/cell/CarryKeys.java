package org.armistice.cell;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.armistice.collision.Body;
import org.armistice.collision.Convex;
import org.armistice.collision.Load;
import org.armistice.collision.Scenery;
import org.armistice.collision.Solid;
import org.armistice.collision.Survey;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.Vec3;

/** The keys of the {@code carry} section, and the checks of a group. */
final class CarryKeys {
  private static final int MOST_ROBOTS = 8;

  /** A tool point farther than this from the object does not hold it. */
  private static final double FARTHEST_GRASP = 0.15;

  private static final Key<String> OBJECT =
      Key.required("object", Form.TEXT, "The object that the robots hold when they are at home.");
  private static final Key<List<String>> ROBOTS =
      Key.required(
          "robots",
          Form.TEXT.list(MOST_ROBOTS).stating("minItems", 2),
          "The arms that hold it, two or more.");
  private static final Key<Vec3> XYZ =
      Key.required("xyz", SolidKeys.POINT, "Where the object's centre goes.");
  private static final Form<Task> TASK =
      Section.oneOf(
          List.of(
              Key.<Task>optional(
                  "move",
                  Section.<Task>making(f -> new Task.MoveLoad(Pose.translation(f.get(XYZ))), XYZ),
                  "Bring the object to {xyz: [...]}, in its first orientation."),
              Key.<Task>optional(
                  "wait",
                  Quantity.TIME.between(0, 86_400, 86_400).map(Task.Wait::new),
                  "Stay this long, but for giving way.")));
  private static final Key<List<Form.Item<Task>>> TASKS =
      Key.optional("tasks", TASK.items(TaskKeys.MAX_TASKS), List.of(), "What the group does.");
  private static final Key<Double> MISMATCH =
      Key.optional(
          "mismatch",
          Quantity.LENGTH.between(0.002, 0.05, 0.05),
          0.01,
          "How far the grasps may part if a fault prevents agreement. The object moves at most this"
              + " far a round.");
  private static final Key<Double> REACTION =
      Key.optional(
          "reaction",
          Quantity.LENGTH.between(0.02, 0.5, 0.5),
          0.04,
          "How far outside the clearance the arms begin to avoid things.");
  private static final Key<Boolean> NEGOTIATION =
      Key.optional(
          "negotiation",
          Form.FLAG,
          true,
          "With false each arm follows its own wish, for comparison. That needs safety.gate: false.");

  private static final Key<Carry.Manipulability> MANIPULABILITY =
      Key.optional(
          "manipulability",
          Form.choice(Carry.Manipulability.class),
          Carry.Manipulability.HOME,
          "Spare joints stay near their home, or climb the gradient of manipulability.");

  static final Key<Fields> CARRY =
      Key.optional(
          "carry",
          Section.of(OBJECT, ROBOTS, TASKS, MISMATCH, REACTION, NEGOTIATION, MANIPULABILITY),
          "Arms that carry one object together.");

  private CarryKeys() {}

  /** The group, if the cell has one and it could be read. */
  static Optional<Carry> read(
      Fields cell, Names robotNames, Whereabouts whereabouts, SafetySettings safety) {
    Optional<Fields> section = cell.find(CARRY).filter(Fields::intact);
    if (section.isEmpty()) {
      return Optional.empty();
    }
    Fields fields = section.get();
    List<String> robots =
        fields.get(ROBOTS).stream()
            .map(name -> robotNames.resolve(fields.entry(ROBOTS), name).orElse(name))
            .distinct()
            .toList();
    if (robots.size() < 2 || robots.size() < fields.get(ROBOTS).size()) {
      fields.entry(ROBOTS).refuse("must name two or more robots, each once.");
    }
    if (!fields.get(NEGOTIATION) && safety.gate()) {
      fields
          .entry(NEGOTIATION)
          .refuse("can be false only with safety.gate: false, since the gate keeps the grasps.");
    }
    return whereabouts
        .names()
        .resolve(fields.entry(OBJECT), fields.get(OBJECT))
        .flatMap(whereabouts::object)
        .map(
            object ->
                new Carry(
                    object,
                    robots,
                    fields.get(MISMATCH),
                    fields.get(REACTION),
                    fields.get(NEGOTIATION),
                    fields.get(MANIPULABILITY)));
  }

  /**
   * A robot with its part in the carry: a member gets the group's tasks and planner. Under {@code
   * planner: carry} for the whole cell, any other arm gets the default planner.
   */
  static Robot enrol(Fields cell, Optional<Carry> carry, RobotKeys.Draft draft, Robot robot) {
    Fields own = draft.fields();
    boolean member = carry.filter(group -> group.robots().contains(robot.name())).isPresent();
    boolean carries = robot.planner() == PlannerKind.CARRY;
    if (own.given(RobotKeys.PLANNER) && member != carries && carry.isPresent()) {
      own.entry(RobotKeys.PLANNER)
          .refuse("must be carry for the robots in carry.robots, and for no other.");
    } else if (carries && !cell.given(CARRY)) {
      (own.given(RobotKeys.PLANNER) ? own : cell)
          .entry(RobotKeys.PLANNER)
          .refuseOnce("carry", "is carry, and the cell has no carry section. Add one.");
    }
    for (Form.Item<Task> task : draft.tasks()) {
      if (member) {
        task.entry().refuse("is a task of a robot that carries. Put it in carry.tasks.");
      } else if (task.value().orElse(null) instanceof Task.Pick pick
          && carry.filter(g -> g.object().name().equalsIgnoreCase(pick.object())).isPresent()) {
        task.entry().refuse("picks " + pick.object() + ", which other robots carry.");
      }
    }
    if (member) {
      Solid object = carry.orElseThrow().object();
      List<Task> tasks =
          Form.values(cell.get(CARRY).get(TASKS)).stream()
              .map(task -> oriented(task, object))
              .toList();
      Load load = Load.heldTogether(object, robot.arm().worldFromTool(robot.home()));
      return new Robot(
          robot.name(), robot.arm(), robot.home(), tasks, PlannerKind.CARRY, Optional.of(load));
    }
    return carries ? new Robot(robot.name(), robot.arm(), robot.home(), robot.tasks()) : robot;
  }

  private static Task oriented(Task task, Solid object) {
    return task instanceof Task.MoveLoad move
        ? new Task.MoveLoad(object.worldFromSolid().withOrigin(move.worldFromObject().origin()))
        : task;
  }

  /** Reports grasps that cannot be, and targets that the group could never reach. */
  static void check(
      Fields cell, Carry carry, List<Robot> robots, Whereabouts whereabouts, double clearance) {
    Fields fields = cell.get(CARRY);
    String object = carry.object().name();
    List<Survey.Standing> standing = new ArrayList<>();
    for (Robot robot : robots) {
      Body body = new Body(robot.name(), robot.arm(), robot.load());
      standing.add(new Survey.Standing(body, robot.home()));
      if (robot.load().isPresent()) {
        checkMember(fields, carry, body, robot.arm().worldFromTool(robot.home()).origin());
      }
    }
    if (carry.robots().size() < 2) {
      // That is reported, and the tool of the partner that was left out would count as a contact.
      return;
    }
    Scenery nothing = new Scenery(OptionalDouble.empty(), List.of(), List.of());
    Survey.contacts(standing, nothing, clearance).stream()
        .filter(c -> c.first().endsWith("/" + object) || c.second().endsWith("/" + object))
        .findFirst()
        .ifPresent(
            contact ->
                fields
                    .entry(OBJECT)
                    .report("at home, " + contact.describe() + ". Only its tools may touch it."));
    for (Form.Item<Task> task : fields.get(TASKS)) {
      if (task.value().orElse(null) instanceof Task.MoveLoad move
          && whereabouts.depth(Whereabouts.movedTo(carry.object(), move.worldFromObject().origin()))
              > Whereabouts.SINKING) {
        task.entry().refuse("puts " + object + " under the table. Raise the target.");
      }
    }
  }

  private static void checkMember(Fields fields, Carry carry, Body body, Vec3 toolPoint) {
    String object = carry.object().name();
    if (body.arm().joints() < 6) {
      fields.entry(ROBOTS).report(body.robot() + " cannot carry: that takes six joints or more.");
      return;
    }
    double gap = new Convex(carry.object()).distanceTo(toolPoint.x(), toolPoint.y(), toolPoint.z());
    if (gap > FARTHEST_GRASP) {
      fields
          .entry(ROBOTS)
          .report(
              String.format(
                  "%s does not hold %s: at its home the tool point is %s m from it.",
                  body.robot(), object, Spelling.number(gap)));
    }
    Vec3 grasp = toolPoint.minus(carry.object().worldFromSolid().origin());
    double reach = new Body(body.robot(), body.arm(), Optional.empty()).reach();
    for (Form.Item<Task> task : fields.get(TASKS)) {
      if (task.value().orElse(null) instanceof Task.MoveLoad move
          && move.worldFromObject().origin().plus(grasp).distanceTo(body.shoulder()) > reach) {
        task.entry().refuse("takes " + object + " out of the reach of " + body.robot() + ".");
      }
    }
  }
}
