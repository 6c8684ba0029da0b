package org.armistice.mpc.route;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.armistice.collision.Body;
import org.armistice.collision.Distance;
import org.armistice.collision.Posture;
import org.armistice.collision.Scenery;
import org.armistice.collision.Spacing;
import org.armistice.collision.Survey;
import org.armistice.kinematics.Arm;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Vec3;

/** Where one robot may stand, among things that are taken to stay where they are. */
public final class FreeSpace {
  /** Postures along a line are tested about this far apart, in metres at the arm's full reach. */
  private static final double STRIDE = 0.06;

  /** The margin fades in over this many radians from a line's ends, which may be tight. */
  private static final double FADE = 0.15;

  private final Body body;
  private final Survey survey;
  private final List<Posture> robots;
  private final double keep;
  private final double fullMargin;
  private final Distance distance = new Distance();
  private final Map<String, Integer> hits = new TreeMap<>();
  private final double[] q;
  private double margin;
  private long tests;

  /**
   * The space of a body that may set its load down at {@code destination}.
   *
   * @param robots other robots, or the parts of them that cannot make room
   * @param margin what a way keeps beyond the gate's demands
   */
  public FreeSpace(
      Body body,
      Scenery scenery,
      Spacing spacing,
      Optional<Vec3> destination,
      List<Posture> robots,
      double margin) {
    this.body = body;
    this.robots = robots;
    this.margin = margin;
    fullMargin = margin;
    survey = new Survey(body, scenery, spacing, destination);
    keep = spacing.betweenRobots();
    q = new double[body.arm().joints()];
  }

  public Arm arm() {
    return body.arm();
  }

  /** How many postures have been tested: the measure of work that a search's budget is in. */
  long tests() {
    return tests;
  }

  /** Makes do with a share of the margin from now on. */
  void narrow(double share) {
    margin = share * fullMargin;
  }

  /** Whether a posture keeps the gate's gaps, and a share of the margin. */
  public boolean holds(JointVector posture, double shareOfMargin) {
    posture.writeTo(q);
    return isClear(shareOfMargin);
  }

  private boolean isClear(double share) {
    tests++;
    if (!survey.isClear(q, share * margin)) {
      hits.merge(survey.culprit(), 1, Integer::sum);
      return false;
    }
    double wanted = keep + 2 * share * margin;
    for (Posture robot : robots) {
      if (Survey.gap(survey.posture(), robot, wanted, distance) < wanted) {
        hits.merge(robot.body().robot(), 1, Integer::sum);
        return false;
      }
    }
    return true;
  }

  /**
   * Whether the straight line between two postures is clear. The ends themselves are not tested.
   */
  public boolean joins(JointVector from, JointVector to) {
    double length = from.distanceTo(to);
    int count = (int) Math.ceil(length * Math.min(2, body.reach()) / STRIDE);
    // Coarse to fine, so that a blocked line fails early.
    for (int stride = Integer.highestOneBit(count); stride > 0; stride /= 2) {
      for (int i = stride; i < count; i += 2 * stride) {
        for (int j = 0; j < q.length; j++) {
          q[j] = from.get(j) + (to.get(j) - from.get(j)) * i / count;
        }
        if (!isClear(Math.min(1, length * Math.min(i, count - i) / count / FADE))) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * What has been in the way most often. The arm itself and the table count only if nothing else
   * has.
   */
  public List<String> culprits() {
    Map<String, Integer> others = new TreeMap<>(hits);
    others.keySet().removeAll(List.of(body.robot(), Scenery.TABLE));
    Map<String, Integer> counted = others.isEmpty() ? hits : others;
    int most = counted.values().stream().max(Integer::compare).orElse(0);
    return counted.entrySet().stream()
        .filter(hit -> 3 * hit.getValue() >= most)
        .map(Map.Entry::getKey)
        .toList();
  }
}
