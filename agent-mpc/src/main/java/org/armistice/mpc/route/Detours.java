package org.armistice.mpc.route;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.armistice.kinematics.Arm;
import org.armistice.kinematics.JointVector;

/**
 * Simple ways round an obstacle: the straight line, bent by one offset. Most fences and posts yield
 * to one of these, and they are quicker than what a tree search finds.
 */
final class Detours {
  private static final int COUNT = 400;
  private static final double WIDEST = 1.6;

  private Detours() {}

  /** Candidate ways, the quickest first. */
  static List<List<JointVector>> between(
      JointVector from, JointVector to, Arm arm, SplittableRandom random) {
    record Timed(List<JointVector> way, double time) {}

    List<Timed> ways = new ArrayList<>();
    for (int i = 0; i < COUNT; i++) {
      double[] offset = new double[from.size()];
      double width = WIDEST * (i + 20) / (COUNT + 20);
      Arrays.setAll(
          offset,
          j ->
              j < offset.length - 1 && random.nextInt(3) > 0
                  ? width * (2 * random.nextDouble() - 1)
                  : 0);
      double first = 0.05 + 0.6 * random.nextDouble();
      double second = first + (0.95 - first) * random.nextDouble();
      List<JointVector> way =
          i % 2 == 0
              ? List.of(from, bent(from.towards(to, second), offset, arm), to)
              : List.of(
                  from,
                  bent(from.towards(to, first), offset, arm),
                  bent(from.towards(to, second), offset, arm),
                  to);
      ways.add(new Timed(way, duration(way, arm)));
    }
    return ways.stream().sorted(Comparator.comparingDouble(Timed::time)).map(Timed::way).toList();
  }

  private static JointVector bent(JointVector q, double[] offset, Arm arm) {
    double[] moved = q.toArray();
    Arrays.setAll(
        moved,
        j -> Math.max(arm.lower(j) + 0.02, Math.min(arm.upper(j) - 0.02, moved[j] + offset[j])));
    return JointVector.of(moved);
  }

  /** Corners are blended, so a way takes less than its legs would from rest to rest. */
  static double duration(List<JointVector> way, Arm arm) {
    double squares = 0;
    double length = 0;
    for (int leg = 1; leg < way.size(); leg++) {
      squares += Math.pow(arm.moveTime(way.get(leg - 1), way.get(leg)), 2);
      length += way.get(leg - 1).distanceTo(way.get(leg));
    }
    return Math.sqrt(squares) + 0.1 * length;
  }
}
