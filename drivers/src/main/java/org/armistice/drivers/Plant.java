package org.armistice.drivers;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.armistice.cell.Cell;
import org.armistice.cell.Robot;
import org.armistice.kinematics.JointVector;
import org.armistice.transport.Message;
import org.armistice.transport.Node;
import org.armistice.transport.Outbox;
import org.armistice.transport.Plan;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The robots of a cell, as their agents see them. Each has a driver, and the plant records them.
 */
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
  private double nextTick = Double.NEGATIVE_INFINITY;

  private static final class Station {
    final Driver driver;
    long lease;
    boolean attaching;
    Message.Telemetry.Mode reported = Message.Telemetry.Mode.STOPPED;

    Station(Driver driver, long lease) {
      this.lease = lease;
      this.driver = driver;
    }
  }

  /** Simulated robots at their homes. {@code run} must differ from any earlier one of this cell. */
  public Plant(Cell cell, long run, Outbox outbox, TraceSink trace) {
    this(cell, run, 0, outbox, trace, robot -> Driver.simulated(cell, robot, run));
  }

  /** Robots with any drivers. Leases begin above {@code lastLease}, for a run that is resumed. */
  public Plant(
      Cell cell,
      long run,
      long lastLease,
      Outbox outbox,
      TraceSink trace,
      Function<Robot, Driver> drivers) {
    this.run = run;
    this.outbox = outbox;
    this.trace = trace;
    cell.robots()
        .forEach(robot -> stations.put(robot.name(), new Station(drivers.apply(robot), lastLease)));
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
      station.lease++;
      station.attaching = true;
      attach(robot, station);
    } else if (message instanceof Message.Poll poll && poll.lease() == station.lease) {
      if (Double.isNaN(startedAt) && Double.isFinite(poll.cellStart())) {
        startedAt = poll.cellStart();
        nextTick = now;
      }
      if (!Double.isNaN(poll.clearUntil())) {
        station.driver.clearUntil(poll.clearUntil(), now);
      }
      report(robot, station, poll.agentClock(), now);
    } else if (message instanceof Message.Withdraw withdraw && withdraw.lease() == station.lease) {
      station.driver.withdraw(
          withdraw.plan(), now, () -> outbox.send(robot, new Message.Withdrawn(withdraw.plan())));
    } else if (message instanceof Message.Commit commit) {
      long plan = commit.plan().number();
      if (commit.lease() == station.lease) {
        station.driver.offer(
            commit.plan(),
            commit.offset(),
            now,
            refusal -> {
              answer(robot, plan, refusal);
              station.reported =
                  refusal.isEmpty() && commit.plan().parent() == Plan.MEASURED
                      ? station.driver.mode(now)
                      : station.reported;
            });
      } else {
        answer(robot, plan, Optional.of("another agent has taken over"));
      }
    }
    nextTick = Math.min(nextTick, station.driver.nextChange(now));
  }

  /** An agent waits for its answer until the driver knows the robot's state. */
  private void attach(String robot, Station station) {
    if (station.attaching && station.driver.isKnown()) {
      station.attaching = false;
      outbox.send(robot, new Message.Attached(run, station.lease, station.driver.chain().plans()));
    }
  }

  private void answer(String robot, long plan, Optional<String> refusal) {
    outbox.send(robot, new Message.Acknowledgement(plan, refusal.isEmpty(), refusal.orElse("")));
  }

  @Override
  public void tick(double now) {
    if (now < nextTick) {
      return;
    }
    stations.values().forEach(station -> station.driver.exchange(now));
    record(now);
    nextTick = now + FLUSH_PERIOD;
    stations.forEach(
        (robot, station) -> {
          station.driver.advance(now);
          attach(robot, station);
          if (station.driver.mode(now) != station.reported) {
            report(robot, station, Double.NaN, now);
          }
          nextTick = Math.min(nextTick, station.driver.nextChange(now));
        });
  }

  @Override
  public double nextTick() {
    return nextTick;
  }

  /** Stops a robot dead, as a protective stop does. */
  public void halt(String robot, double now) {
    Station station = stationAt(robot, now);
    station.driver.halt(now);
    report(robot, station, Double.NaN, now);
  }

  /** Lets a halted robot take plans again. */
  public void release(String robot, double now) {
    Station station = stationAt(robot, now);
    station.driver.release();
    report(robot, station, Double.NaN, now);
  }

  /** When the trace's time 0 was, on the plant's clock; NaN until the cell is ready to move. */
  public double startedAt() {
    return startedAt;
  }

  /** Lets every robot run its plans out, and ends the trace with all at rest. */
  public void finish(double now) {
    stations.values().forEach(station -> station.driver.close(now));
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
    return stations.values().stream().allMatch(station -> station.driver.isAtRest(time));
  }

  private Station stationAt(String robot, double now) {
    Station station = Objects.requireNonNull(stations.get(robot), robot);
    station.driver.exchange(now);
    record(now);
    station.driver.advance(now);
    return station;
  }

  private void report(String robot, Station station, double echo, double now) {
    Driver driver = station.driver;
    station.reported = driver.mode(now);
    outbox.send(
        robot,
        new Message.Telemetry(
            echo,
            now,
            station.reported,
            driver.chain().number(),
            driver.planTime(now),
            driver.position(now)));
  }

  /** Writes the rows that are due. Plans are evaluated at the rows' exact times. */
  private void record(double now) {
    while (startedAt + rows * TRACE_STEP <= now) {
      double time = startedAt + rows * TRACE_STEP;
      int column = 0;
      for (Station station : stations.values()) {
        station.driver.advance(time);
        JointVector q = station.driver.position(time);
        for (int j = 0; j < q.size(); j++) {
          row[column++] = q.get(j);
        }
      }
      trace.row(rows++ * TRACE_STEP, row);
    }
  }
}
