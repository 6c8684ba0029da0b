package org.armistice.planners.fixedpath.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.armistice.cell.FixedPathSettings;

/**
 * Finds a collision-free coordination curve, a bounded piece of work at a time.
 *
 * <p>The curve only grows, and depends on nothing but the space and the settings. So agents that
 * explore at different speeds still get the same one. Where one of the paper's searches gets lost,
 * the complete search goes on from the curve's end.
 */
public final class Exploration {
  /** The most points that the complete search expands in one call: about ten milliseconds. */
  private static final int EXPANSIONS = 30_000;

  private final Space space;
  private final Horizon horizon;
  private final List<Integer> priority;
  private final boolean[] arrives;
  private final List<int[]> curve = new ArrayList<>();
  private final List<Impasse> impasses = new ArrayList<>();
  private Optional<Walk> walk;
  private Optional<Stage> stage = Optional.empty();
  private boolean complete;
  private boolean lost;
  private long walked;

  /**
   * An exploration from a free point.
   *
   * @param priority all robots, the most favoured first
   * @param arrives for each robot, whether it is to reach its path's end
   */
  public Exploration(
      Space space,
      int[] start,
      boolean[] arrives,
      List<Integer> priority,
      FixedPathSettings settings) {
    this.space = space;
    this.priority = priority;
    this.arrives = arrives.clone();
    horizon = new Horizon(space, settings.lookahead());
    curve.add(start.clone());
    int window = settings.optimise() ? settings.lookahead() : 0;
    walk = heuristic(settings.search()).map(rule -> new Walk(space, rule, priority, curve, window));
  }

  private Optional<Heuristic> heuristic(FixedPathSettings.Search search) {
    if (search == FixedPathSettings.Search.COMPLETE
        || arrives.length > OverallImpact.MOST_ROBOTS
        || IntStream.range(0, arrives.length).anyMatch(robot -> !arrives[robot])) {
      return Optional.empty();
    }
    return Optional.of(
        search == FixedPathSettings.Search.WALL_FOLLOWER && arrives.length == 2
            ? new WallFollower(space, priority.get(0))
            : new OverallImpact(space, priority, curve.get(0)));
  }

  /** The points found so far, from the start on. Callers only read them. */
  public List<int[]> curve() {
    return curve;
  }

  /** Whether the curve has its last point. */
  public boolean isComplete() {
    return complete;
  }

  /** Whether one of the paper's searches has had to hand over to the complete one. */
  public boolean gotLost() {
    return lost;
  }

  /** How many points the paper's search has checked: its CC. */
  public long pointsChecked() {
    return walked;
  }

  /** One for each robot that has had to give up its goal. */
  public List<Impasse> impasses() {
    return impasses;
  }

  /** One cycle's exploring, of about this many checks: the paper's N_cc. */
  public void advance(int checks) {
    if (walk.isPresent()) {
      walk(walk.get(), checks);
      return;
    }
    long limit = space.checks() + checks;
    for (int work = 0; !complete && work < EXPANSIONS && space.checks() < limit; ) {
      Stage current = stage.orElseGet(this::newStage);
      stage = Optional.of(current);
      work += current.expand();
      current.solution().ifPresent(this::release);
      current.impasse().ifPresent(this::giveUp);
    }
  }

  private void walk(Walk current, int checks) {
    for (int i = 0; i < checks && !current.hasArrived() && !lost; i++, walked++) {
      lost = !current.check();
    }
    complete = current.hasArrived();
    walk = lost ? Optional.empty() : walk;
  }

  private Stage newStage() {
    int[] from = curve.get(curve.size() - 1);
    horizon.extend(from);
    List<Lane> lanes =
        IntStream.range(0, from.length)
            .mapToObj(robot -> Lane.of(robot, from[robot], horizon.last(robot), arrives[robot]))
            .toList();
    return new Stage(horizon, lanes, priority);
  }

  /** Adds a stage's curve, as far as more knowledge of the paths is unlikely to change it. */
  private void release(Lane lane) {
    stage = Optional.empty();
    for (int place = 1; place <= lane.end(); place++) {
      int[] point = new int[arrives.length];
      for (int i = 0; i < point.length; i++) {
        point[lane.robots[i]] = lane.places[place][i];
      }
      curve.add(point);
      if (horizon.isNear(point)) {
        return;
      }
    }
    complete = true;
  }

  /** One of the two gives up: if there is a choice, not one that is at its end already. */
  private void giveUp(Impasse impasse) {
    stage = Optional.empty();
    if (space.sharpen()) {
      return;
    }
    int robot = impasse.robot();
    boolean done = curve.get(curve.size() - 1)[robot] == space.last(robot);
    Impasse chosen =
        arrives[impasse.other()] && (done || !arrives[robot])
            ? new Impasse(
                /* robot= */ impasse.other(),
                /* place= */ impasse.otherPlace(),
                /* other= */ robot,
                /* otherPlace= */ impasse.place(),
                impasse.proof())
            : impasse;
    if (!arrives[chosen.robot()]) {
      // Neither wants to arrive, so they hold up a third, which gives up in their place.
      int third = priority.stream().filter(i -> arrives[i]).reduce((a, b) -> b).orElseThrow();
      int place = curve.get(curve.size() - 1)[third];
      chosen = new Impasse(third, place, robot, impasse.place(), impasse.proof());
    }
    arrives[chosen.robot()] = false;
    impasses.add(chosen);
  }
}
