package org.armistice.planners.fixedpath;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.armistice.cell.Bodies;
import org.armistice.cell.Cell;
import org.armistice.cell.PlannerKind;
import org.armistice.cell.Robot;
import org.armistice.collision.Body;
import org.armistice.transport.Prediction;

/** Which neighbours are on taught paths too, and what they have posted. */
final class Peers {
  /** After this many rounds without a new bulletin, a neighbour is only an obstacle. */
  private static final int PATIENCE = 40;

  private record Heard(Bulletin bulletin, int round) {}

  private final List<String> names;
  private final Map<Integer, Heard> heard = new HashMap<>();
  private final TreeMap<Integer, Bulletin> fresh = new TreeMap<>();

  /** Those that start on taught paths, which are worth waiting for at the start of a run. */
  private final Set<Integer> expected = new TreeSet<>();

  private int round;

  Peers(Cell cell, Bodies bodies, String self, boolean atStart) {
    names = cell.robots().stream().map(Robot::name).toList();
    Body own = bodies.of(self, Optional.empty());
    for (Robot robot : cell.robots()) {
      int first = CourseDraft.leading(robot.tasks(), 0);
      if (atStart
          && robot.planner() == PlannerKind.FIXED_PATH
          && !robot.name().equals(self)
          && (first < 0 || CourseDraft.isTaught(robot.tasks().get(first)))) {
        Body body = bodies.of(robot.name(), Optional.empty());
        if (body.shoulder().distanceTo(own.shoulder()) < body.reach() + own.reach()) {
          expected.add(names.indexOf(robot.name()));
        }
      }
    }
  }

  /** Reads a round's notes. */
  void hear(List<Prediction> neighbours) {
    round++;
    fresh.clear();
    for (Prediction neighbour : neighbours) {
      int robot = names.indexOf(neighbour.robot());
      neighbour
          .note()
          .flatMap(note -> note.read(Bulletin.CODEC))
          .ifPresent(read -> hear(robot, read));
    }
    expected.removeIf(robot -> round > PATIENCE || fresh.containsKey(robot));
  }

  private void hear(int robot, Bulletin bulletin) {
    Heard last =
        heard.merge(
            robot,
            new Heard(bulletin, round),
            (old, now) -> old.bulletin().serial() == bulletin.serial() ? old : now);
    if (round - last.round() < PATIENCE) {
      fresh.put(robot, bulletin);
    }
  }

  Map<Integer, Bulletin> bulletins() {
    return fresh;
  }

  List<Integer> all() {
    return Stream.concat(fresh.keySet().stream(), expected.stream()).sorted().toList();
  }

  boolean includes(Prediction neighbour) {
    return fresh.containsKey(names.indexOf(neighbour.robot()));
  }
}
