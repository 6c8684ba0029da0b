package org.armistice.benchmarks.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.armistice.kinematics.JointVector;
import org.armistice.mpc.qp.Qp;
import org.armistice.mpc.solver.Program;

/**
 * A {@link Program} as variables, functions and sparse derivatives.
 *
 * <p>The variables are each joint's {@link Transcription}, and then a t for each margin: its slack
 * plus t √softness must not be negative, and t costs ½ t². The constraints are the margins, and
 * then the linear ones.
 */
final class Nlp {
  /** Slacks are given in this many metres, which makes their multipliers about 1. */
  private static final double UNIT = 0.005;

  final List<Range> variables = new ArrayList<>();
  final List<Range> constraints = new ArrayList<>();

  private final Qp qp;
  private final double[][] guess;
  private final Transcription form;
  private final Margins margins;
  private final int width;
  private final int firstSlack;
  private final List<Linear> linear = new ArrayList<>();
  private double[] x = new double[0];
  private double[][] y;

  /** A variable or a constraint, and its bounds. */
  record Range(Name name, double lower, double upper) {}

  private record Linear(int joint, JointVector weights) {}

  Nlp(Program program, Transcription form, Margins margins) {
    this.form = form;
    this.margins = margins;
    qp = program.qp();
    guess = program.guess();
    y = guess;
    width = form.samples.length;
    firstSlack = width * qp.joints;
    double infinite = Double.POSITIVE_INFINITY;
    for (int i = 0; i < firstSlack; i++) {
      variables.add(
          new Range(Name.ofOutput(form.samples[i % width], i / width), -infinite, infinite));
    }
    for (Constraint margin : margins.chosen) {
      variables.add(new Range(margin.name(), -infinite, infinite));
      constraints.add(new Range(margin.name(), 0, infinite));
    }
    for (Constraint bound : Constraint.bounds(qp)) {
      bound(-1 - bound.name().key(), bound.name().sample(), bound.lower(), bound.upper());
    }
    for (int j = 0; j < qp.joints; j++) {
      if (qp.costs[j].terminalRest()) {
        bound(j, qp.horizon.speed(qp.horizon.steps() - 1), 0, 0);
      }
      for (int i = 0; i < form.dynamics.length; i++) {
        constraints.add(new Range(new Name(form.samples[qp.horizon.steps() + i], -1 - j, 1), 0, 0));
        linear.add(new Linear(j, JointVector.of(form.dynamics[i])));
      }
    }
  }

  private void bound(int joint, int sample, double lower, double upper) {
    double shift = qp.unconstrained[joint][sample] - guess[joint][sample];
    Range range = new Range(Name.ofOutput(sample, joint), lower + shift, upper + shift);
    int variable = form.variableOf(sample);
    if (variable >= 0) {
      variables.set(joint * width + variable, range);
    } else {
      constraints.add(range);
      linear.add(new Linear(joint, JointVector.of(form.outputs[sample])));
    }
  }

  /** The variables of a motion. */
  double[] point(double[][] motion) {
    margins.evaluate(motion);
    double[] point = new double[variables.size()];
    for (int i = 0; i < firstSlack; i++) {
      point[i] =
          motion[i / width][form.samples[i % width]] - guess[i / width][form.samples[i % width]];
    }
    for (int i = 0; i < margins.slacks.length; i++) {
      point[firstSlack + i] = Math.max(0, -margins.slacks[i]) / give(i);
    }
    return point;
  }

  private double give(int margin) {
    return Math.sqrt(margins.chosen.get(margin).softness());
  }

  /** Sets the point at which the functions are taken. */
  void moveTo(double[] point) {
    if (!Arrays.equals(x, point)) {
      x = point.clone();
      y = RecordedQp.copyOf(guess);
      for (int i = 0; i < firstSlack; i++) {
        for (int s = 0; s < form.outputs.length; s++) {
          y[i / width][s] += form.outputs[s][i % width] * x[i];
        }
      }
      margins.evaluate(y);
    }
  }

  /** The motion that the present inputs really give. */
  double[][] motion() {
    double[][] motion = RecordedQp.copyOf(y);
    for (int j = 0; j < qp.joints; j++) {
      double[] departure = new double[motion[j].length];
      System.arraycopy(x, j * width, departure, qp.horizon.input(0), qp.horizon.steps());
      qp.horizon.integrate(0, 0, departure);
      for (int s = 0; s < departure.length; s++) {
        motion[j][s] = guess[j][s] + departure[s];
      }
    }
    return motion;
  }

  /** The merit, less the unconstrained optimum's cost. */
  double objective() {
    double sum = Arrays.stream(x, firstSlack, x.length).map(t -> 0.5 * t * t).sum();
    for (int j = 0; j < qp.joints; j++) {
      sum += qp.scales[j] * qp.costs[j].value(0, qp.unconstrained[j], y[j]);
    }
    return sum;
  }

  double[] gradient() {
    double[] gradient = x.clone();
    Arrays.fill(gradient, 0, firstSlack, 0);
    for (int j = 0; j < qp.joints; j++) {
      double before = 0;
      for (int s = 0; s < form.outputs.length; s++) {
        double error = qp.scales[j] * (y[j][s] - qp.unconstrained[j][s]);
        for (int k = 0; k < width; k++) {
          gradient[j * width + k] += qp.costs[j].weight(s) * error * form.outputs[s][k];
        }
        int input = s - qp.horizon.input(0);
        if (input >= 0) {
          double change = qp.costs[j].changeWeight() * (error - before);
          gradient[j * width + input] += change;
          gradient[j * width + Math.max(0, input - 1)] -= input > 0 ? change : 0;
          before = error;
        }
      }
    }
    return gradient;
  }

  double[] values() {
    int count = margins.slacks.length;
    double[] values = new double[constraints.size()];
    for (int i = 0; i < count; i++) {
      values[i] = (margins.slacks[i] + give(i) * x[firstSlack + i]) / UNIT;
    }
    for (int i = 0; i < linear.size(); i++) {
      for (int k = 0; k < width; k++) {
        values[count + i] += linear.get(i).weights().get(k) * x[linear.get(i).joint() * width + k];
      }
    }
    return values;
  }

  void addJacobian(SparseMatrix out) {
    int count = margins.slacks.length;
    for (int i = 0; i < count; i++) {
      out.add(i, firstSlack + i, give(i) / UNIT);
      double[] weights = form.outputs[margins.chosen.get(i).name().sample()];
      for (int k = 0; k < firstSlack; k++) {
        if (weights[k % width] != 0 && margins.dependsOn(i, k / width)) {
          out.add(i, k, margins.gradients[i][k / width] * weights[k % width] / UNIT);
        }
      }
    }
    for (int i = 0; i < linear.size(); i++) {
      for (int k = 0; k < width; k++) {
        if (linear.get(i).weights().get(k) != 0) {
          out.add(count + i, linear.get(i).joint() * width + k, linear.get(i).weights().get(k));
        }
      }
    }
  }

  /** Adds the lower triangle of the objective's Hessian, times a factor. */
  void addCostHessian(double factor, SparseMatrix out) {
    for (int i = firstSlack; i < variables.size(); i++) {
      out.add(i, i, factor);
    }
    for (int j = 0; j < qp.joints; j++) {
      for (int s = 0; s < form.outputs.length; s++) {
        if (qp.costs[j].weight(s) != 0) {
          addSquare(s, j, j, factor * qp.scales[j] * qp.costs[j].weight(s), out);
        }
      }
      double change = factor * qp.scales[j] * qp.costs[j].changeWeight();
      out.add(j * width, j * width, change);
      for (int k = j * width + 1; k < j * width + qp.horizon.steps(); k++) {
        out.add(k, k, change);
        out.add(k - 1, k - 1, change);
        out.add(k, k - 1, -change);
      }
    }
  }

  /** Adds that of the margins, times their multipliers. */
  void addCurvature(double[] multipliers, SparseMatrix out) {
    double[][][] curvatures = margins.curvatures(y);
    for (int i = 0; i < curvatures.length; i++) {
      for (int j = 0; j < qp.joints; j++) {
        for (int k = 0; k <= j; k++) {
          if (margins.dependsOn(i, j) && margins.dependsOn(i, k)) {
            addSquare(
                margins.chosen.get(i).name().sample(),
                j,
                k,
                multipliers[i] * curvatures[i][j][k] / UNIT,
                out);
          }
        }
      }
    }
  }

  private void addSquare(
      int sample, int rowJoint, int columnJoint, double factor, SparseMatrix out) {
    double[] weights = form.outputs[sample];
    for (int a = 0; a < width; a++) {
      for (int b = 0; b < (rowJoint == columnJoint ? a + 1 : width) && weights[a] != 0; b++) {
        if (weights[b] != 0) {
          out.add(rowJoint * width + a, columnJoint * width + b, factor * weights[a] * weights[b]);
        }
      }
    }
  }
}
