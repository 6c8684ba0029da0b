package org.armistice.coordinator;

/** Why a request about a running cell is not carried out. Nothing has changed. */
public final class Objection extends Exception {
  private static final long serialVersionUID = 1L;

  /** What kind of cause it is. */
  public enum Kind {
    /** The thing that it names never existed, or does not now. */
    UNKNOWN,
    /** The task or job ended so long ago that nothing is kept of it. */
    FORGOTTEN,
    /** The cell's present state rules it out. */
    CONFLICT,
    /** A list has reached its limit. */
    FULL
  }

  private final Kind kind;

  Objection(Kind kind, String cause) {
    super(cause, null, false, false);
    this.kind = kind;
  }

  static Objection conflict(String cause) {
    return new Objection(Kind.CONFLICT, cause);
  }

  public Kind kind() {
    return kind;
  }
}
