package org.armistice.urdf;

import java.util.List;
import java.util.stream.IntStream;
import org.armistice.kinematics.Capsule;
import org.armistice.kinematics.Vec3;

/**
 * Makes capsules contain a mesh. This is the one step of the fit that safety rests on.
 *
 * <p>A capsule is convex, so it contains a triangle if it contains the three corners. A triangle
 * that lies in no single capsule is halved until each piece does, and a radius grows where a corner
 * is outside all of them. The ends are rounded first and radii only grow by whole units, so the
 * numbers in the robot file are the ones that were checked.
 */
final class Cover {
  /** Ends and radii are whole tenths of a millimetre. */
  private static final double UNITS_A_METRE = 1e4;

  /** Every corner lies this deep inside, which is far more than any rounding error. */
  private static final double DEPTH = 1e-6;

  private static final double SHORTEST_EDGE = 5e-4;
  private static final int MAX_HALVINGS = 24;

  private final CapsuleSet capsules;
  private final boolean[] used;

  private Cover(List<Capsule> start) {
    capsules = new CapsuleSet(start);
    used = new boolean[start.size()];
    for (int i = 0; i < capsules.numbers.length; i++) {
      capsules.numbers[i] = Math.rint(capsules.numbers[i] * UNITS_A_METRE) / UNITS_A_METRE + 0.0;
    }
  }

  /** The capsules that hold some of the mesh, widened as far as it needs and by the padding. */
  static List<Capsule> of(Mesh mesh, double padding, List<Capsule> start) {
    Cover cover = new Cover(start);
    for (int i = 0; i < 3 * mesh.triangles(); i += 3) {
      cover.triangle(mesh.corner(i), mesh.corner(i + 1), mesh.corner(i + 2), 0);
    }
    for (int capsule = 0; capsule < start.size() && padding > 0; capsule++) {
      cover.widen(capsule, padding);
    }
    return IntStream.range(0, start.size())
        .filter(capsule -> cover.used[capsule])
        .mapToObj(cover.capsules::get)
        .toList();
  }

  private void triangle(Vec3 a, Vec3 b, Vec3 c, int halvings) {
    for (Vec3 corner : List.of(a, b, c)) {
      int nearest = capsules.nearest(corner);
      widen(nearest, capsules.gap(nearest, corner));
    }
    int best = 0;
    for (int other = 1; other < capsules.size(); other++) {
      best = gap(other, a, b, c) < gap(best, a, b, c) ? other : best;
    }
    double ab = a.distanceTo(b);
    double bc = b.distanceTo(c);
    double longest = Math.max(ab, Math.max(bc, c.distanceTo(a)));
    if (gap(best, a, b, c) <= -DEPTH || longest < SHORTEST_EDGE || halvings == MAX_HALVINGS) {
      widen(best, gap(best, a, b, c));
      used[best] = true;
    } else if (longest == ab) {
      halve(a, b, c, halvings);
    } else if (longest == bc) {
      halve(b, c, a, halvings);
    } else {
      halve(c, a, b, halvings);
    }
  }

  private void halve(Vec3 from, Vec3 to, Vec3 apex, int halvings) {
    Vec3 middle = from.plus(to).times(0.5);
    triangle(from, middle, apex, halvings + 1);
    triangle(middle, to, apex, halvings + 1);
  }

  private double gap(int capsule, Vec3 a, Vec3 b, Vec3 c) {
    return Math.max(
        capsules.gap(capsule, a), Math.max(capsules.gap(capsule, b), capsules.gap(capsule, c)));
  }

  private void widen(int capsule, double gap) {
    if (gap > -DEPTH) {
      int at = CapsuleSet.SIZE * capsule + CapsuleSet.RADIUS;
      capsules.numbers[at] =
          Math.ceil((capsules.numbers[at] + gap + 2 * DEPTH) * UNITS_A_METRE) / UNITS_A_METRE;
    }
  }
}
