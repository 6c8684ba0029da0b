package org.armistice.collision;

import java.util.ArrayList;
import java.util.List;

/**
 * The rule between two robots: every part of one keeps the clearance from every part of the other.
 */
final class RobotPairs {
  private static final int PART_BITS = 15;
  private static final int PART_MASK = (1 << PART_BITS) - 1;

  private final Spacing spacing;
  private final Distance distance = new Distance();

  RobotPairs(Spacing spacing) {
    this.spacing = spacing;
  }

  /** Finds every pair that may come closer than it must keep. */
  void collect(Envelope a, Envelope b, Suspects out) {
    out.clear();
    double keep = spacing.betweenRobots();
    if (!a.posture.mayBeWithin(keep + a.widest() + b.widest(), b.posture)) {
      return;
    }
    int partsA = a.posture.body().partsAgainst(b.posture.body());
    int partsB = b.posture.body().partsAgainst(a.posture.body());
    for (int partA = 0; partA < partsA; partA++) {
      double near = keep + a.stray(partA);
      if (a.posture.mayBeWithin(near + b.widest(), partA, b.posture)) {
        for (int partB = 0; partB < partsB; partB++) {
          if (a.posture.mayBeWithin(near + b.stray(partB), partA, b.posture, partB)) {
            test(a, partA, b, partB, out);
          }
        }
      }
    }
  }

  /** Keeps those of the suspects that narrower envelopes still cannot clear. */
  void filter(Envelope a, Envelope b, Suspects suspects, Suspects out) {
    out.clear();
    for (int i = 0; i < suspects.size(); i++) {
      test(a, suspects.get(i) >> PART_BITS, b, suspects.get(i) & PART_MASK, out);
    }
  }

  static Contact worstOf(Suspects suspects, Body a, Body b) {
    return suspects.worstContact(
        a.name(suspects.worst() >> PART_BITS), b.name(suspects.worst() & PART_MASK));
  }

  private void test(Envelope a, int partA, Envelope b, int partB, Suspects out) {
    double gap = distance.betweenParts(a.posture, partA, b.posture, partB);
    double least = gap - a.stray(partA) - b.stray(partB);
    double required = spacing.betweenRobots();
    if (least < required && !spacing.floors().isEmpty()) {
      required =
          spacing.floored(required, a.posture.body().name(partA), b.posture.body().name(partB));
    }
    if (least < required) {
      out.add(partA << PART_BITS | partB, gap, required);
    }
  }

  /** Each pair that is too close in two postures. */
  List<Contact> all(Envelope a, Envelope b) {
    Suspects suspects = new Suspects();
    Suspects one = new Suspects();
    collect(a, b, suspects);
    List<Contact> contacts = new ArrayList<>();
    for (int i = 0; i < suspects.size(); i++) {
      one.clear();
      test(a, suspects.get(i) >> PART_BITS, b, suspects.get(i) & PART_MASK, one);
      contacts.add(worstOf(one, a.posture.body(), b.posture.body()));
    }
    return contacts;
  }
}
