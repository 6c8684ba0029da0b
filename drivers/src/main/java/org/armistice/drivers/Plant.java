package org.armistice.drivers;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.armistice.cell.Cell;
import org.armistice.kinematics.JointVector;
import org.armistice.transport.Message;
import org.armistice.transport.Node;
import org.armistice.transport.Outbox;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The simulated robots of a cell. They follow their plans exactly, and the plant records them. */
public final class Plant implements Node {
  /** The time between rows of the trace. */
  public static final double TRACE_STEP = 0.01;

  private static final Logger LOG = LoggerFactory.getLogger(Plant.class);
  private static final double FLUSH_PERIOD = 0.5;
  private static final int ROWS_AT_REST = 5;

  private final long run;
  private final Outbox outbox;
  private final TraceSink trace;
  private final Map<String, Station> stations = new LinkedHashMap<>();
  private final double[] row;
  private double startedAt = Double.NaN;
  private long rows;
  private double nextTick = Double.POSITIVE_INFINITY;

  private static final class Station {
    final PlanFollower follower;
    long lease;
    Message.Telemetry.Mode reported = Message.Telemetry.Mode.STOPPED;

    Station(PlanFollower follower) {
      this.follower = follower;
    }
  }

  /** Robots at their homes. {@code run} must differ from that of any earlier plant of this cell. */
  public Plant(Cell cell, long run, Outbox outbox, TraceSink trace) {
    this.run = run;
    this.outbox = outbox;
    this.trace = trace;
    cell.robots()
        .forEach(
            robot ->
                stations.put(
                    robot.name(), new Station(new PlanFollower(robot.home(), cell.safety()))));
    row = new double[cell.robots().stream().mapToInt(robot -> robot.arm().joints()).sum()];
  }

  @Override
  public void linked(String peer, double now) {
    LOG.debug("{} is linked", peer);
  }

  @Override
  public void unlinked(String peer, double now) {
    LOG.info("{} has lost its agent, and keeps to its plan", peer);
  }

  @Override
  public void receive(String robot, Message message, double now) {
    Station station = stationAt(robot, now);
    if (message instanceof Message.Attach) {
      outbox.send(
          robot, new Message.Attached(run, ++station.lease, station.follower.chain().plans()));
    } else if (message instanceof Message.Poll poll && poll.lease() == station.lease) {
      if (Double.isNaN(startedAt) && Double.isFinite(poll.cellStart())) {
        startedAt = poll.cellStart();
        nextTick = now;
      }
      if (!Double.isNaN(poll.clearUntil())) {
        station.follower.clearUntil(poll.clearUntil(), now);
      }
      report(robot, station, poll.agentClock(), now);
    } else if (message instanceof Message.Commit commit) {
      Optional<String> refusal =
          commit.lease() == station.lease
              ? station.follower.commit(commit.plan(), commit.offset(), now)
              : Optional.of("another agent has taken over");
      outbox.send(
          robot,
          new Message.Acknowledgement(
              commit.plan().number(), refusal.isEmpty(), refusal.orElse("")));
      station.reported = refusal.isEmpty() ? station.follower.mode(now) : station.reported;
    }
    nextTick = Math.min(nextTick, station.follower.nextChange(now));
  }

  @Override
  public void tick(double now) {
    if (now < nextTick) {
      return;
    }
    record(now);
    nextTick = now + FLUSH_PERIOD;
    stations.forEach(
        (robot, station) -> {
          station.follower.advance(now);
          if (station.follower.mode(now) != station.reported) {
            report(robot, station, Double.NaN, now);
          }
          nextTick = Math.min(nextTick, station.follower.nextChange(now));
        });
  }

  @Override
  public double nextTick() {
    return nextTick;
  }

  /** Stops a robot dead, as a protective stop does. */
  public void halt(String robot, double now) {
    Station station = stationAt(robot, now);
    station.follower.halt(now);
    report(robot, station, Double.NaN, now);
  }

  /** Lets a halted robot take plans again. */
  public void release(String robot, double now) {
    Station station = stationAt(robot, now);
    station.follower.release();
    report(robot, station, Double.NaN, now);
  }

  /** When the trace's time 0 was, on the plant's clock; NaN until the cell is ready to move. */
  public double startedAt() {
    return startedAt;
  }

  /** Lets every robot run its plans out, and ends the trace with all at rest. */
  public void finish(double now) {
    startedAt = Double.isNaN(startedAt) ? now : startedAt;
    double time = now;
    record(time);
    while (!allAtRest(time)) {
      time += TRACE_STEP;
      record(time);
    }
    record(time + ROWS_AT_REST * TRACE_STEP);
  }

  private boolean allAtRest(double time) {
    return stations.values().stream().allMatch(station -> station.follower.isAtRest(time));
  }

  private Station stationAt(String robot, double now) {
    Station station = Objects.requireNonNull(stations.get(robot), robot);
    record(now);
    station.follower.advance(now);
    return station;
  }

  private void report(String robot, Station station, double echo, double now) {
    PlanFollower follower = station.follower;
    station.reported = follower.mode(now);
    outbox.send(
        robot,
        new Message.Telemetry(
            echo,
            now,
            station.reported,
            follower.chain().number(),
            follower.planTime(now),
            follower.position(now)));
  }

  /** Writes the rows that are due. Plans are evaluated at the rows' exact times. */
  private void record(double now) {
    while (startedAt + rows * TRACE_STEP <= now) {
      double time = startedAt + rows * TRACE_STEP;
      int column = 0;
      for (Station station : stations.values()) {
        station.follower.advance(time);
        JointVector q = station.follower.position(time);
        for (int j = 0; j < q.size(); j++) {
          row[column++] = q.get(j);
        }
      }
      trace.row(rows++ * TRACE_STEP, row);
    }
  }
}
