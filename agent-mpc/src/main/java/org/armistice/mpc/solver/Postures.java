package org.armistice.mpc.solver;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.armistice.collision.Body;
import org.armistice.collision.Posture;

/**
 * Postures that are lent for one solve and used again in the next, so that a warm solve allocates
 * none.
 */
final class Postures {
  private static final int MOST_BODIES = 256;

  private final Map<Body, Shelf> shelves = new IdentityHashMap<>();
  private long solve;

  private static final class Shelf {
    final List<Posture> postures = new ArrayList<>();
    int lent;
    long solve;
  }

  /** Takes all postures back. Those of loads long gone are dropped now and then. */
  void reclaim() {
    solve++;
    if (shelves.size() > MOST_BODIES) {
      shelves.clear();
    }
  }

  Posture at(Body body, double[] q) {
    Shelf shelf = shelves.computeIfAbsent(body, key -> new Shelf());
    if (shelf.solve != solve) {
      shelf.solve = solve;
      shelf.lent = 0;
    }
    if (shelf.lent == shelf.postures.size()) {
      shelf.postures.add(new Posture(body));
    }
    Posture posture = shelf.postures.get(shelf.lent++);
    body.place(q, posture);
    return posture;
  }
}
