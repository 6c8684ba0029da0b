package org.armistice.mpc.solver;

/** Temporary. */
public final class Tune {
  private Tune() {}

  public static double of(String name, double usual) {
    return Double.parseDouble(System.getProperty(name, "" + usual));
  }
}
