package org.armistice.planners.carry;

/** The three terms of g₀, He et al., eq. 1, integrated over the iterations of one stage. */
public record LocalCost(double tracking, double avoidance, double manipulability) {

  public double total() {
    return tracking + avoidance + manipulability;
  }
}
