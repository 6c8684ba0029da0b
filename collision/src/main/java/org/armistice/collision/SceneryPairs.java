package org.armistice.collision;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.armistice.kinematics.Joint;
import org.armistice.kinematics.Vec3;

/**
 * The rules between one body and all that is not another robot: the table, solids and itself.
 *
 * <p>A pair's code is the body's part plus the number of parts times the other thing: 0 for the
 * table, then the body's own parts, then the solids.
 */
final class SceneryPairs {
  private final Body body;
  private final Spacing spacing;
  private final OptionalDouble table;
  private final List<Fixture> solids;
  private final List<Vec3> restingPlaces = new ArrayList<>();
  private final Distance distance = new Distance();
  private final int parts;
  private final double gripReach;

  /** An upright first joint changes no height. */
  private final int firstLiftingJoint;

  /** The rules for a body that may set its load down at {@code destination}. */
  SceneryPairs(Body body, Scenery scenery, Spacing spacing, Optional<Vec3> destination) {
    this.body = body;
    this.spacing = spacing;
    table = body.arm().drive().isPresent() ? OptionalDouble.empty() : scenery.tableHeight();
    solids = scenery.near(body, spacing.betweenRobots() + 0.1);
    body.load()
        .filter(load -> !load.shared())
        .ifPresent(load -> restingPlaces.add(load.liftedFrom()));
    destination.ifPresent(restingPlaces::add);
    parts = body.parts();
    gripReach = spacing.gripReach(body.overhang());
    Joint first = body.arm().model().joints().get(0);
    Vec3 axis = body.arm().worldFromBase().times(first.parentFromJoint()).rotate(first.axis());
    firstLiftingJoint =
        first.kind() == Joint.Kind.REVOLUTE && Math.hypot(axis.x(), axis.y()) < 1e-9 ? 1 : 0;
  }

  /** Finds every pair that may come within {@code margin} of its required gap. */
  void collect(Envelope envelope, double margin, Suspects out) {
    out.clear();
    Posture posture = envelope.posture;
    for (int part = 0; part < parts && table.isPresent(); part++) {
      if (body.frame(part) > 0) {
        test(envelope, part, 0, margin, out);
      }
    }
    int[] self = body.selfPairs();
    for (int i = 0; i < self.length; i += 2) {
      double near = margin + envelope.stray(self[i + 1], body.frame(self[i]));
      if (posture.mayBeWithin(near, self[i + 1], posture, self[i])) {
        test(envelope, self[i + 1], 1 + self[i], margin, out);
      }
    }
    double keep = spacing.clearance() + spacing.tolerance() + margin;
    for (int s = 0; s < solids.size(); s++) {
      Fixture solid = solids.get(s);
      if (posture.mayBeWithin(keep + envelope.widest(), solid)) {
        for (int part = 0; part < parts; part++) {
          if (body.frame(part) > 0
              && posture.mayBeWithin(keep + envelope.stray(part, 0), part, solid)) {
            test(envelope, part, 1 + parts + s, margin, out);
          }
        }
      }
    }
  }

  /** Keeps those of the suspects that a narrower envelope still cannot clear. */
  void filter(Envelope envelope, Suspects suspects, Suspects out) {
    out.clear();
    for (int i = 0; i < suspects.size(); i++) {
      test(envelope, suspects.get(i) % parts, suspects.get(i) / parts, 0, out);
    }
  }

  Contact worstOf(Suspects suspects) {
    return suspects.worstContact(
        body.name(suspects.worst() % parts), nameOf(suspects.worst() / parts));
  }

  String culpritOf(Suspects suspects) {
    int other = suspects.worst() / parts;
    return other > 0 && other <= parts ? body.robot() : nameOf(other);
  }

  private String nameOf(int other) {
    if (other == 0) {
      return Scenery.TABLE;
    }
    return other <= parts ? body.name(other - 1) : solids.get(other - 1 - parts).solid().name();
  }

  private void test(Envelope envelope, int part, int other, double margin, Suspects out) {
    Posture posture = envelope.posture;
    double gap;
    double required;
    double stray;
    boolean excusedHere = false;
    if (other == 0) {
      gap = distance.lowest(posture, part) - table.getAsDouble();
      required = spacing.fromTable(body, part);
      stray = envelope.stray(part, firstLiftingJoint);
    } else if (other <= parts) {
      gap = distance.betweenParts(posture, part, posture, other - 1);
      required = 0;
      stray = envelope.stray(part, body.frame(other - 1));
    } else {
      Fixture solid = solids.get(other - 1 - parts);
      stray = envelope.stray(part, 0);
      double leave = leaveToTouch(posture, part, solid);
      boolean throughout = leave > (body.isLoad(part) ? stray : envelope.toolStray());
      if (throughout && body.isTool(part)) {
        return;
      }
      gap = distance.toSolid(posture, part, solid.convex());
      required = throughout ? -Spacing.OBJECT_GIVE : spacing.fromSolid(body, part, solid);
      excusedHere = leave > 0;
    }
    if (gap - stray < required + margin && !spacing.floors().isEmpty()) {
      required = spacing.floored(required, body.name(part), nameOf(other));
    }
    if (gap - stray < required + margin) {
      // A pair that is excused at this very posture stays in doubt, and proves nothing yet.
      out.add(part + parts * other, excusedHere ? Math.max(gap, required) : gap, required + margin);
    }
  }

  /**
   * How far inside its exception a pair is: a tool may touch the object at whose grip point it is,
   * and near where it rests a load need only not touch an obstacle.
   */
  private double leaveToTouch(Posture posture, int part, Fixture solid) {
    if (body.isTool(part) && !solid.obstacle()) {
      return gripReach - Vec3.at(posture.toolPoint, 0).distanceTo(solid.gripPoint());
    }
    double leave = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < restingPlaces.size() && body.isLoad(part); i++) {
      double away = Vec3.at(posture.load.pose, 9).distanceTo(restingPlaces.get(i));
      leave = Math.max(leave, spacing.clearance() + Spacing.GRIP_REACH - away);
    }
    return leave;
  }

  /** Each pair that is too close in a posture. */
  List<Contact> all(Envelope envelope) {
    Suspects suspects = new Suspects();
    Suspects one = new Suspects();
    collect(envelope, 0, suspects);
    List<Contact> contacts = new ArrayList<>();
    for (int i = 0; i < suspects.size(); i++) {
      one.clear();
      test(envelope, suspects.get(i) % parts, suspects.get(i) / parts, 0, one);
      contacts.add(worstOf(one));
    }
    return contacts;
  }
}
