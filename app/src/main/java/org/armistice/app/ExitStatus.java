package org.armistice.app;

/** What a command's exit status means. */
public final class ExitStatus {
  /** All was done. */
  public static final int DONE = 0;

  /** Tasks were left undone. */
  public static final int UNDONE = 1;

  /** An argument, a file or an address was wrong, and nothing moved. */
  public static final int BAD_INPUT = 2;

  /** Armistice itself failed. */
  public static final int FAULT = 3;

  private ExitStatus() {}
}
