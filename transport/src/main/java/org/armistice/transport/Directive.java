package org.armistice.transport;

import java.util.List;
import java.util.Optional;
import org.armistice.collision.Load;
import org.armistice.kinematics.JointVector;

/**
 * The coordinator's word on right of way to one robot.
 *
 * @param yieldsTo the ways that the robot must keep off
 */
public record Directive(Kind kind, List<Way> yieldsTo) {
  public static final Directive GO = new Directive(Kind.GO, List.of());

  /** What the robot is to do. */
  public enum Kind {
    /** Go for the target. */
    GO,
    /** Go for the target along a global path: local planning has stalled. */
    SEARCH,
    /** Wait close to the target, off the others' ways. */
    YIELD,
    /** Give up the target and be pushed away by the others: Gafur et al., eq. 36–37. */
    REPEL,
    /** Come to rest and stay. */
    PAUSE
  }

  /** Where another robot will pass: postures joined by straight lines, with its load. */
  public record Way(String robot, List<JointVector> postures, Optional<Load> load) {
    public Way {
      postures = List.copyOf(postures);
    }
  }

  public Directive {
    yieldsTo = List.copyOf(yieldsTo);
  }

  /** The paper's γ: 1 if the robot may go for its target. */
  public int gamma() {
    return kind == Kind.GO || kind == Kind.SEARCH ? 1 : 0;
  }
}
