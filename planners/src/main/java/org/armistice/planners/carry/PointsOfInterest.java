package org.armistice.planners.carry;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.armistice.collision.Body;
import org.armistice.collision.Distance;
import org.armistice.collision.Fixture;
import org.armistice.collision.Posture;
import org.armistice.collision.Scenery;
import org.armistice.collision.Spacing;

/**
 * The points of an arm and of the object that are near something, He et al., eq. 4–6.
 *
 * <p>The paper fixes four points. Here each link and each thing near it make one: the link's
 * nearest point, so the whole shape keeps its distance. Its wished speed along the normal is K_obs
 * (r − gap), which unlike eq. 5 fades to nothing at the reaction distance r. A joint near the end
 * of its range is a point of the same kind.
 *
 * <p>Each point is a row g = nᵀ J_v. Rows are found afresh whenever the joints have moved a little.
 */
final class PointsOfInterest {
  private static final int MOST = 96;

  /** Rows hold until the joints have moved this many radians in sum, and reach this many metres. */
  private static final double REFRESH = 0.03;

  private static final double JOINT_ZONE = 0.03;
  private static final double SELF_REACTION = 0.01;

  /** Near a tight destination, things keep this share of the distance to it, beyond its own gap. */
  private static final double APPROACH = 0.25;

  private static final double GIVE = 5e-4;

  /**
   * This many last frames of a partner move with the object, and so stay as far off as they are.
   */
  private static final int WRIST = 2;

  private final Body body;
  private final Spacing spacing;
  private final double reaction;
  private final Distance distance = new Distance();
  private final Posture posture;
  private final double[] refreshedAt;
  private final double[][] gradients;
  private final double[] depthsAtRefresh = new double[MOST];
  private final double[] depths = new double[MOST];
  private final boolean[] onObject = new boolean[MOST];
  private final String[] names = new String[MOST];
  private final double[] point = new double[3];
  private final double[] normal = new double[3];
  private final double[] moved;
  private int count;
  private Around around = Around.NOTHING;

  /**
   * What there is to avoid.
   *
   * @param passing moving obstacles, as they will soon stand
   * @param destination the posture at the end of the way, whose gaps the rows never rule out
   * @param toGo how far the object is from there
   */
  record Around(
      OptionalDouble table,
      List<Fixture> solids,
      List<Fixture> passing,
      List<Posture> robots,
      Optional<Posture> destination,
      double toGo) {
    static final Around NOTHING =
        new Around(OptionalDouble.empty(), List.of(), List.of(), List.of(), Optional.empty(), 0);
  }

  PointsOfInterest(Body body, Spacing spacing, double reaction) {
    this.body = body;
    this.spacing = spacing;
    this.reaction = reaction;
    posture = new Posture(body);
    refreshedAt = new double[body.arm().joints()];
    moved = new double[refreshedAt.length];
    gradients = new double[MOST][refreshedAt.length];
  }

  void surround(Around things) {
    around = things;
    Arrays.fill(refreshedAt, Double.POSITIVE_INFINITY);
  }

  void update(double[] q) {
    double sum = 0;
    for (int j = 0; j < q.length; j++) {
      moved[j] = q[j] - refreshedAt[j];
      sum += Math.abs(moved[j]);
    }
    if (sum > REFRESH) {
      refresh(q);
      Arrays.fill(moved, 0);
    }
    for (int row = 0; row < count; row++) {
      depths[row] = depthsAtRefresh[row] - Symmetric.dot(gradients[row], moved);
    }
  }

  int count() {
    return count;
  }

  /** r − gap: positive for a point that is within its reaction distance. */
  double depth(int row) {
    return depths[row];
  }

  double[] gradient(int row) {
    return gradients[row];
  }

  /** Whether the point moves rigidly with the object. */
  boolean isOnObject(int row) {
    return onObject[row];
  }

  /** The things that push at the last {@link #update}. */
  List<String> pressing() {
    return IntStream.range(0, count)
        .filter(row -> depths[row] > 0)
        .mapToObj(row -> names[row])
        .distinct()
        .toList();
  }

  private void refresh(double[] q) {
    System.arraycopy(q, 0, refreshedAt, 0, q.length);
    body.place(q, posture);
    count = 0;
    addJointLimits(q);
    for (int part = body.parts() - 1; part >= 0; part--) {
      if (body.frame(part) > 0) {
        addScenery(part);
        for (Posture robot : around.robots()) {
          addRobot(part, robot);
        }
      }
    }
    int[] self = body.selfPairs();
    for (int i = 0; i < self.length; i += 2) {
      int near = self[i];
      int far = self[i + 1];
      if (posture.mayBeWithin(SELF_REACTION + REFRESH, far, posture, near)) {
        ToDoubleFunction<Posture> gap = at -> distance.betweenParts(at, far, at, near);
        add(far, body.frame(near), gap, 0, SELF_REACTION, 0, body.robot());
      }
    }
  }

  private void addJointLimits(double[] q) {
    for (int j = 0; j < q.length && count < MOST; j++) {
      double above = q[j] - body.arm().lower(j);
      double below = body.arm().upper(j) - q[j];
      if (Math.min(above, below) < JOINT_ZONE + REFRESH) {
        Arrays.fill(gradients[count], 0);
        gradients[count][j] = above < below ? 1 : -1;
        finish(
            JOINT_ZONE - Math.min(above, below), false, "joint " + (j + 1) + " of " + body.robot());
      }
    }
  }

  private void addScenery(int part) {
    double approach = APPROACH * around.toGo();
    if (around.table().isPresent() && body.frame(part) > 1) {
      double height = around.table().getAsDouble();
      ToDoubleFunction<Posture> gap = at -> distance.lowest(at, part) - height;
      add(part, 0, gap, spacing.fromTable(body, part), reaction, approach, Scenery.TABLE);
    }
    around.solids().forEach(solid -> addSolid(part, solid, approach));
    around.passing().forEach(solid -> addSolid(part, solid, Double.POSITIVE_INFINITY));
  }

  private void addSolid(int part, Fixture solid, double approach) {
    double required = spacing.fromSolid(body, part, solid);
    if (posture.mayBeWithin(required + reaction + REFRESH, part, solid)) {
      ToDoubleFunction<Posture> gap = at -> distance.toSolid(at, part, solid.convex());
      add(part, 0, gap, required, reaction, approach, solid.solid().name());
    }
  }

  private void addRobot(int part, Posture robot) {
    Body other = robot.body();
    double near = spacing.betweenRobots() + reaction + REFRESH;
    boolean partner = other.partsAgainst(body) < other.parts();
    if (part >= body.partsAgainst(other) || !posture.mayBeWithin(near, part, robot)) {
      return;
    }
    for (int i = 0; i < other.partsAgainst(body); i++) {
      int theirs = i;
      boolean together = partner && isWrist(body, part) && isWrist(other, theirs);
      if (!together && posture.mayBeWithin(near, part, robot, theirs)) {
        ToDoubleFunction<Posture> gap = at -> distance.betweenParts(at, part, robot, theirs);
        add(
            part,
            0,
            gap,
            spacing.betweenRobots(),
            reaction,
            APPROACH * around.toGo(),
            other.robot());
      }
    }
  }

  private static boolean isWrist(Body of, int part) {
    return of.frame(part) >= of.arm().joints() - WRIST;
  }

  private void add(
      int part,
      int firstJoint,
      ToDoubleFunction<Posture> gapAt,
      double required,
      double beyond,
      double approach,
      String name) {
    double gap = gapAt.applyAsDouble(posture);
    double keep = required + beyond;
    if (gap > keep + REFRESH || count == MOST) {
      return;
    }
    System.arraycopy(distance.point(), 0, point, 0, 3);
    System.arraycopy(distance.normal(), 0, normal, 0, 3);
    if (around.destination().isPresent() && approach < beyond) {
      double atDestination = gapAt.applyAsDouble(around.destination().get()) - GIVE;
      keep = atDestination > required ? Math.min(keep, atDestination + approach) : keep;
    }
    body.chain().gradient(firstJoint, body.frame(part), point, normal, gradients[count]);
    finish(keep - gap, firstJoint == 0 && body.frame(part) == refreshedAt.length, name);
  }

  private void finish(double depth, boolean rigid, String name) {
    depthsAtRefresh[count] = depth;
    onObject[count] = rigid;
    names[count++] = name;
  }
}
