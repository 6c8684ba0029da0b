package org.armistice.app;

/** Ends a command with this message, no stack trace, and {@link ExitStatus#BAD_INPUT}. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The message says where the mistake is, what it is and, if that helps, what to do. */
  public BadInputException(String message) {
    super(message);
  }
}
