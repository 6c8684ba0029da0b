package org.armistice.collision;

import java.util.List;

/**
 * The gaps that things must keep.
 *
 * @param clearance between a robot and any other robot or obstacle
 * @param tolerance how far a robot may be from its plan, which is added for each robot of a pair
 * @param floors lower demands on pairs that were found too close already
 */
public record Spacing(double clearance, double tolerance, List<Floor> floors) {

  /** An object may stand this far into what it rests on. */
  public static final double OBJECT_GIVE = 0.002;

  /** A tool may touch an object when its tool point is this near to the grip point. */
  public static final double GRIP_REACH = 0.019;

  /**
   * A tool whose capsules reach farther past its point than that must meet the object sooner, and
   * so must one that keeps a tolerance from it.
   */
  double gripReach(double overhang) {
    return Math.max(GRIP_REACH, 1.3 * overhang + tolerance);
  }

  /** The gap that one pair of links keeps in place of the usual one. */
  public record Floor(String first, String second, double gap) {
    public boolean joins(String a, String b) {
      return (first.equals(a) && second.equals(b)) || (first.equals(b) && second.equals(a));
    }
  }

  public Spacing {
    floors = List.copyOf(floors);
  }

  public Spacing(double clearance, double tolerance) {
    this(clearance, tolerance, List.of());
  }

  public double betweenRobots() {
    return clearance + 2 * tolerance;
  }

  /** What a part keeps from the table. */
  public double fromTable(Body body, int part) {
    return body.isLoad(part) ? -OBJECT_GIVE : tolerance;
  }

  /** What a part keeps from a solid, away from where it grips or sets down. */
  public double fromSolid(Body body, int part, Fixture solid) {
    return solid.obstacle() ? clearance + tolerance : body.isLoad(part) ? -OBJECT_GIVE : tolerance;
  }

  double floored(double usual, String first, String second) {
    for (Floor floor : floors) {
      if (floor.joins(first, second)) {
        return Math.min(usual, floor.gap());
      }
    }
    return usual;
  }
}
