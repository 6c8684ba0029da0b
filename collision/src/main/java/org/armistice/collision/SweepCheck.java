package org.armistice.collision;

import java.util.Arrays;
import java.util.Optional;
import org.armistice.kinematics.Vec3;

/**
 * The continuous-time check: it proves that sweeps keep their gaps at all times, or names a pair
 * for which it could not.
 *
 * <p>A span is cleared when the gap at its middle beats the bound on how far things move in it.
 * Otherwise it is halved, with only the pairs still in doubt. When the depth or the budget runs
 * out, the answer is a conflict.
 */
public final class SweepCheck {
  private static final int MAX_DEPTH = 11;
  private static final int BUDGET = 20_000;

  private final Spacing spacing;
  private final RobotPairs robotPairs;
  private final Suspects[] suspects = new Suspects[MAX_DEPTH + 1];
  private int budget;

  /** Two things that may come too close, and about when. */
  public record Conflict(Contact contact, double time) {}

  /**
   * The part of a sweep that its robot may be running.
   *
   * @param until when a later plan takes over
   */
  public record Stretch(Sweep sweep, double from, double until) {
    public Stretch(Sweep sweep) {
      this(sweep, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    private double first() {
      return Math.max(sweep.start(), from - sweep.clockError());
    }

    private double last() {
      return until + sweep.clockError();
    }

    private boolean meets(Sweep.Span span) {
      return span.to > first() && span.from < last();
    }

    private boolean covers(Sweep.Span span) {
      return span.envelope().widest() == 0 || (span.from >= first() && span.to <= last());
    }
  }

  public SweepCheck(Spacing spacing) {
    this.spacing = spacing;
    robotPairs = new RobotPairs(spacing);
    Arrays.setAll(suspects, depth -> new Suspects());
  }

  /** Checks a sweep against the table, solids and itself. It may set its load down at a point. */
  public Optional<Conflict> against(Sweep sweep, Scenery scenery, Optional<Vec3> destination) {
    SceneryPairs pairs = new SceneryPairs(sweep.body(), scenery, spacing, destination);
    budget = BUDGET;
    for (Sweep.Span span : sweep.slices()) {
      pairs.collect(span.envelope(), 0, suspects[0]);
      Optional<Conflict> conflict = refine(pairs, span, 0);
      if (conflict.isPresent()) {
        return conflict;
      }
    }
    return Optional.empty();
  }

  private Optional<Conflict> refine(SceneryPairs pairs, Sweep.Span span, int depth) {
    if (suspects[depth].size() == 0) {
      return Optional.empty();
    }
    if (depth == MAX_DEPTH || --budget < 0 || (depth > 3 && suspects[depth].violated())) {
      return Optional.of(new Conflict(pairs.worstOf(suspects[depth]), span.from));
    }
    for (Sweep.Span half : span.refined()) {
      pairs.filter(half.envelope(), suspects[depth], suspects[depth + 1]);
      Optional<Conflict> conflict = refine(pairs, half, depth + 1);
      if (conflict.isPresent()) {
        return conflict;
      }
    }
    return Optional.empty();
  }

  /**
   * Checks two robots against each other.
   *
   * @param window each at time t must clear the other at all times within this of t
   */
  public Optional<Conflict> between(Stretch a, Stretch b, double window) {
    if (!a.sweep().mayComeWithin(spacing.betweenRobots(), b.sweep())) {
      return Optional.empty();
    }
    Meeting meeting = new Meeting(a, b, window);
    budget = BUDGET;
    for (Sweep.Span spanA : a.sweep().slices()) {
      for (Sweep.Span spanB : b.sweep().slices()) {
        if (meeting.concerns(spanA, spanB)) {
          robotPairs.collect(spanA.envelope(), spanB.envelope(), suspects[0]);
          Optional<Conflict> conflict = refine(meeting, spanA, spanB, 0);
          if (conflict.isPresent()) {
            return conflict;
          }
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Conflict> refine(
      Meeting meeting, Sweep.Span spanA, Sweep.Span spanB, int depth) {
    Suspects doubtful = suspects[depth];
    if (doubtful.size() == 0) {
      return Optional.empty();
    }
    if (depth == MAX_DEPTH
        || --budget < 0
        || (doubtful.violated() && meeting.happens(spanA, spanB))) {
      Contact contact =
          RobotPairs.worstOf(doubtful, meeting.a.sweep().body(), meeting.b.sweep().body());
      return Optional.of(new Conflict(contact, Math.max(spanA.from, spanB.from)));
    }
    for (Sweep.Span halfA : spanA.refined()) {
      for (Sweep.Span halfB : spanB.refined()) {
        if (meeting.concerns(halfA, halfB)) {
          robotPairs.filter(halfA.envelope(), halfB.envelope(), doubtful, suspects[depth + 1]);
          Optional<Conflict> conflict = refine(meeting, halfA, halfB, depth + 1);
          if (conflict.isPresent()) {
            return conflict;
          }
        }
      }
    }
    return Optional.empty();
  }

  private record Meeting(Stretch a, Stretch b, double window) {

    /** Whether two spans hold any pair of times that must be checked. */
    boolean concerns(Sweep.Span spanA, Sweep.Span spanB) {
      return Math.max(spanA.from, a.first()) < Math.min(spanB.to, b.last()) + window
          && Math.max(spanB.from, b.first()) < Math.min(spanA.to, a.last()) + window
          && a.meets(spanA)
          && b.meets(spanB);
    }

    /** Whether the spans' middle postures are such a pair. If in doubt, refining goes on. */
    boolean happens(Sweep.Span spanA, Sweep.Span spanB) {
      boolean aRests = spanA.envelope().widest() == 0;
      boolean bRests = spanB.envelope().widest() == 0;
      double middleA = 0.5 * (spanA.from + spanA.to);
      double middleB = 0.5 * (spanB.from + spanB.to);
      return a.covers(spanA)
          && b.covers(spanB)
          && ((aRests && bRests)
              || (aRests
                  ? holds(a, spanA, middleB)
                  : bRests ? holds(b, spanB, middleA) : Math.abs(middleA - middleB) <= window));
    }

    private boolean holds(Stretch stretch, Sweep.Span span, double time) {
      return time >= Math.max(span.from, stretch.first()) - window
          && time <= Math.min(span.to, stretch.last()) + window;
    }
  }
}
