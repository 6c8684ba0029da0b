package org.armistice.coordinator;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.HdrHistogram.Histogram;

/**
 * The counts of a run since this coordinator joined it, for monitoring.
 *
 * @param robots by name
 */
public record Tally(Spread gate, Map<String, RobotTally> robots, long jobsDone) {
  /** The upper bounds of a spread's classes, in seconds. */
  public static final List<Double> BOUNDS =
      List.of(1e-4, 2.5e-4, 5e-4, 1e-3, 2.5e-3, 5e-3, 0.01, 0.025, 0.05, 0.1);

  /**
   * How some durations are spread.
   *
   * @param counts one for each of {@link #BOUNDS}, and one for the rest
   */
  public record Spread(List<Long> counts, double totalSeconds) {
    static Spread of(Histogram nanos) {
      List<Long> counts = new ArrayList<>();
      long below = 0;
      for (double bound : BOUNDS) {
        long upTo = nanos.getCountBetweenValues(0, (long) (bound * 1e9));
        counts.add(upTo - below);
        below = upTo;
      }
      counts.add(nanos.getTotalCount() - below);
      return new Spread(counts, nanos.getMean() * nanos.getTotalCount() / 1e9);
    }
  }

  /** One robot's part. */
  public record RobotTally(long proposals, long rejected, long late, Spread solves) {}

  static Tally of(Run run, Histogram gateNanos) {
    Map<String, RobotTally> robots = new LinkedHashMap<>();
    for (Member member : run.members.values()) {
      Statistics own = member.statistics;
      robots.put(
          member.name(),
          new RobotTally(own.proposals, own.rejected, own.late, Spread.of(own.solveNanos)));
    }
    return new Tally(Spread.of(gateNanos), robots, run.work.jobs().done());
  }
}
