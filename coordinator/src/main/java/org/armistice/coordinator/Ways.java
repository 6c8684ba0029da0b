package org.armistice.coordinator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.armistice.cell.Bodies;
import org.armistice.cell.Cell;
import org.armistice.collision.Body;
import org.armistice.collision.Distance;
import org.armistice.collision.Posture;
import org.armistice.collision.Survey;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Polyline;
import org.armistice.transport.Directive;
import org.armistice.transport.Intent;

/** Geometric questions about where robots want to go. */
final class Ways {
  /** Postures of a way are compared this far apart, in radians. */
  private static final double STEP = 0.15;

  /** This much of a winner's way out is kept free, in radians. */
  private static final double WAY_OUT = 0.8;

  /** What two planners need between their robots beyond the clearance and their margin. */
  private static final double ELBOW_ROOM = 0.015;

  private final Bodies bodies;
  private final double room;
  private final Distance distance = new Distance();
  private final Map<Member, Target> targets = new HashMap<>();

  private record Target(JointVector q, Posture posture) {}

  Ways(Cell cell, Bodies bodies) {
    this.bodies = bodies;
    room =
        cell.clearance() + 2 * cell.safety().trackingTolerance() + cell.mpc().margin() + ELBOW_ROOM;
  }

  /** Whether two robots' targets cannot be held at once. */
  boolean targetsClash(Member a, Member b) {
    return Survey.gap(target(a), target(b), room, distance) < room;
  }

  /** Whether two robots stand so close that they may be holding each other up. */
  boolean press(Member a, Member b, double time) {
    double near = room + 0.06;
    return Survey.gap(body(a).at(a.position(time)), body(b).at(b.position(time)), near, distance)
        < near;
  }

  /** Whether the rest of one robot's way comes near the rest of another's. */
  boolean cross(Member a, Member b) {
    List<Posture> others = along(b);
    for (Posture own : along(a)) {
      for (Posture other : others) {
        if (Survey.gap(own, other, room, distance) < room) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether one robot stands on the rest of another's way. */
  boolean obstructs(Member a, Member b, double time) {
    Posture own = body(a).at(a.position(time));
    return along(b).stream()
        .anyMatch(other -> Survey.gap(own, other, room / 2, distance) < room / 2);
  }

  /** A robot's way in to its target, and the start of its way out. */
  Directive.Way inAndOut(Member member) {
    Intent intent = member.intent().orElseThrow();
    List<JointVector> postures = new ArrayList<>(intent.way());
    double onward = intent.target().distanceTo(intent.onward());
    if (onward > 0) {
      postures.add(intent.target().towards(intent.onward(), Math.min(1, WAY_OUT / onward)));
    }
    return new Directive.Way(member.name(), postures, member.load());
  }

  private List<Posture> along(Member member) {
    return Polyline.sampled(member.intent().orElseThrow().way(), STEP).stream()
        .map(body(member)::at)
        .toList();
  }

  private Posture target(Member member) {
    JointVector q = member.intent().orElseThrow().target();
    Body body = body(member);
    Target cached = targets.get(member);
    if (cached == null || !cached.q().equals(q) || !cached.posture().body().equals(body)) {
      cached = new Target(q, body.at(q));
      targets.put(member, cached);
    }
    return cached.posture();
  }

  private Body body(Member member) {
    return bodies.of(member.name(), member.load());
  }
}
