package org.armistice.cell;

/**
 * The {@code fabrics} section of a cell file.
 *
 * @param horizon the steps of a rollout: K of Bakker et al.
 * @param deadlockSpeed the mean joint speed over a rollout below which a robot is slow: v_d,min
 */
public record FabricsSettings(Mode mode, int horizon, double deadlockSpeed) {
  public static final FabricsSettings DEFAULTS = new FabricsSettings(Mode.ROLLOUT, 10, 0.3);

  /** What a robot knows of the others' futures. */
  public enum Mode {
    /** Only their present states: MRDF. */
    REACTIVE,
    /** Their policies and goals: RF. */
    ROLLOUT,
    /** Their policies, with goals that it estimates from their speeds: RF-CV. */
    ROLLOUT_ESTIMATED
  }
}
