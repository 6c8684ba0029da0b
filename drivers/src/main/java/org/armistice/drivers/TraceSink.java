package org.armistice.drivers;

/** Takes what the plant really did, one row at a time. */
@FunctionalInterface
public interface TraceSink {

  /**
   * One sample.
   *
   * @param positions every robot's joints in the cell's order; valid only during the call
   */
  void row(double time, double[] positions);
}
