package org.armistice.collision;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.armistice.kinematics.Arm;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Vec3;

/** Checks of robots that stand still. One survey tests many postures of one body. */
public final class Survey {
  private final Body body;
  private final SceneryPairs pairs;
  private final Envelope envelope;
  private final Suspects suspects = new Suspects();

  /** A robot at a posture. */
  public record Standing(Body body, JointVector q) {
    public Standing(String name, Arm arm, JointVector q) {
      this(new Body(name, arm, Optional.empty()), q);
    }

    private Envelope envelope() {
      Envelope envelope = new Envelope(body);
      envelope.set(q.toArray(), new double[q.size()], 1);
      return envelope;
    }
  }

  /** A survey of a body that may set its load down at {@code destination}. */
  public Survey(Body body, Scenery scenery, Spacing spacing, Optional<Vec3> destination) {
    this.body = body;
    pairs = new SceneryPairs(body, scenery, spacing, destination);
    envelope = new Envelope(body);
  }

  /** Every pair of things that is too close, among robots and between them and the scenery. */
  public static List<Contact> contacts(List<Standing> robots, Scenery scenery, double clearance) {
    return contacts(robots, scenery, new Spacing(clearance, 0));
  }

  /** The same under any spacing. */
  public static List<Contact> contacts(List<Standing> robots, Scenery scenery, Spacing spacing) {
    List<Contact> contacts = new ArrayList<>();
    List<Envelope> earlier = new ArrayList<>();
    RobotPairs between = new RobotPairs(spacing);
    for (Standing robot : robots) {
      Envelope envelope = robot.envelope();
      contacts.addAll(
          new SceneryPairs(robot.body(), scenery, spacing, Optional.empty()).all(envelope));
      for (Envelope other : earlier) {
        contacts.addAll(between.all(envelope, other));
      }
      earlier.add(envelope);
    }
    return contacts;
  }

  /** The least gap between two robots, or {@code cap} if that is less. */
  public static double gap(Posture a, Posture b, double cap, Distance distance) {
    double least = cap;
    if (!a.mayBeWithin(least, b)) {
      return least;
    }
    for (int partA = a.body().partsAgainst(b.body()) - 1; partA >= 0 && least > 0; partA--) {
      if (a.mayBeWithin(least, partA, b)) {
        for (int partB = b.body().partsAgainst(a.body()) - 1; partB >= 0 && least > 0; partB--) {
          if (a.mayBeWithin(least, partA, b, partB)) {
            least = Math.min(least, distance.betweenParts(a, partA, b, partB));
          }
        }
      }
    }
    return least;
  }

  /** Whether all that the joints of a robot move keeps a gap from a solid. */
  public static boolean clears(Posture posture, Fixture solid, double gap, Distance distance) {
    for (int part = posture.body().parts() - 1; part >= 0; part--) {
      if (posture.body().frame(part) > 0
          && posture.mayBeWithin(gap, part, solid)
          && distance.toSolid(posture, part, solid.convex()) < gap) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether the body at {@code q} keeps its gaps from the scenery and itself, with some to spare.
   */
  public boolean isClear(double[] q, double margin) {
    body.place(q, envelope.posture);
    pairs.collect(envelope, margin, suspects);
    return suspects.size() == 0;
  }

  /** The posture that was last tested. */
  public Posture posture() {
    return envelope.posture;
  }

  /** The robot, solid or table that was worst in the last test, which must have failed. */
  public String culprit() {
    return pairs.culpritOf(suspects);
  }
}
