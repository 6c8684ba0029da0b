package org.armistice.transport;

/**
 * A pick or a place at the end of a plan.
 *
 * @param object the object as it rests: before a pick, or after a place
 */
public record Grip(Kind kind, RestingObject object) {

  /** Whether the tool takes the object or lets it go. */
  public enum Kind {
    PICK,
    PLACE
  }
}
