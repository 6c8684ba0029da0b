package org.armistice.coordinator;

import java.util.List;
import java.util.Optional;
import org.armistice.cell.Cell;
import org.armistice.cell.CellLoader;
import org.armistice.cell.InvalidCellException;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Trajectory;
import org.armistice.transport.Intent;
import org.armistice.transport.Message;
import org.armistice.transport.Plan;
import org.armistice.transport.Progress;

/** Two outstretched arms face to face. They collide if both turn their first joints to zero. */
final class TwoArms {
  static final double ASIDE = 1.5;

  private static final String TEXT =
      """
      version: 1
      name: two-arms
      clearance: 0.01
      table: {height: 0}
      robots:
      - name: a
        model: ur5e
        base: {xyz: [0, 0, 0]}
        tool: {length: 0.12, radius: 0.03}
        limits: {velocity: 3, acceleration: 12}
        home: [1.5, -0.8, 0.9, -1.67, -1.57, 0]
      - name: b
        model: ur5e
        base: {xyz: [1.3, 0, 0], rpy: [0, 0, 3.1416]}
        tool: {length: 0.12, radius: 0.03}
        limits: {velocity: 3, acceleration: 12}
        home: [1.5, -0.8, 0.9, -1.67, -1.57, 0]
      """;

  private TwoArms() {}

  static Cell cell(String... settings) {
    try {
      return CellLoader.parse("two-arms.yaml", TEXT, List.of(settings));
    } catch (InvalidCellException invalid) {
      throw new AssertionError(invalid.problems().toString(), invalid);
    }
  }

  static JointVector turnedTo(double angle) {
    return JointVector.of(angle, -0.8, 0.9, -1.67, -1.57, 0);
  }

  static Plan measured(long number, double time, double angle) {
    return plan(number, Plan.MEASURED, Trajectory.rest(time, turnedTo(angle)));
  }

  /** A turn of the first joint from where the parent ends, in two seconds. */
  static Plan swing(long number, Plan parent, double start, double angle) {
    JointVector from = parent.trajectory().endPosition();
    double[] inputs = new double[12];
    inputs[0] = angle - from.get(0);
    inputs[6] = -inputs[0];
    return plan(
        number,
        parent.number(),
        Trajectory.uniform(start, 1, from, JointVector.filled(6, 0), inputs));
  }

  static Plan plan(long number, long parent, Trajectory motion) {
    return new Plan(number, parent, motion, Progress.START, Optional.empty(), 0);
  }

  /** A status with the fields that matter to the gate. */
  record Word(
      long epoch,
      long committed,
      long givenUp,
      double onPlanAt,
      boolean offPlan,
      Optional<Plan> measured,
      Optional<Plan> proposal) {
    /** The robot runs this plan, and will take none with a lower number. */
    static Word runs(Plan plan, double time) {
      return new Word(
          1,
          plan.number(),
          plan.number(),
          time,
          false,
          Optional.of(plan).filter(each -> each.parent() == Plan.MEASURED),
          Optional.empty());
    }

    Word givingUp(long number) {
      return new Word(epoch, committed, number, onPlanAt, offPlan, measured, proposal);
    }

    Word stopped() {
      return new Word(epoch, committed, givenUp, onPlanAt, true, measured, proposal);
    }

    Word inEpoch(long other) {
      return new Word(other, committed, givenUp, onPlanAt, offPlan, measured, proposal);
    }

    Word proposing(Plan plan) {
      return new Word(epoch, committed, givenUp, onPlanAt, offPlan, measured, Optional.of(plan));
    }

    Message.Status status(long run, long sequence) {
      JointVector home = turnedTo(ASIDE);
      return new Message.Status(
          run,
          epoch,
          sequence,
          Long.MAX_VALUE,
          Double.NaN,
          true,
          committed,
          givenUp,
          measured,
          onPlanAt,
          offPlan,
          Progress.START,
          0,
          new Intent(-1, Intent.Stance.IDLE, List.of(home), home, 0, 0, false, List.of()),
          proposal,
          new Message.Effort(Double.NaN, Double.NaN, Double.NaN, 0));
    }
  }
}
