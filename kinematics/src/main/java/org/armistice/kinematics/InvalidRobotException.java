package org.armistice.kinematics;

/** A robot's description cannot be used. The message is for the user: where, why and what to do. */
public final class InvalidRobotException extends Exception {
  private static final long serialVersionUID = 1;

  public InvalidRobotException(String message) {
    super(message);
  }

  public InvalidRobotException(String message, Throwable cause) {
    super(message, cause);
  }
}
