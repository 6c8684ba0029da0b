package org.armistice.mpc;

import java.util.Optional;
import org.armistice.agent.Situation;
import org.armistice.collision.Face;
import org.armistice.collision.Solid;
import org.armistice.kinematics.JointVector;

/**
 * Leads a tool straight onto the side of an object, and straight off it again. Grips from above
 * need none of this: their {@link org.armistice.mpc.solver.Funnel} blends the lift into the move.
 */
final class SideGrips {
  /** The last leg begins within this many radians of its line. */
  private static final double ON_LINE = 0.02;

  /** The tool is off an object when it has drawn back this share of the standoff. */
  private static final double OFF = 0.8;

  private final GoalChooser chooser;

  SideGrips(GoalChooser chooser) {
    this.chooser = chooser;
  }

  /** Where to go for now, on the way to a goal. */
  Goal leg(Situation situation, Goal goal) {
    JointVector here = situation.position();
    Optional<JointVector> off =
        LastGrip.released(situation)
            .filter(object -> object.face() != Face.TOP)
            .map(Solid::grip)
            .filter(
                grip ->
                    grip.position().distanceTo(chooser.toolPoint(here)) < OFF * chooser.standoff())
            .flatMap(grip -> chooser.drawnBack(grip, here));
    if (off.isPresent() && !(goal.sideways() && goal.isOnLastLeg(here, ON_LINE))) {
      return Goal.at(off.get());
    } else if (goal.sideways()) {
      return Goal.at(goal.isOnLastLeg(here, ON_LINE) ? goal.q() : goal.above());
    }
    return goal;
  }
}
