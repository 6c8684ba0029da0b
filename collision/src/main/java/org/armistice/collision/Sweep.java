package org.armistice.collision;

import java.util.ArrayList;
import java.util.List;
import org.armistice.kinematics.Trajectory;
import org.jspecify.annotations.Nullable;

/**
 * The space that a body sweeps along a trajectory, as a tree of time spans that is refined on
 * demand and kept for later checks.
 *
 * <p>Spans lie on one grid of absolute time, so those of two sweeps line up.
 */
public final class Sweep {
  /** The length of an unrefined span, in seconds. */
  private static final double SLICE = 0.125;

  private final Body body;
  private final Trajectory trajectory;
  private final double clockError;
  private final List<Span> slices = new ArrayList<>();

  /** A sweep of a robot that runs up to {@code clockError} ahead of or behind its trajectory. */
  public Sweep(Body body, Trajectory trajectory, double clockError) {
    this.body = body;
    this.trajectory = trajectory;
    this.clockError = clockError;
    long last = (long) Math.floor((trajectory.end() + clockError) / SLICE) + 1;
    long first = trajectory.intervals() == 0 ? last : (long) Math.floor(start() / SLICE);
    for (long k = first; k < last; k++) {
      slices.add(new Span(k * SLICE, (k + 1) * SLICE));
    }
    slices.add(new Span(first == last ? start() : last * SLICE, Double.POSITIVE_INFINITY));
  }

  public Body body() {
    return body;
  }

  /** The first time at which the robot can be on this trajectory. */
  double start() {
    return trajectory.start() - clockError;
  }

  double clockError() {
    return clockError;
  }

  /** The spans in order of time. The last one is the rest that goes on for ever. */
  List<Span> slices() {
    return slices;
  }

  /** A stretch of time, with an envelope that holds the body throughout. */
  final class Span {
    final double from;
    final double to;
    private @Nullable Envelope envelope;
    private List<Span> halves = List.of();

    private Span(double from, double to) {
      this.from = from;
      this.to = to;
    }

    Envelope envelope() {
      if (envelope == null) {
        double[] q = new double[trajectory.joints()];
        double[] play = new double[q.length];
        trajectory.position(0.5 * (from + to), q);
        if (to < Double.POSITIVE_INFINITY) {
          trajectory.peakSpeeds(from - clockError, to + clockError, play);
          for (int j = 0; j < play.length; j++) {
            play[j] *= 0.5 * (to - from) + clockError;
          }
        }
        envelope = new Envelope(body);
        envelope.set(q, play);
      }
      return envelope;
    }

    /** The two halves, or this span alone if the body does not move in it. */
    List<Span> refined() {
      if (halves.isEmpty()) {
        double middle = 0.5 * (from + to);
        halves =
            envelope().widest() == 0
                ? List.of(this)
                : List.of(new Span(from, middle), new Span(middle, to));
      }
      return halves;
    }
  }
}
