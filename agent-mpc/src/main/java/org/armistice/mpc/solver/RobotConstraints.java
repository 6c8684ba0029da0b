package org.armistice.mpc.solver;

import java.util.ArrayList;
import java.util.List;
import org.armistice.cell.Cell;
import org.armistice.collision.Body;
import org.armistice.collision.Distance;
import org.armistice.collision.Ellipsoids;
import org.armistice.collision.Posture;
import org.armistice.mpc.qp.Horizon;

/**
 * Keeps an arm off its neighbours' predicted motions (Gafur et al., eq. 16f), and lets the winners
 * of a deadlock push it away (eq. 37).
 *
 * <p>The margin is the {@link Berth}, and what the clocks' uncertainty adds at that speed.
 */
final class RobotConstraints {
  /** d_s of eq. 38, and the softness that gives eq. 37 its unit weight beside the paper's cost. */
  private static final double PAPER_REPULSION_RANGE = 0.25;

  private static final double PAPER_REPULSION_SOFTNESS = 1;
  private static final double REPULSION_RANGE = 0.15;
  private static final double REPULSION_SOFTNESS = 0.01;

  /** The gate's bound on a link's speed is about this many times the tool's. */
  private static final double SPEED_BOUND = 2;

  private final Horizon horizon;
  private final Postures postures;
  private final Distance distance = new Distance();
  private final Ellipsoids ellipsoids;
  private final Berth berth;
  private final boolean asPublished;

  private final int window;
  private final Forecast own = new Forecast();
  private final List<Forecast> forecasts = new ArrayList<>();
  private int[] nearParts = new int[0];

  RobotConstraints(Cell cell, Horizon horizon, Postures postures) {
    this.horizon = horizon;
    this.postures = postures;
    asPublished = cell.mpc().asPublished();
    ellipsoids = new Ellipsoids(asPublished);
    berth = new Berth(cell);
    window = (int) Math.ceil(cell.safety().followingTime() / (horizon.step() / 2) - 1e-9);
  }

  void prepare(Request request) {
    double half = horizon.step() / 2;
    for (int i = 0; i < request.neighbours().size(); i++) {
      if (i == forecasts.size()) {
        forecasts.add(new Forecast());
      }
      Request.Neighbour neighbour = request.neighbours().get(i);
      forecasts
          .get(i)
          .set(neighbour.body(), neighbour.trajectory(), request.start(), half, window, postures);
    }
    if (!request.neighbours().isEmpty()) {
      own.set(request.body(), request.committed(), request.start(), half, 0, postures);
    }
  }

  /** Adds the constraints of one sample. The body's chain must be at that posture. */
  void linearise(Request request, int sample, Posture posture, Linearisation out) {
    for (int i = 0; i < request.neighbours().size(); i++) {
      Forecast forecast = forecasts.get(i);
      Request.Neighbour neighbour = request.neighbours().get(i);
      // The last sample stands for the rest that follows it.
      int last =
          Math.min(
              forecast.restsFrom(),
              sample == horizon.positions() - 1 ? Integer.MAX_VALUE : sample + window);
      for (int other = Math.min(sample - window, last); other <= last; other++) {
        double strides = own.stride(sample) + forecast.stride(Math.max(other, sample - window));
        double clocks =
            own.stride(sample) * request.clockError()
                + forecast.stride(other) * neighbour.clockError();
        double gap =
            berth.gap(strides)
                + request.caution()
                + (asPublished ? 0 : SPEED_BOUND * clocks / (horizon.step() / 2));
        avoid(
            posture,
            forecast.at(other),
            berth.isRound(forecast.stride(other)),
            gap,
            (i + 1) << 20 | (window == 0 ? 0 : (other - sample & 0xff) << 12),
            out);
      }
      if (sample % 2 == 1 && request.repelledBy().contains(neighbour.body().robot())) {
        repel(posture, forecast.at(sample), (i + 1) << 20 | 1 << 30, out);
      }
    }
  }

  private void avoid(
      Posture posture, Posture foreign, boolean round, double gap, int key, Linearisation out) {
    Body body = posture.body();
    double near = gap + out.near;
    if (!posture.mayBeWithin(near, foreign)) {
      return;
    }
    int parts = foreign.body().parts();
    nearParts = nearParts.length < parts ? new int[parts] : nearParts;
    int count = 0;
    for (int other = 0; other < parts; other++) {
      nearParts[count] = other;
      count += foreign.mayBeWithin(near, other, posture) ? 1 : 0;
    }
    for (int part = 0; part < body.parts() && count > 0; part++) {
      if (body.frame(part) == 0 || !posture.mayBeWithin(near, part, foreign)) {
        continue;
      }
      for (int i = 0; i < count; i++) {
        int other = nearParts[i];
        if (posture.mayBeWithin(near, part, foreign, other)) {
          double slack =
              round
                  ? ellipsoids.slack(posture, part, foreign, other, gap)
                  : distance.betweenCapsules(posture, part, foreign, other) - gap;
          if (slack < out.near) {
            out.add(
                key + (part << 6) + other,
                slack,
                berth.softness(),
                body.chain(),
                0,
                body.frame(part),
                round ? ellipsoids.point() : distance.point(),
                round ? ellipsoids.normal() : distance.normal());
          }
        }
      }
    }
  }

  /** [max(0, d_s − dist)]² on the nearest pair, which is a soft constraint like any other. */
  private void repel(Posture posture, Posture foreign, int key, Linearisation out) {
    Body body = posture.body();
    double range = asPublished ? PAPER_REPULSION_RANGE : REPULSION_RANGE;
    double least = range + out.near;
    int nearest = -1;
    int nearestOther = -1;
    for (int part = 0; part < body.parts(); part++) {
      for (int other = 0; other < foreign.body().parts() && body.frame(part) > 1; other++) {
        double gap =
            posture.mayBeWithin(least, part, foreign, other)
                ? distance.betweenCapsules(posture, part, foreign, other)
                : least;
        if (gap < least) {
          least = gap;
          nearest = part;
          nearestOther = other;
        }
      }
    }
    if (nearest >= 0) {
      distance.betweenCapsules(posture, nearest, foreign, nearestOther);
      out.add(
          key,
          least - range,
          asPublished ? PAPER_REPULSION_SOFTNESS : REPULSION_SOFTNESS,
          body.chain(),
          0,
          body.frame(nearest),
          distance.point(),
          distance.normal());
    }
  }
}
