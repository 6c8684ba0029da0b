package org.armistice.mpc.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.armistice.cell.Cell;
import org.armistice.collision.Body;
import org.armistice.collision.Distance;
import org.armistice.collision.Fixture;
import org.armistice.collision.Posture;
import org.armistice.collision.Spacing;
import org.armistice.kinematics.Vec3;

/**
 * Keeps an arm and its load off the table (Gafur et al., eq. 33), obstacles, objects and itself,
 * and its tool above the {@link Funnel}.
 *
 * <p>A grip is a contact, and a target may be tight. So a pair's margin shrinks to the gap that the
 * pair has at the destination, or for tool and load just after a grip, to the gap that it has now.
 */
final class SceneryConstraints {
  private static final double GIVE = 5e-4;
  private static final double LEAVING_RANGE = 0.1;
  private static final double FUNNEL_SOFTNESS = 1e-4;

  private final Spacing spacing;
  private final double table;
  private final double usualMargin;
  private final Postures postures;
  private final Distance distance = new Distance();
  private final double[] normal = new double[3];
  private final double[] q;
  private double[] kept = new double[0];
  private Posture destination;
  private Posture origin;
  private List<Fixture> solids = List.of();
  private boolean leaving;
  private double margin;

  SceneryConstraints(Cell cell, Body body, Postures postures) {
    this.postures = postures;
    spacing = new Spacing(cell.clearance(), cell.safety().trackingTolerance());
    table = cell.tableHeight().orElse(Double.NEGATIVE_INFINITY);
    usualMargin = Request.SCENERY_SHARE * cell.mpc().margin();
    q = new double[body.arm().joints()];
    destination = new Posture(body);
    origin = destination;
  }

  void prepare(Request request, double[] start) {
    Body body = request.body();
    solids = request.solids();
    margin = usualMargin + request.caution();
    request.destination().writeTo(q);
    destination = postures.at(body, q);
    origin = postures.at(body, start);
    Optional<Vec3> grip = request.funnel().from();
    double[] tool = origin.toolPoint();
    leaving =
        grip.isPresent()
            && Math.abs(tool[0] - grip.get().x())
                    + Math.abs(tool[1] - grip.get().y())
                    + Math.abs(tool[2] - grip.get().z())
                < LEAVING_RANGE;
    int pairs = body.parts() * (1 + body.parts() + solids.size());
    kept = kept.length < pairs ? new double[2 * pairs] : kept;
    Arrays.fill(kept, 0, pairs, Double.NaN);
  }

  /** Adds the constraints of one sample. The body's chain must be at that posture. */
  void linearise(Posture own, Funnel funnel, Linearisation out) {
    Body body = own.body();
    int parts = body.parts();
    for (int part = 0; part < parts; part++) {
      double height = table + spacing.tolerance() + margin + out.near;
      if (body.frame(part) > 1
          && own.mayBeBelow(height, part)
          && distance.lowest(own, part) < height) {
        add(own, part, 0, out);
      }
    }
    int[] self = body.selfPairs();
    for (int i = 0; i < self.length; i += 2) {
      if (own.mayBeWithin(margin + out.near, self[i + 1], own, self[i])) {
        add(own, self[i + 1], 1 + self[i], out);
      }
    }
    for (int s = 0; s < solids.size(); s++) {
      Fixture solid = solids.get(s);
      double near =
          (solid.obstacle() ? spacing.clearance() + out.near : out.near / 4)
              + spacing.tolerance()
              + margin;
      if (own.mayBeWithin(near, solid)) {
        for (int part = 0; part < parts; part++) {
          if (body.frame(part) > 0 && own.mayBeWithin(near, part, solid)) {
            add(own, part, 1 + parts + s, out);
          }
        }
      }
    }
    boolean low = funnel.applies() && funnel.mayBeWithin(2 * out.near, own.toolPoint());
    for (int wall = 0; wall < Funnel.WALLS && low; wall++) {
      double slack = funnel.slack(wall, own.toolPoint(), normal);
      if (slack < 2 * out.near) {
        out.add(
            Integer.MAX_VALUE - wall,
            slack,
            FUNNEL_SOFTNESS,
            body.chain(),
            0,
            q.length,
            own.toolPoint(),
            normal);
      }
    }
  }

  /** {@code other} is 0 for the table, then the body's own parts, then the solids. */
  private void add(Posture own, int part, int other, Linearisation out) {
    Body body = own.body();
    int key = part + body.parts() * other;
    if (Double.isNaN(kept[key])) {
      kept[key] = gapToKeep(body, part, other);
    }
    double slack = gap(own, part, other) - kept[key];
    if (slack < out.near) {
      int first = other > 0 && other <= body.parts() ? body.frame(other - 1) : 0;
      out.add(
          key,
          slack,
          Linearisation.FIRM,
          body.chain(),
          first,
          body.frame(part),
          distance.point(),
          distance.normal());
    }
  }

  private double gapToKeep(Body body, int part, int other) {
    double required =
        other == 0
            ? spacing.fromTable(body, part)
            : other <= body.parts()
                ? 0
                : spacing.fromSolid(body, part, solids.get(other - 1 - body.parts()));
    double keep = Math.min(required + margin, gap(destination, part, other) - GIVE);
    if (leaving && (body.isLoad(part) || body.isTool(part))) {
      keep = Math.min(keep, gap(origin, part, other) - GIVE);
    }
    return body.isLoad(part) ? Math.max(keep, -2 * GIVE) : keep;
  }

  private double gap(Posture posture, int part, int other) {
    int parts = posture.body().parts();
    if (other == 0) {
      return distance.lowest(posture, part) - table;
    }
    return other <= parts
        ? distance.betweenParts(posture, part, posture, other - 1)
        : distance.toSolid(posture, part, solids.get(other - 1 - parts).convex());
  }
}
