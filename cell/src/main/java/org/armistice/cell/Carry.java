package org.armistice.cell;

import java.util.List;
import org.armistice.collision.Solid;

/**
 * The {@code carry} section of a cell file: arms that hold one object from the start. Each of them
 * has the group's tasks as its own.
 *
 * @param object the object as it is held while all its robots are at home
 * @param mismatch how far the grasps may part if the robots cannot agree on a plan
 * @param reaction how far outside the clearance the arms begin to avoid things
 * @param negotiation whether the arms agree on one pose, or each follows its own wish
 */
public record Carry(
    Solid object,
    List<String> robots,
    double mismatch,
    double reaction,
    boolean negotiation,
    Manipulability manipulability) {
  /** What an arm does with joints to spare. */
  public enum Manipulability {
    /** It stays near its home. */
    HOME,
    /** It climbs the gradient of Yoshikawa's measure. */
    GRADIENT
  }

  /** How far the grasps may drift apart in an admitted plan. */
  public static final double DRIFT = 0.001;

  /** A twist counts as the drift that it causes at this distance: 0.2 degrees as 1 mm. */
  public static final double LEVER = DRIFT / Math.toRadians(0.2);

  public Carry {
    robots = List.copyOf(robots);
  }
}
