package org.armistice.collision;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.armistice.kinematics.Trajectory;
import org.armistice.kinematics.Vec3;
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

  /** The least and then the greatest corner of a box round all of it. */
  private final double[] bounds = new double[6];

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
    Arrays.fill(bounds, 0, 3, Double.POSITIVE_INFINITY);
    Arrays.fill(bounds, 3, 6, Double.NEGATIVE_INFINITY);
    for (Span span : slices) {
      Envelope envelope = span.envelope();
      for (int i = 0; i < 3; i++) {
        bounds[i] = Math.min(bounds[i], envelope.posture.bounds[i] - envelope.widest());
        bounds[3 + i] = Math.max(bounds[3 + i], envelope.posture.bounds[3 + i] + envelope.widest());
      }
    }
  }

  /** A quick test: false means that the body never comes within {@code radius} of a point. */
  public boolean mayComeWithin(double radius, Vec3 point) {
    double x = Math.max(0, Math.max(bounds[0] - point.x(), point.x() - bounds[3]));
    double y = Math.max(0, Math.max(bounds[1] - point.y(), point.y() - bounds[4]));
    double z = Math.max(0, Math.max(bounds[2] - point.z(), point.z() - bounds[5]));
    return x * x + y * y + z * z <= radius * radius;
  }

  /** The same test against all that another body sweeps. */
  boolean mayComeWithin(double gap, Sweep other) {
    for (int i = 0; i < 3; i++) {
      if (bounds[i] - other.bounds[3 + i] > gap || other.bounds[i] - bounds[3 + i] > gap) {
        return false;
      }
    }
    return true;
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
        envelope.set(q, play, 1 - clockError / (0.5 * (to - from) + clockError));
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
