package org.armistice.benchmarks.faults;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.armistice.cell.Cell;

/** The conditions that a cell is put through, each as settings that {@code simulate} takes too. */
enum Adversity {
  NONE("No fault"),
  LOSSY("20% loss, 300 ms delay, 20 ms skew"),
  DEAF("90% loss"),
  SLOW("2 s delay"),
  CRASHES("Daemons crash and return"),
  DESERTER("An agent never returns"),
  WARY("sudden_stops, no fault"),
  HALTS("sudden_stops and halts"),
  SURPRISES("Halts without sudden_stops");

  private static final String SUDDEN_STOPS = "safety.sudden_stops=true";

  /** A run that need only be safe is watched for this many seconds. */
  private static final double WATCHED = 60;

  final String title;

  Adversity(String title) {
    this.title = title;
  }

  /** Whether the guarantee holds under it. */
  boolean mustBeSafe() {
    return this != SURPRISES;
  }

  /** Whether every task must be done all the same. */
  boolean mustFinish() {
    return this != DEAF && this != SLOW && this != DESERTER;
  }

  /** The settings for a cell. Faults strike in the first seconds, while every robot is at work. */
  List<String> settings(Cell cell, SplittableRandom random) {
    Schedule schedule = new Schedule(cell, random, 10);
    return switch (this) {
      case NONE -> List.of();
      case LOSSY ->
          List.of(
              "simulation.loss=0.2",
              "simulation.delay=0.3",
              "simulation.clock_skew=0.02",
              limit(3 * cell.simulation().timeLimit()));
      case DEAF -> List.of("simulation.loss=0.9", limit(WATCHED));
      case SLOW -> List.of("simulation.delay=2", limit(WATCHED));
      case CRASHES -> List.of(schedule.agentCrashes(4).coordinatorCrashes(2).setting());
      case DESERTER -> List.of(schedule.desertion().setting(), limit(WATCHED));
      case SURPRISES -> List.of(schedule.halts(3).setting());
      case WARY -> List.of(SUDDEN_STOPS);
      case HALTS -> List.of(SUDDEN_STOPS, schedule.halts(3).setting());
    };
  }

  /** Any mixture of all faults, mild or harsh, within a run of this length. */
  static List<String> mixture(Cell cell, SplittableRandom random, double seconds) {
    boolean sudden = random.nextInt(3) == 0;
    double harshness = Math.pow(random.nextDouble(), sudden ? 3 : 1.3);
    Schedule schedule =
        new Schedule(cell, random, 0.6 * seconds)
            .agentCrashes(random.nextInt(4))
            .coordinatorCrashes(random.nextInt(3))
            .halts(sudden ? 1 + random.nextInt(4) : 0);
    return List.of(
        Scenes.text("simulation.loss=%.3f", 0.9 * harshness * random.nextDouble()),
        Scenes.text("simulation.delay=%.3f", 2 * harshness * Math.pow(random.nextDouble(), 2)),
        Scenes.text("simulation.clock_skew=%.3f", 0.5 * random.nextDouble()),
        "safety.sudden_stops=" + sudden,
        (random.nextInt(8) == 0 ? schedule.desertion() : schedule).setting(),
        limit(seconds));
  }

  private static String limit(double seconds) {
    return "simulation.time_limit=" + seconds;
  }

  /** Faults at random times within a span. Their lengths run from a blink to three seconds. */
  private static final class Schedule {
    private final Cell cell;
    private final SplittableRandom random;
    private final double span;
    private final List<String> faults = new ArrayList<>();

    Schedule(Cell cell, SplittableRandom random, double span) {
      this.cell = cell;
      this.random = random;
      this.span = span;
    }

    Schedule agentCrashes(int count) {
      return add(count, () -> "crash: " + anyRobot() + length());
    }

    Schedule coordinatorCrashes(int count) {
      return add(count, () -> "crash: coordinator" + length());
    }

    Schedule halts(int count) {
      return add(count, () -> "halt: " + anyRobot() + length());
    }

    Schedule desertion() {
      return add(1, () -> "crash: " + anyRobot());
    }

    private Schedule add(int count, Supplier<String> fault) {
      for (int i = 0; i < count; i++) {
        faults.add(Scenes.text("{at: %.3f, %s}", random.nextDouble(span), fault.get()));
      }
      return this;
    }

    private String anyRobot() {
      return cell.robots().get(random.nextInt(cell.robots().size())).name();
    }

    private String length() {
      return Scenes.text(", for: %.3f", 0.01 + 3 * Math.pow(random.nextDouble(), 2));
    }

    String setting() {
      return "simulation.faults=" + faults;
    }
  }
}
