package org.armistice.coordinator;

import java.util.Optional;
import org.HdrHistogram.Histogram;
import org.armistice.kinematics.JointVector;
import org.armistice.transport.Intent;
import org.armistice.transport.Message;

/** One robot's counts and timings, for the report. Nothing here steers a robot. */
final class Statistics {
  /** Nearer to its target than this, in radians, a robot that loses time is in its tail. */
  private static final double TAIL = 0.05;

  /** Slower than this, in radians a second, a robot that loses time is waiting. */
  private static final double CREEP = 0.3;

  final Histogram solveNanos = new Histogram(2);
  int proposals;
  int rejected;
  int late;
  double lastSolveMillis;
  double lastCost;

  private double moving;
  private double tail;
  private double gripping;
  private double detours;
  private double waiting;
  private Optional<Intent> before = Optional.empty();

  Coordinator.Counts counts() {
    return new Coordinator.Counts(proposals, rejected, late);
  }

  void resume(Coordinator.Counts counts) {
    proposals = counts.proposals();
    rejected = counts.rejected();
    late = counts.late();
  }

  void spent(Message.Effort effort) {
    if (effort.solveMillis() >= 0) {
      solveNanos.recordValue((long) Math.min(1e12, effort.solveMillis() * 1e6));
      lastSolveMillis = effort.solveMillis();
      lastCost = effort.cost();
    }
    late += effort.late();
  }

  /**
   * Books one round. Each move is credited with the time that it would take alone; whatever it
   * takes beyond that is a tail, a detour or a wait.
   */
  void account(Member member, double period, double time) {
    Optional<Intent> now = member.intent();
    if (before.isPresent() && now.isPresent() && before.get().stance() != Intent.Stance.IDLE) {
      Intent was = before.get();
      double gained = was.arrival() - (now.get().task() == was.task() ? now.get().arrival() : 0);
      JointVector q = member.position(time);
      if (was.stance() == Intent.Stance.HOLDING) {
        gripping += period;
      } else if (was.stance() == Intent.Stance.BLOCKED) {
        waiting += period;
      } else {
        moving += gained;
        if (member.directive.gamma() == 0
            || (q.distanceTo(member.position(time + period)) < CREEP * period
                && (was.bound() || q.distanceTo(was.target()) >= TAIL))) {
          waiting += period - gained;
        } else if (!was.bound() && q.distanceTo(was.target()) < TAIL) {
          tail += period - gained;
        } else {
          detours += period - gained;
        }
      }
    }
    before = now;
  }

  /** Progress made while waiting can leave one item below zero, which the waiting then absorbs. */
  RunReport.TimeAccount account() {
    double owed = Math.min(0, tail) + Math.min(0, detours);
    double lost = Math.max(0, waiting + owed);
    return new RunReport.TimeAccount(
        moving + waiting + owed - lost, Math.max(0, tail), gripping, Math.max(0, detours), lost);
  }

  static RunReport.Timing timing(Histogram nanos) {
    return new RunReport.Timing(
        nanos.getMean() / 1e6, nanos.getValueAtPercentile(99) / 1e6, nanos.getMaxValue() / 1e6);
  }
}
