package org.armistice.mpc;

import java.util.List;
import org.armistice.agent.Situation;
import org.armistice.cell.Cell;
import org.armistice.cell.Task;
import org.armistice.collision.Body;
import org.armistice.collision.Distance;
import org.armistice.collision.Fixture;
import org.armistice.collision.MovingObstacle;
import org.armistice.collision.Posture;
import org.armistice.collision.Survey;
import org.armistice.kinematics.JointVector;

/**
 * Tells where moving obstacles will pass, so that a robot neither stays nor starts a grip or a wait
 * there. The MPC's own horizon is too short for that, and only pushes a robot ahead of an obstacle.
 */
final class Traffic {
  /** The seconds that a robot allows itself to leave a place. */
  private static final double ESCAPE = 2;

  /** A place to wait must stay clear for this long. */
  private static final double SHELTER = 2 * ESCAPE;

  /** What a goal, and a place to wait, keep beyond the clearance and the MPC's margin. */
  private static final double GOAL_BERTH = 0.002;

  private static final double SHELTER_BERTH = 0.03;

  private final Situation situation;
  private final Body body;
  private final double keep;
  private final double gripTime;
  private final List<Fixture> soon;
  private final Distance distance = new Distance();

  Traffic(Cell cell, Body body, Situation situation) {
    this.body = body;
    this.situation = situation;
    keep = cell.clearance() + cell.safety().trackingTolerance() + cell.mpc().margin();
    gripTime = cell.gripTime();
    soon = sweptWithin(SHELTER);
  }

  /** Whether an obstacle passes a goal before the robot could do its work there and leave. */
  boolean bars(Goal goal) {
    if (soon.isEmpty()) {
      return false;
    }
    double stay = goal.grips() ? gripTime : 0;
    for (int next = 1; situation.task(next).orElse(null) instanceof Task.Wait wait; next++) {
      stay += wait.seconds();
    }
    double arrival = body.arm().moveTime(situation.position(), goal.q());
    // The way counts twice, so that a robot which has set out does not lose heart on the way.
    List<Fixture> swept = sweptWithin(2 * arrival + stay + ESCAPE);
    return !clears(goal.q(), swept, keep + GOAL_BERTH)
        || !clears(goal.above(), swept, keep + GOAL_BERTH)
        || (situation.atRest() && !clears(situation.position(), sweptWithin(ESCAPE), keep / 2));
  }

  /** Whether a robot can wait in a posture. */
  boolean shelters(JointVector q) {
    return soon.isEmpty() || clears(q, soon, keep + SHELTER_BERTH);
  }

  private List<Fixture> sweptWithin(double seconds) {
    double now = situation.switchTime();
    return MovingObstacle.swept(situation.scenery().moving(), now, now + seconds);
  }

  private boolean clears(JointVector q, List<Fixture> solids, double gap) {
    Posture posture = body.at(q);
    return solids.stream().allMatch(solid -> Survey.clears(posture, solid, gap, distance));
  }
}
