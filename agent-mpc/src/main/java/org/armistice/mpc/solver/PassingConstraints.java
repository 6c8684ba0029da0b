package org.armistice.mpc.solver;

import java.util.ArrayList;
import java.util.List;
import org.armistice.cell.Cell;
import org.armistice.collision.Body;
import org.armistice.collision.Distance;
import org.armistice.collision.Fixture;
import org.armistice.collision.MovingObstacle;
import org.armistice.collision.Posture;
import org.armistice.mpc.qp.Horizon;

/**
 * Keeps an arm and its load clear of moving obstacles. Each sample avoids what they sweep round its
 * time. The last one also avoids what they sweep for a while after it, since the arm rests there.
 */
final class PassingConstraints {
  /** A little more than the gate looks ahead. */
  private static final double REST = 1.3;

  /** Row keys start here, apart from those of scenery and robots. */
  private static final int FIRST_KEY = 1 << 29;

  private final Horizon horizon;
  private final double usualGap;
  private final Distance distance = new Distance();
  private final List<List<Fixture>> swept = new ArrayList<>();
  private double keep;

  PassingConstraints(Cell cell, Horizon horizon) {
    this.horizon = horizon;
    usualGap = cell.clearance() + cell.safety().trackingTolerance() + cell.mpc().margin();
  }

  void prepare(Request request) {
    keep = usualGap + Math.max(0, request.caution());
    swept.clear();
    double half = horizon.step() / 2;
    for (int sample = 0; sample < horizon.positions() && !request.moving().isEmpty(); sample++) {
      double time = request.start() + (sample + 1) * half;
      double spread = half + request.clockError();
      double until = time + (sample == horizon.positions() - 1 ? REST : spread);
      swept.add(MovingObstacle.swept(request.moving(), time - spread, until));
    }
  }

  /** Adds the constraints of one sample. The body's chain must be at that posture. */
  void linearise(int sample, Posture own, Linearisation out) {
    Body body = own.body();
    for (int s = 0; !swept.isEmpty() && s < swept.get(sample).size(); s++) {
      Fixture solid = swept.get(sample).get(s);
      for (int part = 0; part < body.parts() && own.mayBeWithin(keep + out.near, solid); part++) {
        if (body.frame(part) > 0 && own.mayBeWithin(keep + out.near, part, solid)) {
          double slack = distance.toSolid(own, part, solid.convex()) - keep;
          if (slack < out.near) {
            out.add(
                FIRST_KEY + part + body.parts() * s,
                slack,
                Linearisation.FIRM,
                body.chain(),
                0,
                body.frame(part),
                distance.point(),
                distance.normal());
          }
        }
      }
    }
  }
}
