package org.armistice.coordinator;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.armistice.cell.Cell;
import org.armistice.cell.Task;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Trajectory;
import org.armistice.transport.Directive;
import org.armistice.transport.Intent;
import org.armistice.transport.Plan;
import org.armistice.transport.PlanChain;
import org.armistice.transport.RestingObject;

/** Describes a run for people: the live view and the report. */
final class Overview {
  private Overview() {}

  static boolean isDone(Run run, double time) {
    return run.hasStarted()
        && run.work.jobs().left() == 0
        && run.members.values().stream().allMatch(member -> member.isDone(time));
  }

  /** A run in which a deadline was missed comes to its end, but does not count as done. */
  private static boolean isPunctual(Run run) {
    return run.members.values().stream().allMatch(member -> member.deadlines.allMet());
  }

  static CellView view(Run run, boolean finished, double time) {
    double offset = run.hasStarted() ? run.startedAt : time;
    return new CellView(
        time - offset,
        run.rounds,
        run.hasStarted(),
        isDone(run, time) && isPunctual(run),
        finished,
        run.rightOfWay.deadlocks(),
        run.members.values().stream().map(member -> view(member, offset, time)).toList(),
        run.objects(false).stream().map(RestingObject::solid).toList(),
        run.gate.obstacles(),
        run.work.jobs().queued());
  }

  private static CellView.RobotView view(Member member, double offset, double time) {
    PlanChain chain = member.plans.committed();
    JointVector joints = member.position(time);
    int done = member.progress().tasksDone();
    return new CellView.RobotView(
        member.name(),
        member.linked,
        activity(member, time),
        joints,
        member.progress().load(),
        chain.isEmpty() || member.astray ? Trajectory.rest(time, joints) : chain.motionFrom(time),
        offset,
        done,
        Math.max(0, member.taskCount() - done),
        member.task(done),
        member.directive.kind(),
        member.directive.gamma(),
        waitsFor(member),
        member.statistics.lastSolveMillis,
        member.statistics.lastCost,
        member.lead.seconds());
  }

  private static CellView.Activity activity(Member member, double time) {
    if (member.astray && member.linked) {
      return CellView.Activity.STOPPED;
    } else if (!member.isReady(time)) {
      return CellView.Activity.OFFLINE;
    } else if (member.is(Intent.Stance.HOLDING)) {
      return CellView.Activity.GRIPPING;
    } else if (member.paused) {
      return CellView.Activity.PAUSED;
    } else if (member.is(Intent.Stance.BLOCKED)) {
      return CellView.Activity.BLOCKED;
    } else if (member.directive.gamma() == 0) {
      return CellView.Activity.YIELDING;
    }
    return member.is(Intent.Stance.TRAVELLING) ? CellView.Activity.MOVING : CellView.Activity.IDLE;
  }

  private static List<String> waitsFor(Member member) {
    List<String> blockers = member.intent().map(Intent::blockedBy).orElse(List.of());
    return blockers.isEmpty()
        ? Stream.concat(
                member.directive.yieldsTo().stream().map(Directive.Way::robot),
                member.obstructedBy.stream().map(Member::name))
            .toList()
        : blockers;
  }

  static RunReport report(
      Cell cell, Run run, RunReport.Timing gate, Map<String, List<String>> blockers, double time) {
    boolean done = isDone(run, time);
    Map<String, RunReport.RobotReport> robots = new LinkedHashMap<>();
    double end = done ? run.startedAt : time;
    for (Member member : run.members.values()) {
      Statistics statistics = member.statistics;
      int tasksDone = member.progress().tasksDone();
      end = done ? Math.max(end, finishTime(member)) : end;
      robots.put(
          member.name(),
          new RunReport.RobotReport(
              tasksDone,
              Math.max(0, member.taskCount() - tasksDone),
              statistics.proposals,
              statistics.rejected,
              statistics.late,
              member.isDone(time)
                  ? List.of()
                  : blockers.getOrDefault(member.name(), waitsFor(member)),
              !member.deadlines.allMet(),
              Statistics.timing(statistics.solveNanos),
              statistics.account()));
    }
    return new RunReport(
        cell.name(),
        done && isPunctual(run),
        run.hasStarted() ? end - run.startedAt : 0,
        run.rounds,
        run.rightOfWay.deadlocks(),
        run.work.jobs().done(),
        run.work.jobs().left(),
        gate,
        robots);
  }

  /** What holds each robot up at this moment. */
  static Map<String, List<String>> blockers(Run run) {
    return run.members.values().stream()
        .collect(Collectors.toMap(Member::name, Overview::waitsFor));
  }

  /** A robot whose last task is a move has finished only once it is back there for good. */
  private static double finishTime(Member member) {
    boolean endsWithMove =
        member
            .task(member.taskCount() - 1)
            .filter(
                task ->
                    task instanceof Task.Drive
                        || task instanceof Task.MoveJoints
                        || task instanceof Task.Follow
                        || task instanceof Task.MoveTool)
            .isPresent();
    Plan last = member.plans.committed().newest();
    double since = member.taskCount() == 0 ? 0 : member.progress().since();
    return endsWithMove && last.parent() != Plan.MEASURED ? Math.max(since, last.end()) : since;
  }
}
