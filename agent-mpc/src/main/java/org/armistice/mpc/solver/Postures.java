package org.armistice.mpc.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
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
  /** A body that no solve has asked for in so many is dropped. */
  private static final int STALE = 20;

  /** Joints that differ by less than this many radians differ only by rounding. */
  private static final double SAME = 1e-10;

  /** A round moves the horizon on by two samples, or by four with the paper's settings. */
  private static final int LOOK_AHEAD = 8;

  private final Map<Body, Shelf> shelves = new IdentityHashMap<>();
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

    boolean isAt(double[] q) {
      int j = 0;
      while (j < joints.length && Math.abs(joints[j] - q[j]) < SAME) {
        j++;
      }
      return j == joints.length;
    }
  }

  /** Takes all postures back. */
  void reclaim() {
    solve++;
  }

  /** Each new load makes a new body, so that is when those of loads long gone are dropped. */
  private Shelf shelf(Body body) {
    Shelf shelf = shelves.get(body);
    if (shelf == null) {
      shelves.values().removeIf(old -> solve - old.solve > STALE);
      shelf = new Shelf(body);
      shelves.put(body, shelf);
    }
    if (shelf.solve != solve) {
      shelf.solve = solve;
      shelf.lent = 0;
    }
    return shelf;
  }

  /** A body's one posture that the caller may move. */
  Posture scratch(Body body) {
    return shelf(body).scratch;
  }

  /** A posture that the caller only reads. The body's chain may be left anywhere. */
  Posture at(Body body, double[] q) {
    Shelf shelf = shelf(body);
    List<Placed> postures = shelf.postures;
    int next = shelf.lent++;
    for (int i = next; i < Math.min(postures.size(), next + LOOK_AHEAD); i++) {
      if (postures.get(i).isAt(q)) {
        Collections.swap(postures, i, next);
        return postures.get(next).posture;
      }
    }
    if (next == postures.size()) {
      postures.add(new Placed(body));
    }
    Placed placed = postures.get(next);
    System.arraycopy(q, 0, placed.joints, 0, placed.joints.length);
    body.place(q, placed.posture);
    return placed.posture;
  }
}
