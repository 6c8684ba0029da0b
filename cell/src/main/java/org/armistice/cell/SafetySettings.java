package org.armistice.cell;

/**
 * The {@code safety} section of a cell file.
 *
 * @param gate whether plans are checked at all
 * @param suddenStops whether robots keep stopping distances
 * @param trackingTolerance how far any point of a robot may be from where its plan puts it
 * @param reactionTime how long a robot goes on without an all-clear, under {@code suddenStops}
 * @param brakingTime how long a robot takes to brake along its path
 */
public record SafetySettings(
    boolean gate,
    boolean suddenStops,
    double trackingTolerance,
    double reactionTime,
    double brakingTime) {

  public static final SafetySettings DEFAULTS = new SafetySettings(true, false, 0, 0.3, 0.4);

  /**
   * How far along its plan, in time, a robot can get after another has stopped dead. Braking slows
   * the plan's clock evenly, so it covers half its duration.
   */
  public double followingTime() {
    return suddenStops ? reactionTime + brakingTime / 2 : 0;
  }
}
