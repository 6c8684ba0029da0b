package org.armistice.mpc.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.armistice.collision.Body;
import org.armistice.collision.Posture;

/**
 * Postures that are lent for one solve and used again in the next, so that a warm solve allocates
 * none. A neighbour that keeps its plan is asked for the same postures again, and gets them as they
 * are.
 */
final class Postures {

  /** Joints that differ by less than this many radians differ only by rounding. */
  private static final double SAME = 1e-10;

  /** A round moves the horizon on by two samples, or by four with the paper's settings. */
  private static final int LOOK_AHEAD = 8;

  /** By robot: each new load makes a new body, which takes over the postures of the last. */
  private final Map<String, Shelf> shelves = new HashMap<>();

  private long solve;

  private static final class Shelf {
    final List<Placed> postures = new ArrayList<>();
    final Posture scratch;
    int lent;
    long solve;

    Shelf(Body body) {
      scratch = new Posture(body);
    }
  }

  private static final class Placed {
    final Posture posture;
    final double[] joints;

    Placed(Body body) {
      posture = new Posture(body);
      joints = new double[body.arm().joints()];
      Arrays.fill(joints, Double.NaN);
    }

    boolean isAt(Body body, double[] q) {
      int j = 0;
      while (j < joints.length && Math.abs(joints[j] - q[j]) < SAME) {
        j++;
      }
      return j == joints.length && posture.body().equals(body);
    }
  }

  /** Takes all postures back. */
  void reclaim() {
    solve++;
  }

  private Shelf shelf(Body body) {
    Shelf shelf = shelves.get(body.robot());
    if (shelf == null) {

      shelf = new Shelf(body);
      shelves.put(body.robot(), shelf);
    }
    if (shelf.solve != solve) {
      shelf.solve = solve;
      shelf.lent = 0;
    }
    return shelf;
  }

  /** A body's one posture that the caller may move. */
  Posture scratch(Body body) {
    Posture scratch = shelf(body).scratch;
    scratch.become(body);
    return scratch;
  }

  /** A posture that the caller only reads. The body's chain may be left anywhere. */
  Posture at(Body body, double[] q) {
    Shelf shelf = shelf(body);
    List<Placed> postures = shelf.postures;
    int next = shelf.lent++;
    for (int i = next; i < Math.min(postures.size(), next + LOOK_AHEAD); i++) {
      if (postures.get(i).isAt(body, q)) {
        Collections.swap(postures, i, next);
        return postures.get(next).posture;
      }
    }
    if (next == postures.size()) {
      postures.add(new Placed(body));
    }
    Placed placed = postures.get(next);
    System.arraycopy(q, 0, placed.joints, 0, placed.joints.length);
    if (!placed.posture.body().equals(body)) {
      placed.posture.become(body);
    }
    body.place(q, placed.posture);
    return placed.posture;
  }
}
