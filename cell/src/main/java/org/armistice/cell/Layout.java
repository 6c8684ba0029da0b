package org.armistice.cell;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.armistice.collision.Body;
import org.armistice.collision.Contact;
import org.armistice.collision.Overlap;
import org.armistice.collision.Scenery;
import org.armistice.collision.Solid;
import org.armistice.collision.Survey;

/** Checks that things can stand where a cell puts them. */
final class Layout {
  private static final Scenery NOTHING = new Scenery(OptionalDouble.empty(), List.of(), List.of());

  private Layout() {}

  /** Reports each object that stands in the table, in an obstacle or in an object before it. */
  static void checkObjects(
      List<Form.Item<Solid>> objects, Scenery around, Whereabouts whereabouts) {
    List<Solid> standing = new ArrayList<>(around.obstacles());
    standing.addAll(around.objects());
    for (Form.Item<Solid> item : objects) {
      if (item.value().isEmpty() || item.entry().problems().full()) {
        continue;
      }
      Solid object = item.value().get();
      double depth = whereabouts.depth(object);
      if (depth > Whereabouts.SINKING) {
        item.entry()
            .report(
                object.name()
                    + " is sunk "
                    + Spelling.number(depth)
                    + " m into the table. Raise it: xyz is its centre.");
      }
      standing.stream()
          .filter(other -> Overlap.between(object, other))
          .findFirst()
          .ifPresent(
              other ->
                  item.entry()
                      .report(object.name() + " overlaps " + other.name() + ". Move one of them."));
      standing.add(object);
    }
  }

  /** Reports, for each robot and each thing that it is too close to at home, the worst contact. */
  static void checkHomes(List<RobotKeys.Draft> robots, Scenery scenery, double clearance) {
    List<Survey.Standing> earlier = new ArrayList<>();
    for (RobotKeys.Draft draft : robots) {
      Entry home = draft.fields().entry(RobotKeys.HOME);
      // One robot at a time, since a heap of robots would make contacts by the million.
      if (draft.arm().isPresent() && draft.home().isPresent() && !home.problems().full()) {
        Survey.Standing robot =
            new Survey.Standing(draft.label(), draft.arm().get(), draft.home().get());
        Map<String, Contact> worst = new LinkedHashMap<>();
        Stream.concat(
                Survey.contacts(List.of(robot), scenery, clearance).stream(),
                earlier.stream().flatMap(other -> contacts(robot, other, clearance)))
            .forEach(
                contact ->
                    worst.merge(contact.culprit(), contact, (a, b) -> a.gap() <= b.gap() ? a : b));
        worst.values().forEach(contact -> home.report(describe(draft.label(), contact)));
        earlier.add(robot);
      }
    }
  }

  private static Stream<Contact> contacts(
      Survey.Standing robot, Survey.Standing other, double clearance) {
    Body mine = robot.body();
    Body theirs = other.body();
    if (mine.shoulder().distanceTo(theirs.shoulder()) > mine.reach() + theirs.reach() + clearance) {
      return Stream.empty();
    }
    return Survey.contacts(List.of(other, robot), NOTHING, clearance).stream()
        .filter(contact -> !contact.first().startsWith(contact.culprit() + "/"));
  }

  private static String describe(String robot, Contact contact) {
    String other = contact.culprit().equals(robot) ? "itself" : contact.culprit();
    String detail =
        contact.gap() <= 0 ? contact.first() + " touches " + contact.second() : contact.describe();
    return "at its home, "
        + robot
        + (contact.gap() <= 0 ? " collides with " : " is too close to ")
        + other
        + ": "
        + detail
        + ". Change the home or the layout.";
  }
}
