package org.armistice.coordinator;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.armistice.collision.Solid;
import org.armistice.transport.Progress;
import org.armistice.transport.RestingObject;

/**
 * Where each object is, by the robots' confirmed reports.
 *
 * <p>An object's states are ordered: resting after n moves, held after n moves, resting after n +
 * 1. The later one wins, so reports may come in any order.
 */
final class ObjectLedger {
  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final Map<Member, Map<String, RestingObject>> withinReach = new LinkedHashMap<>();

  /**
   * One object.
   *
   * @param object where it rests, or last rested
   */
  record Entry(RestingObject object, boolean held) {
    private long rank() {
      return 2L * object.moves() + (held ? 1 : 0);
    }
  }

  ObjectLedger(Collection<Member> members, List<Solid> objects) {
    members.forEach(member -> withinReach.put(member, new LinkedHashMap<>()));
    objects.forEach(solid -> add(new RestingObject(solid, 0)));
  }

  Collection<Entry> entries() {
    return entries.values();
  }

  Optional<Entry> find(String name) {
    return Optional.ofNullable(entries.get(name));
  }

  void add(RestingObject object) {
    put(new Entry(object, false));
  }

  /** Reports of the object count for nothing from now on. */
  void remove(String name) {
    entries.remove(name);
    withinReach.values().forEach(near -> near.remove(name));
  }

  /** Takes an object's state if it is later than the known one. */
  void enter(Entry entry) {
    if (isNews(entry)) {
      put(entry);
    }
  }

  /** Sorts the objects anew, after the robots' reach has grown. */
  void resort() {
    List.copyOf(entries.values()).forEach(this::put);
  }

  private void put(Entry entry) {
    RestingObject object = entry.object();
    entries.put(object.name(), entry);
    withinReach.forEach(
        (member, near) -> {
          near.remove(object.name());
          double distance = object.solid().worldFromSolid().origin().distanceTo(member.shoulder);
          if (!entry.held()
              && distance <= member.reach + object.solid().shape().halfExtents().norm()) {
            near.put(object.name(), object);
          }
        });
  }

  private boolean isNews(Entry entry) {
    Entry known = entries.get(entry.object().name());
    return known != null && entry.rank() > known.rank();
  }

  void confirm(Progress progress) {
    progress.placed().forEach(object -> enter(new Entry(object, false)));
    progress
        .load()
        .map(load -> entries.get(load.name()))
        .ifPresent(
            known ->
                enter(
                    new Entry(
                        new RestingObject(known.object().solid(), progress.loadMoves()), true)));
  }

  /** Whether an object rests just so, by the ledger or by a placing that it has yet to confirm. */
  boolean isCurrent(RestingObject object) {
    Entry known = entries.get(object.name());
    return known != null && new Entry(object, false).rank() >= known.rank();
  }

  /**
   * The objects that may be resting within a robot's reach: the confirmed, and those that live
   * plans have set down.
   */
  List<RestingObject> mayRestNear(Member member) {
    List<RestingObject> near = new ArrayList<>(withinReach.getOrDefault(member, Map.of()).values());
    addUnconfirmed(member, near);
    member.neighbours.forEach(neighbour -> addUnconfirmed(neighbour, near));
    return near;
  }

  private void addUnconfirmed(Member placer, List<RestingObject> objects) {
    for (LivePlans.Live live : placer.plans.all()) {
      if (live.plan().progress().tasksDone() > placer.progress().tasksDone()) {
        addUnconfirmed(live.plan().progress(), objects);
      }
    }
  }

  /** Adds what a plan takes as set down, unless the ledger knows that or something later. */
  void addUnconfirmed(Progress progress, List<RestingObject> objects) {
    for (RestingObject placed : progress.placed()) {
      if (isNews(new Entry(placed, false)) && !objects.contains(placed)) {
        objects.add(placed);
      }
    }
  }
}
