package org.armistice.urdf;

import org.armistice.kinematics.Vec3;

/** Tabulates the distance from a mesh. It steers the fit; containment does not rest on it. */
final class DistanceField {
  private static final int NODES = 40_000;

  /** A path of nodes that stays this many cells from the surface cannot have crossed it. */
  private static final double WALL = 0.7;

  private final Grid grid;

  /** For each node, the nearest point of the surface that is known so far. */
  private final Vec3[] nearest;

  private DistanceField(Mesh mesh) {
    Vec3 margin = new Vec3(1, 1, 1).times(0.1 * mesh.size().norm() + 1e-3);
    grid = new Grid(mesh.low().minus(margin), mesh.size().plus(margin.times(2)), NODES);
    nearest = new Vec3[grid.nodes()];
    for (int node = 0; node < grid.nodes(); node++) {
      grid.set(node, Double.POSITIVE_INFINITY);
    }
  }

  /** The distance from the surface; 0 well inside the parts of the mesh that are closed. */
  static Grid of(Mesh mesh) {
    DistanceField field = new DistanceField(mesh);
    mesh.sample(field.grid.cell() / 2, point -> field.offer(field.grid.nodeAt(point), point));
    for (int step : new int[] {1, -1, 1}) {
      field.spread(step);
    }
    field.fillInside();
    return field.grid;
  }

  private void offer(int node, Vec3 point) {
    double distance = grid.position(node).distanceTo(point);
    if (distance < grid.get(node)) {
      grid.set(node, distance);
      nearest[node] = point;
    }
  }

  /** One sweep in which each node tries the nearest points of the nodes before it. */
  private void spread(int step) {
    for (int i = 0; i < grid.nodes(); i++) {
      int node = step > 0 ? i : grid.nodes() - 1 - i;
      for (int axis = 0; axis < 3; axis++) {
        int before = grid.neighbour(node, axis, -step);
        if (before >= 0 && nearest[before] != null) {
          offer(node, nearest[before]);
        }
      }
    }
  }

  /** Floods the grid from a corner. What stays dry is inside. */
  private void fillInside() {
    boolean[] outside = new boolean[grid.nodes()];
    int[] pending = new int[grid.nodes()];
    outside[0] = true;
    for (int count = 1; count > 0; ) {
      int node = pending[--count];
      for (int side = 0; side < 6; side++) {
        int next = grid.neighbour(node, side % 3, side < 3 ? 1 : -1);
        if (next >= 0 && !outside[next]) {
          outside[next] = true;
          if (grid.get(next) > WALL * grid.cell()) {
            pending[count++] = next;
          }
        }
      }
    }
    for (int node = 0; node < grid.nodes(); node++) {
      if (!outside[node]) {
        grid.set(node, 0);
      }
    }
  }
}
