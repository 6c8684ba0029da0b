package org.armistice.app.simulation;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import org.armistice.agent.Agent;
import org.armistice.agent.Planner;
import org.armistice.cell.Cell;
import org.armistice.cell.Robot;
import org.armistice.cell.SimulationSettings;
import org.armistice.coordinator.Coordinator;
import org.armistice.coordinator.RunReport;
import org.armistice.coordinator.Work;
import org.armistice.drivers.Driver;
import org.armistice.drivers.Plant;
import org.armistice.drivers.TraceSink;
import org.armistice.transport.Journal;
import org.armistice.transport.Message;
import org.armistice.transport.Node;
import org.armistice.transport.Outbox;

/**
 * A cell's coordinator, agents and plant in one thread, on a virtual clock and a simulated network.
 * One seed gives one run.
 *
 * <p>A message that is under way when its sender dies is still delivered, even to a successor of
 * its addressee. That is harsher than TCP.
 */
public final class Simulation {
  /**
   * How long a cell may take to become ready, beyond its time limit, and to come to rest after it.
   */
  private static final double START_UP = 300;

  private static final double WIND_DOWN = 10;

  private final Cell cell;
  private final Events events = new Events();
  private final SplittableRandom random;
  private final Map<String, Host> hosts = new LinkedHashMap<>();
  private final Journal<Coordinator.Memory> journal = Journal.inMemory();
  private final Journal<Work.Memory> workJournal = Journal.inMemory();
  private final Plant plant;
  private final Map<String, Integer> outages = new HashMap<>();
  private final Map<String, Integer> halts = new HashMap<>();
  private Coordinator coordinator;
  private Wire wire = Wire.FAITHFUL;

  /** A simulation with the cell's own planners. */
  public Simulation(Cell cell, long seed, TraceSink trace) {
    this(cell, seed, trace, robot -> Planners.of(cell, robot));
  }

  /** A simulation in which each agent gets a new planner whenever it starts. */
  public Simulation(Cell cell, long seed, TraceSink trace, Function<String, Planner> planners) {
    this(cell, seed, trace, planners, robot -> Driver.simulated(cell, robot, seed));
  }

  /** The same with other drivers, which must keep to the virtual clock. */
  public Simulation(
      Cell cell,
      long seed,
      TraceSink trace,
      Function<String, Planner> planners,
      Function<Robot, Driver> drivers) {
    this.cell = cell;
    random = new SplittableRandom(seed);
    plant = new Plant(cell, 1, 0, outboxOf(Node.PLANT), trace, drivers);
    hosts.put(Node.PLANT, new Host(events, 0, () -> plant));
    coordinator = newCoordinator();
    hosts.put(Node.COORDINATOR, new Host(events, 0, () -> coordinator = newCoordinator()));
    for (Robot robot : cell.robots()) {
      String name = robot.name();
      Journal<Agent.Memory> memory = Journal.inMemory();
      double skew = cell.simulation().clockSkew() * (2 * random.nextDouble() - 1);
      hosts.put(
          name,
          new Host(
              events,
              skew,
              () ->
                  new Agent(
                      cell, name, planners.apply(name), outboxOf(name), memory, System::nanoTime)));
    }
  }

  private Coordinator newCoordinator() {
    return new Coordinator(
        cell, outboxOf(Node.COORDINATOR), journal, workJournal, System::nanoTime);
  }

  /** Leads all messages through a wire. */
  public Simulation through(Wire other) {
    wire = other;
    return this;
  }

  /** Lets a planner wait for the others: runs one more event of this instant, if there is one. */
  public boolean runNextOfThisInstant() {
    return events.runNext();
  }

  /** Runs the cell until it is done or out of time, and completes the trace. */
  public RunReport run() {
    return run(running -> {});
  }

  /** The same, with an observer that is handed the coordinator after each round since the start. */
  public RunReport run(Consumer<Coordinator> observer) {
    double period = cell.mpc().roundPeriod();
    hosts.keySet().forEach(this::start);
    while (Double.isNaN(plant.startedAt()) && events.now() < START_UP) {
      events.runUntil(events.now() + Plant.TRACE_STEP);
    }
    double start = Double.isNaN(plant.startedAt()) ? events.now() : plant.startedAt();
    cell.simulation().faults().forEach(fault -> events.at(start + fault.at(), () -> strike(fault)));
    double limit = start + cell.simulation().timeLimit();
    for (long round = 0;
        !(host(Node.COORDINATOR).isUp() && coordinator.isFinished())
            && events.now() < limit + WIND_DOWN;
        round++) {
      if (events.now() >= limit) {
        coordinator.stop();
      }
      events.runUntil(Math.max(events.now(), start + (round + 0.5) * period));
      observer.accept(coordinator);
    }
    plant.finish(events.now());
    return coordinator.report();
  }

  private void strike(SimulationSettings.Fault fault) {
    String target = fault.target();
    boolean crash = fault.kind() == SimulationSettings.Fault.Kind.CRASH;
    Map<String, Integer> overlapping = crash ? outages : halts;
    if (overlapping.merge(target, 1, Integer::sum) == 1) {
      if (crash) {
        host(target).kill();
        peersOf(target).forEach(peer -> host(peer).call((node, now) -> node.unlinked(target, now)));
      } else {
        host(Node.PLANT).call((node, now) -> plant.halt(target, now));
      }
    }
    events.at(
        events.now() + fault.duration(),
        () -> {
          if (overlapping.merge(target, -1, Integer::sum) > 0) {
            return;
          }
          if (crash) {
            start(target);
          } else {
            host(Node.PLANT).call((node, now) -> plant.release(target, now));
          }
        });
  }

  private void start(String name) {
    host(name).start();
    for (String peer : peersOf(name)) {
      host(peer).call((node, now) -> node.linked(name, now));
      host(name).call((node, now) -> node.linked(peer, now));
    }
  }

  private List<String> peersOf(String name) {
    boolean serves = name.equals(Node.PLANT) || name.equals(Node.COORDINATOR);
    List<String> peers =
        serves
            ? cell.robots().stream().map(Robot::name).toList()
            : List.of(Node.PLANT, Node.COORDINATOR);
    return peers.stream().filter(peer -> host(peer).isUp()).toList();
  }

  private Outbox outboxOf(String sender) {
    return (peer, message) ->
        wire.carry(sender, peer, message).ifPresent(carried -> deliver(sender, peer, carried));
  }

  private void deliver(String sender, String peer, Message message) {
    boolean networked = sender.equals(Node.COORDINATOR) || peer.equals(Node.COORDINATOR);
    if (!networked || random.nextDouble() >= cell.simulation().loss()) {
      double delay = networked ? cell.simulation().delay() * random.nextDouble() : 0;
      events.at(
          events.now() + delay,
          () -> host(peer).call((node, now) -> node.receive(sender, message, now)));
    }
  }

  private Host host(String name) {
    return Objects.requireNonNull(hosts.get(name), name);
  }
}
