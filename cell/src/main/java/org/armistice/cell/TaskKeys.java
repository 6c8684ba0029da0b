package org.armistice.cell;

import java.util.List;
import org.armistice.kinematics.JointVector;

/** The forms of tasks. A new kind of task is a key here and a case in {@link TaskCheck}. */
final class TaskKeys {
  static final int MAX_TASKS = 10_000;

  /** Stands for {@code move: home} until the robot is known. */
  static final Task GO_HOME = new Task.MoveJoints(JointVector.of());

  static final Form<JointVector> JOINTS = Quantity.perJoint(SolidKeys.ANGLE);

  private static final Form<Task> GOAL =
      Section.oneOf(
          List.of(
              Key.<Task>optional("joints", JOINTS.map(Task.MoveJoints::new), "One angle a joint."),
              Key.<Task>optional(
                  "xyz",
                  SolidKeys.POINT.map(Task.MoveTool::new),
                  "Where the tool point goes, with the tool straight down.")));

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
                  "Grip this object on the centre of its top face."),
              Key.<Task>optional(
                  "place",
                  SolidKeys.POINT.map(Task.Place::new),
                  "Put the held object's centre here."),
              DiffDriveKeys.DRIVE,
              Key.<Task>optional(
                  "wait",
                  Quantity.TIME.between(0, 86_400, 86_400).map(Task.Wait::new),
                  "Stay this long at the last target.")),
          Key.unsupported("follow", "taught paths"));

  static final Form<List<Form.Item<Task>>> LIST = TASK.items(MAX_TASKS);

  private TaskKeys() {}
}
