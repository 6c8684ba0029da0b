package org.armistice.collision;

import java.util.List;
import java.util.Optional;

/**
 * The continuous-time check of a sweep against moving obstacles.
 *
 * <p>A stretch of time is cleared when the gap at its middle beats how far the robot and the
 * obstacle can each move in it. Otherwise it is halved. When the depth or the budget runs out, the
 * answer is a conflict.
 */
public final class PassingCheck {
  private static final int MAX_DEPTH = 14;
  private static final int BUDGET = 20_000;

  private final double required;
  private final Distance distance = new Distance();
  private int budget;

  public PassingCheck(Spacing spacing) {
    required = spacing.clearance() + spacing.tolerance();
  }

  /** The earliest conflict between two finite times. */
  public Optional<SweepCheck.Conflict> firstConflict(
      Sweep sweep, List<MovingObstacle> obstacles, double from, double until) {
    Optional<SweepCheck.Conflict> first = Optional.empty();
    for (MovingObstacle obstacle : obstacles) {
      double before = first.map(SweepCheck.Conflict::time).orElse(until);
      budget = BUDGET;
      for (Sweep.Span span : sweep.slices()) {
        Optional<SweepCheck.Conflict> conflict = refine(span, obstacle, from, before, 0);
        if (conflict.isPresent()) {
          first = conflict;
          break;
        }
      }
    }
    return first;
  }

  private Optional<SweepCheck.Conflict> refine(
      Sweep.Span span, MovingObstacle obstacle, double first, double last, int depth) {
    double from = Math.max(first, span.from);
    double to = Math.min(last, span.to);
    if (from >= to) {
      return Optional.empty();
    }
    double middle = 0.5 * (from + to);
    double drift = Math.max(obstacle.travel(from, middle), obstacle.travel(middle, to));
    Optional<Contact> doubt = nearest(span.envelope(), obstacle.at(middle), drift);
    if (doubt.isEmpty()) {
      return Optional.empty();
    } else if (depth == MAX_DEPTH || --budget < 0) {
      return Optional.of(new SweepCheck.Conflict(doubt.get(), from));
    }
    List<Sweep.Span> halves = span.refined();
    if (halves.size() == 1) {
      return refine(span, obstacle, from, middle, depth + 1)
          .or(() -> refine(span, obstacle, middle, to, depth + 1));
    }
    return refine(halves.get(0), obstacle, from, to, depth + 1)
        .or(() -> refine(halves.get(1), obstacle, from, to, depth + 1));
  }

  /** The nearest of the parts that cannot be cleared of a solid which may drift that far. */
  private Optional<Contact> nearest(Envelope envelope, Solid solid, double drift) {
    Fixture fixture = Fixture.of(solid, true);
    Posture posture = envelope.posture;
    Body body = posture.body();
    Optional<Contact> nearest = Optional.empty();
    if (!posture.mayBeWithin(required + drift + envelope.widest(), fixture)) {
      return nearest;
    }
    for (int part = 0; part < body.parts(); part++) {
      double keep = required + drift + envelope.stray(part);
      if (body.frame(part) > 0 && posture.mayBeWithin(keep, part, fixture)) {
        double gap = distance.toSolid(posture, part, fixture.convex());
        if (gap < keep && (nearest.isEmpty() || gap < nearest.get().gap())) {
          nearest = Optional.of(new Contact(body.name(part), solid.name(), gap, required));
        }
      }
    }
    return nearest;
  }
}
