package org.armistice.cell;

/**
 * The {@code mpc} section of a cell file.
 *
 * @param step Ts, the length of an interval of the horizon
 * @param horizon Np, the number of intervals
 * @param margin what the planner keeps from other things beyond what the gate demands
 */
public record MpcSettings(
    Preset preset, double step, int horizon, double margin, Avoidance avoidance) {

  /** Whose formulation and weights to use. */
  public enum Preset {
    DEFAULT,
    /** Gafur et al. as published. */
    PAPER
  }

  /** How the planner sees other robots' links. */
  public enum Avoidance {
    /** As ellipsoids, against its own links as line segments: Gafur et al., eq. 23–32. */
    ELLIPSOIDS,
    /** As the capsules that the gate uses. */
    CAPSULES
  }

  /** The settings of a preset, which the other keys then override. */
  public static MpcSettings of(Preset preset) {
    return new MpcSettings(preset, 0.1, 15, 0.015, Avoidance.ELLIPSOIDS);
  }

  public boolean asPublished() {
    return preset == Preset.PAPER;
  }

  /** The time between rounds. The paper solves every second step. */
  public double roundPeriod() {
    return asPublished() ? 2 * step : step;
  }
}
