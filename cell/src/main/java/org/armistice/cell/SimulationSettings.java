package org.armistice.cell;

import java.util.List;
import java.util.Optional;

/**
 * The {@code simulation} section of a cell file.
 *
 * @param timeLimit when an unfinished run is brought to rest
 * @param loss the share of messages between coordinator and agents that is dropped
 * @param delay the longest random delay of each of those messages
 * @param clockSkew the most that each agent's clock is off
 * @param rigidBody the plant's physics, or empty for the ideal plant
 */
public record SimulationSettings(
    double timeLimit,
    double loss,
    double delay,
    double clockSkew,
    List<Fault> faults,
    Optional<RigidBodySettings> rigidBody) {

  public static final SimulationSettings DEFAULTS = new SimulationSettings(600, 0, 0, 0, List.of());

  public SimulationSettings {
    faults = List.copyOf(faults);
  }

  /** With the ideal plant. */
  public SimulationSettings(
      double timeLimit, double loss, double delay, double clockSkew, List<Fault> faults) {
    this(timeLimit, loss, delay, clockSkew, faults, Optional.empty());
  }

  /**
   * Something that goes wrong at a set time.
   *
   * @param target a robot's name, or {@code coordinator}
   * @param duration infinite for a fault that lasts
   */
  public record Fault(double at, Kind kind, String target, double duration) {

    /** A daemon dies, or a robot stops dead. */
    public enum Kind {
      CRASH,
      HALT
    }
  }
}
