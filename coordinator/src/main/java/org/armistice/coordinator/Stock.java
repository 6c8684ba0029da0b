package org.armistice.coordinator;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.armistice.cell.Cell;
import org.armistice.cell.Task;
import org.armistice.collision.Contact;
import org.armistice.collision.Overlap;
import org.armistice.collision.Scenery;
import org.armistice.collision.Solid;
import org.armistice.transport.Orders;
import org.armistice.transport.RestingObject;

/**
 * Adds objects and obstacles to a running cell, and removes them.
 *
 * <p>A newcomer is checked against every live plan as those were checked against the scenery, and
 * the gate knows of it from that moment. So the invariant holds throughout.
 */
public final class Stock {
  private static final int MOST_OBJECTS = 10_000;
  private static final int MOST_ADDED_OBSTACLES = 256;

  private final Cell cell;
  private final Collection<Member> members;
  private final ObjectLedger ledger;
  private final Gate gate;
  private final Work work;
  private final List<Solid> added = new ArrayList<>();
  private List<String> removed = List.of();
  private int freshMoves;

  /**
   * What differs from the cell file.
   *
   * @param objects all that are in the cell; the run's journal may know later places for them
   * @param freshMoves above the moves of any removed object, so that no old report of one counts
   *     for a new object of its name
   */
  public record Memory(
      List<RestingObject> objects, int freshMoves, List<Solid> added, List<String> removed) {}

  Stock(Cell cell, Collection<Member> members, ObjectLedger ledger, Gate gate, Work work) {
    this.cell = cell;
    this.members = members;
    this.ledger = ledger;
    this.gate = gate;
    this.work = work;
  }

  /** The obstacles that stand now. */
  public List<Solid> obstacles() {
    return gate.obstacles();
  }

  List<Solid> objects(boolean withHeld) {
    return ledger.entries().stream()
        .filter(entry -> withHeld || !entry.held())
        .map(entry -> entry.object().solid())
        .toList();
  }

  public Solid addObject(Solid object) throws Objection {
    if (ledger.entries().size() >= MOST_OBJECTS) {
      throw new Objection(
          Objection.Kind.FULL, "The limit is " + MOST_OBJECTS + " objects. Remove some.");
    }
    checkRoom(object, new Scenery(OptionalDouble.empty(), List.of(), List.of(object)));
    enter(new RestingObject(object, freshMoves));
    changed(object, false, true);
    return object;
  }

  /** With a larger load than any before, a robot can touch others that were out of its reach. */
  private void enter(RestingObject object) {
    boolean grown = false;
    for (Member member : members) {
      grown |= member.allowFor(span(object.solid()));
    }
    if (grown) {
      Member.introduce(members, cell);
      ledger.resort();
    }
    ledger.add(object);
  }

  /** How far beyond the tool an object can reach when it is held. */
  static double span(Solid object) {
    return 2 * object.shape().halfExtents().norm();
  }

  public Solid addObstacle(Solid obstacle) throws Objection {
    if (added.size() >= MOST_ADDED_OBSTACLES) {
      throw new Objection(
          Objection.Kind.FULL,
          "The limit is " + MOST_ADDED_OBSTACLES + " added obstacles. Remove some.");
    }
    checkRoom(obstacle, new Scenery(OptionalDouble.empty(), List.of(obstacle), List.of()));
    added.add(obstacle);
    tellGate();
    changed(obstacle, true, true);
    return obstacle;
  }

  private void checkRoom(Solid solid, Scenery alone) throws Objection {
    List<Solid> named = new ArrayList<>(obstacles());
    named.addAll(objects(true));
    cell.moving().forEach(obstacle -> named.add(obstacle.at(0)));
    for (Solid other : named) {
      if (other.name().equalsIgnoreCase(solid.name())) {
        throw Objection.conflict("There is a " + other.name() + " already.");
      }
    }
    for (Member member : members) {
      if (member.plans.isEmpty()) {
        throw Objection.conflict(member.name() + " has not said where it is.");
      }
      Optional<Contact> contact = gate.contactWith(alone, member);
      if (contact.isPresent()) {
        throw Objection.conflict(
            "%s would be where %s is or is about to be: %s. Try again when it has left."
                .formatted(solid.name(), member.name(), contact.get().describe()));
      }
    }
    for (Solid other : objects(false)) {
      if (Overlap.between(other, solid)) {
        throw Objection.conflict(solid.name() + " would overlap " + other.name() + ".");
      }
    }
  }

  /** Removes an object that rests, and that no unfinished task or job names. */
  public Solid removeObject(String name) throws Objection {
    ObjectLedger.Entry entry =
        ledger
            .find(name)
            .orElseThrow(
                () -> new Objection(Objection.Kind.UNKNOWN, "There is no object " + name + "."));
    for (Member member : members) {
      if (TaskLists.remaining(member).stream()
          .anyMatch(task -> task instanceof Task.Pick pick && pick.object().equals(name))) {
        throw Objection.conflict(member.name() + " holds " + name + ", or is to pick it.");
      }
    }
    if (entry.held()
        || work.jobs().unfinished().stream().anyMatch(job -> job.pick().equals(name))) {
      throw Objection.conflict(name + " has an unfinished job. Cancel that first.");
    }
    ledger.remove(name);
    freshMoves = Math.max(freshMoves, entry.object().moves() + 1);
    changed(entry.object().solid(), false, false);
    return entry.object().solid();
  }

  public Solid removeObstacle(String name) throws Objection {
    Solid obstacle =
        obstacles().stream()
            .filter(solid -> solid.name().equals(name))
            .findFirst()
            .orElseThrow(
                () ->
                    new Objection(
                        Objection.Kind.UNKNOWN, "There is no fixed obstacle " + name + "."));
    if (!added.remove(obstacle)) {
      removed = Stream.concat(removed.stream(), Stream.of(name)).toList();
    }
    tellGate();
    changed(obstacle, true, false);
    return obstacle;
  }

  private void changed(Solid solid, boolean obstacle, boolean isAdded) {
    work.markChanged();
    work.tell(new News.OfSolid(solid, obstacle, isAdded));
  }

  private void tellGate() {
    gate.useObstacles(
        new Orders(0, List.of(), Map.of(), List.copyOf(added), removed)
            .obstacles(cell.obstacles()));
  }

  List<Solid> addedNear(Member member) {
    double reach = member.reach + cell.clearance() + cell.mpc().margin();
    return added.stream()
        .filter(
            solid ->
                solid.worldFromSolid().origin().distanceTo(member.shoulder)
                    <= reach + solid.shape().halfExtents().norm())
        .toList();
  }

  List<String> removed() {
    return removed;
  }

  Memory memory() {
    List<RestingObject> objects =
        ledger.entries().stream().map(ObjectLedger.Entry::object).toList();
    return new Memory(objects, freshMoves, List.copyOf(added), removed);
  }

  void inherit(Memory memory) {
    cell.objects().forEach(object -> ledger.remove(object.name()));
    memory.objects().forEach(this::enter);
    freshMoves = memory.freshMoves();
    added.addAll(memory.added());
    removed = memory.removed();
    tellGate();
  }
}
