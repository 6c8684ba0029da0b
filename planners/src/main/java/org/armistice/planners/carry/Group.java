package org.armistice.planners.carry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.armistice.agent.Situation;
import org.armistice.cell.Robot;
import org.armistice.kinematics.JointVector;
import org.armistice.transport.Prediction;

/**
 * What one round tells an arm of its group. The coordinator sends every member the same wishes, the
 * member's own among them.
 *
 * @param wishes in the group's order
 * @param ends where each member's committed plan ends, in that order
 * @param absent the members that are not there to plan
 * @param atRest whether all have come to rest by the switch time
 */
record Group(List<Wish> wishes, List<JointVector> ends, List<String> absent, boolean atRest) {
  static Group of(List<Robot> members, Situation situation) {
    List<Wish> wishes = new ArrayList<>();
    List<JointVector> ends = new ArrayList<>();
    List<String> absent = new ArrayList<>();
    boolean atRest = true;
    for (Robot member : members) {
      Optional<Prediction> heard =
          situation.neighbours().stream()
              .filter(each -> each.robot().equals(member.name()))
              .findFirst();
      heard
          .flatMap(Prediction::note)
          .flatMap(note -> note.read(Wish.CODEC))
          .filter(Wish::isSound)
          .ifPresent(wishes::add);
      ends.add(heard.map(each -> each.trajectory().endPosition()).orElse(member.home()));
      if (heard.filter(Prediction::movable).isEmpty()) {
        absent.add(member.name());
      }
      atRest &=
          heard
              .filter(each -> each.trajectory().end() <= situation.switchTime() + 1e-9)
              .isPresent();
    }
    return new Group(wishes, ends, absent, atRest);
  }

  /** What all adopt, once all are there and have had their say. */
  Optional<Wish> agreement() {
    return absent.isEmpty() && wishes.size() == ends.size()
        ? Optional.of(Wish.agreed(wishes))
        : Optional.empty();
  }
}
