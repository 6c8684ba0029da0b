package org.armistice.drivers.ur.emulator;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import org.armistice.cell.Robot;
import org.armistice.drivers.Plant;
import org.armistice.drivers.TraceSink;

/**
 * Emulated controllers on one clock, with their mishaps and the trace of what their arms did.
 *
 * <p>The trace begins when a script first runs on every controller.
 */
public final class EmulatedCell {
  private static final double LONGEST_WIND_DOWN = 30;
  private static final double AT_REST = 0.5;

  private final Map<String, UrEmulator> emulators = new LinkedHashMap<>();
  private final PriorityQueue<Change> changes =
      new PriorityQueue<>(Comparator.comparingDouble(Change::at));
  private final TraceSink trace;
  private long steps;
  private long rows;
  private double firstMotion = Double.NaN;
  private double lastMotion;

  private record Change(double at, Mishap mishap, boolean begins) {}

  /** Each mishap must name one of the robots. */
  public EmulatedCell(List<Robot> robots, List<Mishap> mishaps, TraceSink trace) {
    this.trace = trace;
    robots.forEach(robot -> emulators.put(robot.name(), new UrEmulator(robot)));
    for (Mishap mishap : mishaps) {
      changes.add(new Change(mishap.at(), mishap, true));
      changes.add(new Change(Math.nextUp(mishap.at() + mishap.duration()), mishap, false));
    }
  }

  public UrEmulator emulator(String robot) {
    return Objects.requireNonNull(emulators.get(robot), robot);
  }

  /** Catches up with a time since the start, and only then reads what has been sent. */
  public void advance(double time) {
    while (steps * Plant.TRACE_STEP <= time) {
      step();
    }
    emulators.values().forEach(emulator -> emulator.runUntil(time));
    emulators.values().forEach(UrEmulator::listen);
  }

  private void step() {
    double time = steps++ * Plant.TRACE_STEP;
    emulators.values().forEach(emulator -> emulator.runUntil(time));
    if (emulators.values().stream().anyMatch(UrEmulator::moves)) {
      firstMotion = Double.isNaN(firstMotion) ? time : firstMotion;
      lastMotion = time;
    }
    while (!changes.isEmpty() && firstMotion + changes.element().at() <= time) {
      Change change = changes.remove();
      emulator(change.mishap().robot()).suffer(change.mishap(), change.begins());
    }
    if (rows > 0 || emulators.values().stream().allMatch(UrEmulator::isPlaying)) {
      trace.row(
          rows++ * Plant.TRACE_STEP,
          emulators.values().stream()
              .flatMapToDouble(emulator -> Arrays.stream(emulator.position(time).toArray()))
              .toArray());
    }
  }

  /** Drops every connection, and ends the trace when the arms have come to rest. */
  public void finish() {
    changes.clear();
    emulators.values().forEach(UrEmulator::hangUp);
    lastMotion = steps * Plant.TRACE_STEP;
    double limit = lastMotion + LONGEST_WIND_DOWN;
    while (steps * Plant.TRACE_STEP < Math.min(limit, lastMotion + AT_REST)) {
      step();
    }
  }
}
