package org.armistice.benchmarks.solver;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.armistice.mpc.qp.Horizon;

/**
 * How one joint's variables give its outputs' departures from the guess.
 *
 * <p>Condensed, the variables are the inputs. In multiple shooting they are the inputs, speeds and
 * positions at the knots, tied by the dynamics: more of them, but a sparse problem.
 */
final class Transcription {
  /** For each variable, the sample that it is. */
  final int[] samples;

  /** For each sample, its weight on each variable. */
  final double[][] outputs;

  /** Combinations of the variables that must be zero. The i-th defines variable Np + i. */
  final double[][] dynamics;

  Transcription(Horizon horizon, boolean condensed) {
    int n = horizon.steps();
    double step = horizon.step();
    samples = new int[condensed ? n : 3 * n];
    Arrays.setAll(
        samples,
        i ->
            i < n
                ? horizon.input(i)
                : i < 2 * n ? horizon.speed(i - n) : horizon.position(i - 2 * n));
    outputs = condensed ? horizon.outputMatrix().toArray2() : new double[horizon.samples()][3 * n];
    dynamics = new double[samples.length - n][samples.length];
    for (int k = 0; k < n && !condensed; k++) {
      for (int i = k; i < 3 * n; i += n) {
        outputs[samples[i]][i] = 1;
      }
      advance(outputs[horizon.position(k) - 1], k, n, step / 2);
      advance(dynamics[n + k], k, n, step);
      dynamics[n + k][2 * n + k] = -1;
      dynamics[k][k] = step;
      dynamics[k][n + k] = -1;
      if (k > 0) {
        dynamics[k][n + k - 1] = 1;
      }
    }
  }

  /** The position so long into interval k. */
  private static void advance(double[] weights, int k, int n, double time) {
    weights[k] = 0.5 * time * time;
    if (k > 0) {
      weights[n + k - 1] = time;
      weights[2 * n + k - 1] = 1;
    }
  }

  /** The variable that a sample is, or −1. */
  int variableOf(int sample) {
    return IntStream.range(0, samples.length)
        .filter(i -> samples[i] == sample)
        .findAny()
        .orElse(-1);
  }
}
