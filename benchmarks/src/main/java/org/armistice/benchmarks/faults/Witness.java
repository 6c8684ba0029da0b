package org.armistice.benchmarks.faults;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.armistice.cell.Cell;
import org.armistice.cell.SimulationSettings;
import org.armistice.collision.Solid;
import org.armistice.drivers.Plant;
import org.armistice.drivers.TraceSink;
import org.armistice.kinematics.Capsule;
import org.armistice.kinematics.RobotModel;

/**
 * Checks the invariant on what the plant did, from the trace alone.
 *
 * <p>It shares the robots' capsules and forward kinematics with the gate, and nothing else: it has
 * its own distances, and works out for itself when an object is gripped.
 */
final class Witness implements TraceSink {
  private static final double ROUNDING = 1e-6;
  private static final double LIMIT_SHARE = 1.001;

  /** How far an object may stand into what it rests on. */
  private static final double GIVE = 0.003;

  /** How near to a grip the exceptions for touching begin. */
  private static final double GRIP_REACH = 0.02;

  private final Cell cell;
  private final List<Figure> figures;
  private final Map<String, Solid> resting = new LinkedHashMap<>();
  private final Map<Kind, String> violations = new EnumMap<>(Kind.class);
  private final boolean mayStopDead;
  private double time;

  /** The rules that a run can break. */
  enum Kind {
    /** Two robots, with their loads, came nearer than the clearance. */
    ROBOTS,
    /** A robot came too near an obstacle, an object, the table or itself. */
    SCENERY,
    LIMITS,
    /** A run was reported as done, and the trace lacks one of its grips. */
    TASKS
  }

  Witness(Cell cell) {
    this.cell = cell;
    mayStopDead =
        cell.safety().suddenStops()
            || cell.simulation().faults().stream()
                .anyMatch(fault -> fault.kind() == SimulationSettings.Fault.Kind.HALT);
    figures = cell.robots().stream().map(robot -> new Figure(robot, cell.gripTime())).toList();
    cell.objects().forEach(object -> resting.put(object.name(), object));
  }

  @Override
  public void row(double rowTime, double[] positions) {
    time = rowTime;
    boolean[] changed = new boolean[figures.size()];
    for (int i = 0, column = 0; i < changed.length; i++) {
      Figure figure = figures.get(i);
      changed[i] = figure.move(positions, column, Plant.TRACE_STEP);
      changed[i] |= figure.grip(resting, time);
      column += figure.robot.arm().joints();
      checkLimits(figure);
    }
    for (int i = 0; i < changed.length; i++) {
      if (changed[i]) {
        checkScenery(figures.get(i));
      }
      for (int other = 0; other < i; other++) {
        if (changed[i] || changed[other]) {
          checkPair(figures.get(i), figures.get(other));
        }
      }
    }
  }

  /** The first violation of each kind, once the trace has ended. */
  Map<Kind, String> violations(boolean reportedDone) {
    for (Figure figure : figures) {
      if (figure.speedShare() > 0) {
        note(Kind.LIMITS, figure, "still moves when the trace ends");
      }
      if (reportedDone && figure.gripsLeft() > 0) {
        note(Kind.TASKS, figure, "has not done all its picks and places");
      }
    }
    return violations;
  }

  /** A sudden stop, and the braking that answers it, are not bound by the plans' acceleration. */
  private void checkLimits(Figure figure) {
    if (figure.speedShare() > LIMIT_SHARE) {
      note(Kind.LIMITS, figure, "exceeds a speed limit");
    } else if (figure.accelerationShare() > LIMIT_SHARE && !mayStopDead) {
      note(Kind.LIMITS, figure, "exceeds an acceleration limit");
    }
  }

  private void checkPair(Figure a, Figure b) {
    double keep = cell.clearance();
    double gap = Math.min(gapToLoad(a, b), gapToLoad(b, a));
    for (Figure.Part own : a.parts) {
      for (Figure.Part other : b.parts) {
        if (own.mayBeWithin(keep + other.extent(), other.centre())) {
          gap = Math.min(gap, Gauge.between(own.capsule(), other.capsule()));
        }
      }
    }
    require(Kind.ROBOTS, a, b.robot.name(), gap, keep);
  }

  private double gapToLoad(Figure figure, Figure holder) {
    Optional<Solid> load = holder.load();
    if (load.isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    double gap = figure.load().map(own -> gap(own, load.get())).orElse(Double.POSITIVE_INFINITY);
    for (Figure.Part part : figure.parts) {
      gap = Math.min(gap, gap(part, load.get()));
    }
    return gap;
  }

  private void checkScenery(Figure figure) {
    double table = cell.tableHeight().orElse(Double.NEGATIVE_INFINITY);
    for (Figure.Part part : figure.parts) {
      if (part.link().frame() == 0) {
        continue;
      }
      require(Kind.SCENERY, figure, "the table", Gauge.lowest(part.capsule()) - table, 0);
      for (Solid obstacle : cell.obstacles()) {
        require(Kind.SCENERY, figure, obstacle.name(), gap(part, obstacle), cell.clearance());
      }
      for (Solid object : resting.values()) {
        if (!part.link().tool() || figure.toolPoint().distanceTo(object.gripPoint()) > GRIP_REACH) {
          require(Kind.SCENERY, figure, object.name(), gap(part, object), 0);
        }
      }
      checkSelf(figure, part);
    }
    figure
        .load()
        .ifPresent(
            load -> {
              double keep =
                  figure.loadFromRest() < cell.clearance() + GRIP_REACH ? -GIVE : cell.clearance();
              require(Kind.SCENERY, figure, "the table", Gauge.lowest(load) - table, -GIVE);
              cell.obstacles()
                  .forEach(
                      solid -> require(Kind.SCENERY, figure, solid.name(), gap(load, solid), keep));
              resting
                  .values()
                  .forEach(
                      solid ->
                          require(Kind.SCENERY, figure, solid.name(), gap(load, solid), -GIVE));
            });
  }

  private void checkSelf(Figure figure, Figure.Part part) {
    List<RobotModel.LinkPair> pairs = figure.robot.arm().model().selfPairs();
    for (Figure.Part inner : figure.parts) {
      if (part.link().frame() - inner.link().frame() >= RobotModel.SELF_CONTACT_JOINTS
          && part.mayBeWithin(inner.extent(), inner.centre())
          && pairs.contains(new RobotModel.LinkPair(inner.link().name(), part.link().name()))) {
        require(Kind.SCENERY, figure, "itself", Gauge.between(part.capsule(), inner.capsule()), 0);
      }
    }
  }

  /** The gap, or infinity if it is plainly more than the clearance. */
  private double gap(Figure.Part part, Solid solid) {
    Capsule ball = Gauge.around(solid);
    return part.mayBeWithin(cell.clearance() + ball.radius(), ball.from())
        ? Gauge.between(part.capsule(), solid)
        : Double.POSITIVE_INFINITY;
  }

  private double gap(Solid a, Solid b) {
    return Gauge.between(Gauge.around(a), Gauge.around(b)) < cell.clearance()
        ? Gauge.between(a, b)
        : Double.POSITIVE_INFINITY;
  }

  private void require(Kind kind, Figure figure, String other, double gap, double required) {
    if (gap < required - ROUNDING && !violations.containsKey(kind)) {
      note(kind, figure, String.format(Locale.ROOT, "is %.2f mm from %s", 1000 * gap, other));
    }
  }

  private void note(Kind kind, Figure figure, String what) {
    violations.putIfAbsent(
        kind, String.format(Locale.ROOT, "at %.2f s %s %s", time, figure.robot.name(), what));
  }
}
