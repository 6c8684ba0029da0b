package org.armistice.mpc.qp;

import java.util.Arrays;
import org.ejml.simple.SimpleMatrix;

/**
 * One joint's cost, condensed onto its inputs: Gafur et al., eq. 10–11, about a reference r.
 *
 * <p>J = ½ Σₛ wₛ (yₛ − rₛ)² + ½ w_d Σₖ (Δuₖ − Δrₖ)². Its Hessian H is constant. Z is H's inverse on
 * the inputs that keep the final speed, which folds terminal rest in once. The solver then needs
 * only K = A Z Aᵀ: how a force on one sample moves another.
 */
public final class CondensedCost {
  private final Horizon horizon;
  private final double[] weights;
  private final double changeWeight;
  private final boolean terminalRest;
  private final SimpleMatrix hessian;
  private final double[][] kernel;

  /** How the optimal inputs answer a unit of final speed that must go. */
  private final double[] braking;

  /** Z Aᵀ W, a row for each sample: how they answer an error of that sample. */
  private final double[][] gain;

  /** How they answer the input before the horizon. */
  private final double[] carry;

  /** A cost with a weight for each sample, and one for the change of input. */
  public CondensedCost(
      Horizon horizon, double[] weights, double changeWeight, boolean terminalRest) {
    this.horizon = horizon;
    this.weights = weights.clone();
    this.changeWeight = changeWeight;
    this.terminalRest = terminalRest;
    int n = horizon.steps();
    SimpleMatrix a = horizon.outputMatrix();
    SimpleMatrix difference = SimpleMatrix.identity(n);
    for (int k = 1; k < n; k++) {
      difference.set(k, k - 1, -1);
    }
    SimpleMatrix weighted = a.transpose().mult(SimpleMatrix.diag(weights));
    SimpleMatrix smoothing = difference.transpose().mult(difference).scale(changeWeight);
    hessian = weighted.mult(a).plus(smoothing);
    SimpleMatrix z = hessian.invert();
    SimpleMatrix rest = new SimpleMatrix(n, 1);
    if (terminalRest) {
      SimpleMatrix finalSpeed = a.getRow(horizon.speed(n - 1));
      SimpleMatrix moved = z.mult(finalSpeed.transpose());
      rest = moved.divide(finalSpeed.mult(moved).get(0));
      z = z.minus(rest.mult(moved.transpose()));
    }
    weighted.insertIntoThis(
        0, horizon.input(0), weighted.cols(horizon.input(0), horizon.samples()).plus(smoothing));
    kernel = a.mult(z).mult(a.transpose()).toArray2();
    gain = z.mult(weighted).transpose().toArray2();
    braking = rest.transpose().toArray2()[0];
    carry = z.scale(changeWeight).toArray2()[0];
  }

  public boolean terminalRest() {
    return terminalRest;
  }

  /** wₛ. */
  public double weight(int sample) {
    return weights[sample];
  }

  /** w_d. */
  public double changeWeight() {
    return changeWeight;
  }

  /** An entry of H. */
  public double hessian(int row, int column) {
    return hessian.get(row, column);
  }

  /** Row s of K. Callers only read it. */
  double[] kernel(int sample) {
    return kernel[sample];
  }

  /**
   * Writes the outputs that minimise the cost with no bounds and no other constraints.
   *
   * @param lastInput the input before the horizon, less the reference's
   * @param inputs room for Np numbers
   */
  public void optimum(
      double position,
      double speed,
      double lastInput,
      double[] reference,
      double[] inputs,
      double[] y) {
    int n = horizon.steps();
    Arrays.fill(y, horizon.input(0), horizon.samples(), 0);
    horizon.integrate(position, speed, y);
    for (int k = 0; k < n; k++) {
      inputs[k] = carry[k] * lastInput - braking[k] * speed;
    }
    for (int s = 1; s < y.length; s += s < horizon.positions() - 1 ? 2 : 1) {
      double error = reference[s] - y[s];
      double[] row = gain[s];
      for (int k = 0; k < n; k++) {
        inputs[k] += row[k] * error;
      }
    }
    System.arraycopy(inputs, 0, y, horizon.input(0), n);
    horizon.integrate(position, speed, y);
  }

  /** J at these outputs. */
  public double value(double lastInput, double[] reference, double[] y) {
    double sum = 0;
    for (int s = 0; s < y.length; s++) {
      sum += weights[s] * (y[s] - reference[s]) * (y[s] - reference[s]);
    }
    double before = lastInput;
    for (int s = horizon.input(0); s < y.length; s++) {
      double change = y[s] - reference[s] - before;
      sum += changeWeight * change * change;
      before += change;
    }
    return 0.5 * sum;
  }
}
