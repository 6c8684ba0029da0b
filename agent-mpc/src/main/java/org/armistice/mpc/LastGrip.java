package org.armistice.mpc;

import java.util.List;
import java.util.Optional;
import org.armistice.agent.Situation;
import org.armistice.cell.Task;
import org.armistice.collision.Face;
import org.armistice.collision.Solid;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.Vec3;
import org.armistice.transport.RestingObject;

/** The grip that a robot is leaving: its last task, if nothing but waiting has come since. */
final class LastGrip {
  private LastGrip() {}

  /** Where the tool point was, if the tool must rise from there. */
  static Optional<Vec3> toRiseFrom(Situation situation, Pose worldFromTool) {
    if (task(situation) instanceof Task.Pick) {
      return situation.progress().load().map(load -> load.toolPointAtLift(worldFromTool));
    }
    return released(situation).filter(object -> object.face() == Face.TOP).map(Solid::gripPoint);
  }

  /** The object that the tool has just set down. */
  static Optional<Solid> released(Situation situation) {
    List<RestingObject> placed = situation.progress().placed();
    return task(situation) instanceof Task.Place && !placed.isEmpty()
        ? Optional.of(placed.get(placed.size() - 1).solid())
        : Optional.empty();
  }

  private static Task task(Situation situation) {
    int back = -1;
    while (situation.task(back).orElse(null) instanceof Task.Wait) {
      back--;
    }
    return situation.task(back).orElse(new Task.Wait(0));
  }
}
