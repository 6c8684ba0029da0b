package org.armistice.mpc.qp;

import org.ejml.simple.SimpleMatrix;

/**
 * One joint's double integrator over the horizon: Gafur et al., eq. 16a.
 *
 * <p>Its outputs are y = y₀ + A u: first the positions at each half step, then the speeds at each
 * step, then the inputs. An index into y is called a sample.
 *
 * @param steps Np
 * @param step Ts
 */
public record Horizon(int steps, double step) {

  /** The length of y. */
  public int samples() {
    return 4 * steps;
  }

  /** How many samples are positions. Position i is at time (i + 1) Ts / 2. */
  public int positions() {
    return 2 * steps;
  }

  /** The sample of the position at the end of interval k. */
  public int position(int k) {
    return 2 * k + 1;
  }

  /** The sample of the speed at the end of interval k. */
  public int speed(int k) {
    return 2 * steps + k;
  }

  /** The sample of the input in interval k. */
  public int input(int k) {
    return 3 * steps + k;
  }

  /** The sample of the same instant once the horizon has moved on, or −1 if that is past. */
  public int shifted(int sample, int by) {
    int first = sample < positions() ? 0 : sample < input(0) ? speed(0) : input(0);
    int moved = sample - (first == 0 ? 2 * by : by);
    return moved >= first ? moved : -1;
  }

  /** Fills in the positions and speeds of y from its inputs. */
  public void integrate(double position, double speed, double[] y) {
    double q = position;
    double v = speed;
    for (int k = 0; k < steps; k++) {
      double u = y[input(k)];
      y[2 * k] = q + 0.5 * step * (v + 0.25 * step * u);
      q += step * (v + 0.5 * step * u);
      v += step * u;
      y[position(k)] = q;
      y[speed(k)] = v;
    }
  }

  /** A, with a row for each sample. */
  public SimpleMatrix outputMatrix() {
    SimpleMatrix a = new SimpleMatrix(samples(), steps);
    for (int k = 0; k < steps; k++) {
      double[] y = new double[samples()];
      y[input(k)] = 1;
      integrate(0, 0, y);
      a.setColumn(k, 0, y);
    }
    return a;
  }
}
