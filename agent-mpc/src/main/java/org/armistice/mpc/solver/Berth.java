package org.armistice.mpc.solver;

import org.armistice.cell.Cell;
import org.armistice.cell.MpcSettings;

/**
 * How wide of each other two robots plan to pass.
 *
 * <p>The margin grows with speed, by what two passing links can cut off between samples. So robots
 * pass widely when fast, and may work close together when slow. A stride is how far a tool moves
 * between two samples.
 */
public final class Berth {
  private static final double HARD = 1e-9;

  /** A chord of length c passes c² / 8R inside a circle; R is about two links' radii. */
  private static final double CHORD = 1.0;

  private static final double MOST_FOR_SPEED = 0.03;

  /**
   * A neighbour slower than this, in metres a second, is seen as capsules. The ellipsoid of a long
   * link bulges by several centimetres, which helps to pass it but would close off the targets
   * beside it.
   */
  private static final double STANDING = 0.15;

  private final MpcSettings settings;
  private final double keep;
  private final double softness;

  public Berth(Cell cell) {
    settings = cell.mpc();
    keep = cell.clearance() + 2 * cell.safety().trackingTolerance() + settings.margin();
    softness = settings.asPublished() && !cell.safety().gate() ? HARD : Linearisation.FIRM;
  }

  /** The gap to keep, for the sum of the two robots' strides. */
  public double gap(double strides) {
    return keep
        + (settings.asPublished() ? 0 : Math.min(MOST_FOR_SPEED, CHORD * strides * strides));
  }

  /** Whether a neighbour with this stride is seen as ellipsoids, and not as capsules. */
  public boolean isRound(double stride) {
    return settings.avoidance() == MpcSettings.Avoidance.ELLIPSOIDS
        && (settings.asPublished() || stride > STANDING * settings.step() / 2);
  }

  /** In m² for each unit of cost. */
  public double softness() {
    return softness;
  }
}
