package org.armistice.cell;

import java.util.List;
import java.util.Optional;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Vec3;

/** The forms of tasks. A new kind of task is a key here and a case in {@link TaskCheck}. */
final class TaskKeys {
  static final int MAX_TASKS = 10_000;
  private static final int MAX_POINTS = 10_000;

  /** Stands for {@code move: home} until the robot is known. */
  private static final Task GO_HOME = new Task.MoveJoints(JointVector.of());

  static final Form<JointVector> JOINTS = Quantity.perJoint(SolidKeys.ANGLE);

  private static final Key<Vec3> RPY =
      Key.optional(
          "rpy",
          Quantity.triple(SolidKeys.ANGLE),
          "Roll, pitch and yaw of the tool's frame at xyz. [3.1416, 0, 0] is straight down.");
  private static final Key<Double> YAW =
      Key.optional("yaw", SolidKeys.ANGLE, "The yaw that a place gives the object.");
  private static final Key<Double> SPEED =
      Key.optional(
          "speed",
          Quantity.SHARE.between(0.01, 1, 1),
          "The share of the joints' speed limits that a move, follow, pick or place may use.");

  private static final Form<Task> GOAL =
      Section.oneOf(
          List.of(
              Key.<Task>optional("joints", JOINTS.map(Task.MoveJoints::new), "One angle a joint."),
              Key.<Task>optional(
                  "xyz",
                  SolidKeys.POINT.map(Task.MoveTool::new),
                  "Where the tool point goes, with the tool straight down unless rpy is given.")),
          TaskKeys::oriented,
          RPY);

  private static final Form<Task> PATH =
      JOINTS
          .list(MAX_POINTS)
          .stating("minItems", 2)
          .then(
              (entry, points) ->
                  points.size() < 2
                      ? entry.refuse(
                          "needs at least two postures, each a list of one angle a joint.")
                      : Optional.of(new Task.Follow(points, 1)));

  private static final Form<Task> TASK =
      Section.oneOf(
          List.of(
              Key.<Task>optional(
                  "move",
                  Form.word(List.of("home")).map(home -> GO_HOME).orElseNested(GOAL),
                  "Go home, to {joints: [...]} or to {xyz: [...]}."),
              Key.<Task>optional(
                  "pick",
                  Form.TEXT.map(Task.Pick::new),
                  "Grip this object on the centre of its top face, or of the face that it names."),
              Key.<Task>optional(
                  "place",
                  SolidKeys.POINT.map(Task.Place::new),
                  "Put the held object's centre here."),
              Key.optional(
                  "follow",
                  PATH,
                  "Pass these postures in order, on straight lines in joint space."),
              DiffDriveKeys.DRIVE,
              Key.<Task>optional(
                  "wait",
                  Quantity.TIME.between(0, 86_400, 86_400).map(Task.Wait::new),
                  "Stay this long at the last target.")),
          TaskKeys::qualified,
          YAW,
          SPEED);

  static final Form<List<Form.Item<Task>>> LIST = TASK.items(MAX_TASKS);

  private TaskKeys() {}

  static boolean goesHome(Task task) {
    return task instanceof Task.MoveJoints move && move.joints().size() == 0;
  }

  private static Optional<Task> oriented(Task goal, Fields fields) {
    if (goal instanceof Task.MoveTool move) {
      return Optional.of(new Task.MoveTool(move.xyz(), fields.find(RPY), 1));
    }
    return fields.given(RPY)
        ? fields.entry(RPY).refuse("goes with xyz only. Remove it.")
        : Optional.of(goal);
  }

  private static Optional<Task> qualified(Task task, Fields fields) {
    double speed = fields.find(SPEED).orElse(1.0);
    if (task instanceof Task.Place place) {
      return Optional.of(new Task.Place(place.xyz(), fields.find(YAW), speed));
    } else if (fields.given(YAW)) {
      return fields.entry(YAW).refuse("goes with place only. Remove it.");
    } else if (task instanceof Task.Pick pick) {
      return Optional.of(new Task.Pick(pick.object(), speed));
    } else if (task instanceof Task.MoveTool move) {
      return Optional.of(new Task.MoveTool(move.xyz(), move.rpy(), speed));
    } else if (task instanceof Task.MoveJoints move) {
      return Optional.of(new Task.MoveJoints(move.joints(), speed));
    } else if (task instanceof Task.Follow follow) {
      return Optional.of(new Task.Follow(follow.points(), speed));
    }
    return fields.given(SPEED)
        ? fields.entry(SPEED).refuse("goes with move, follow, pick and place only. Remove it.")
        : Optional.of(task);
  }
}
