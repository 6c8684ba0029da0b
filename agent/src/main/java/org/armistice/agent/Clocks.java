package org.armistice.agent;

/**
 * How the driver's clock stands to the cell's, by way of the agent's own.
 *
 * @param driver the driver's clock less the agent's
 * @param cell the cell's clock less the agent's
 */
record Clocks(ClockOffset driver, ClockOffset cell) {
  boolean areKnown() {
    return driver.isKnown() && cell.isKnown();
  }

  /** The best estimate of the driver's clock less the cell's. */
  double offset() {
    return driver.estimate() - cell.estimate();
  }

  /** The most that a robot which runs by this offset is off the cell's time. */
  double errorOf(double offset, double now) {
    return Math.abs(offset - offset()) + driver.error(now) + cell.error(now);
  }

  /** A reading of the driver's clock that is surely not after a cell time. */
  double notAfter(double cellTime, double now) {
    return cellTime + offset() - errorOf(offset(), now);
  }
}
