package org.armistice.kinematics;

import java.util.ArrayList;
import java.util.List;

/** Paths of postures joined by straight lines in joint space. */
public final class Polyline {
  private static final int MOST_SAMPLES_A_LEG = 1000;

  private Polyline() {}

  /** The distance of a posture from the straight line between two others. */
  public static double distance(JointVector q, JointVector from, JointVector to) {
    double along = 0;
    double squared = 0;
    for (int j = 0; j < q.size(); j++) {
      double span = to.get(j) - from.get(j);
      along += span * (q.get(j) - from.get(j));
      squared += span * span;
    }
    return q.distanceTo(
        along <= 0 ? from : along >= squared ? to : from.towards(to, along / squared));
  }

  /** The corners, with postures between them at most {@code step} apart. */
  public static List<JointVector> sampled(List<JointVector> corners, double step) {
    List<JointVector> samples = new ArrayList<>(corners.subList(0, Math.min(1, corners.size())));
    for (int leg = 1; leg < corners.size(); leg++) {
      JointVector from = corners.get(leg - 1);
      int count =
          (int) Math.min(MOST_SAMPLES_A_LEG, Math.ceil(from.distanceTo(corners.get(leg)) / step));
      for (int i = 1; i <= count; i++) {
        samples.add(
            i == count ? corners.get(leg) : from.towards(corners.get(leg), (double) i / count));
      }
    }
    return samples;
  }
}
