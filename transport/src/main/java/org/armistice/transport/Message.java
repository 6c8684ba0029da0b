package org.armistice.transport;

import java.util.List;
import java.util.Optional;
import org.armistice.kinematics.JointVector;

/**
 * Everything that daemons say to each other. Any message between coordinator and agent may be lost,
 * late or out of order.
 *
 * <p>Times are cell times, which the coordinator defines, unless a name says whose clock they are
 * on.
 */
public sealed interface Message {

  /**
   * Coordinator to agent: plan now.
   *
   * @param run which run of the cell this is
   * @param epoch rises with each coordinator of a run
   * @param echo the {@link Status#sequence} last heard from this agent, or −1
   * @param echoHeardAt when that was heard
   * @param startedAt when the cell became ready to move, or NaN until then
   * @param switchTime when a new plan would take over, or NaN if none is wanted
   * @param known the agent's committed plan, as far as the coordinator knows
   * @param clearUntil the robot must brake if it still has to move after this time
   * @param objects the objects at rest within the robot's reach
   */
  record Round(
      long run,
      long epoch,
      long number,
      double sentAt,
      long echo,
      double echoHeardAt,
      double startedAt,
      double switchTime,
      long known,
      double clearUntil,
      Directive directive,
      List<Prediction> neighbours,
      List<RestingObject> objects,
      Orders orders)
      implements Message {}

  /**
   * Agent to coordinator: its state, and at times a proposal.
   *
   * @param sequence rises with each status of a robot, across restarts too
   * @param round the number of the round that this answers, or −1
   * @param roundSentAt that round's {@link Round#sentAt}
   * @param ready whether the agent could run a plan now
   * @param committed the newest plan that the driver has acknowledged
   * @param givenUp no plan up to this number will ever be committed after {@code committed}
   * @param measured the committed plan, if it is a measured one that the coordinator lacks
   * @param onPlanAt the robot is known to have kept to its plans until this time
   * @param offPlan whether it has left them since
   * @param progress what has really been done by now
   * @param tasksKnown the length of the agent's task list
   */
  record Status(
      long run,
      long epoch,
      long sequence,
      long round,
      double roundSentAt,
      boolean ready,
      long committed,
      long givenUp,
      Optional<Plan> measured,
      double onPlanAt,
      boolean offPlan,
      Progress progress,
      int tasksKnown,
      Intent intent,
      Optional<Plan> proposal,
      Effort effort)
      implements Message {}

  /**
   * What a round cost an agent.
   *
   * @param solveMillis the planner's time on the wall clock, or NaN if it did not run
   * @param cost the planner's objective
   * @param latency from the sending of a round to the driver's answer, or NaN if none is new
   * @param late how many admitted plans have missed their switch time since the last status
   */
  record Effort(double solveMillis, double cost, double latency, int late) {}

  /** Coordinator to agent: the gate's answer to a proposal. */
  record Verdict(long epoch, long plan, Outcome outcome, String reason) implements Message {

    /** What became of a proposal. */
    public enum Outcome {
      ADMITTED,
      REJECTED,
      LATE,
      /** An admission is taken back, since not all of the robot's group have theirs. */
      WITHDRAWN
    }
  }

  /** Agent to driver: take charge of the robot. Earlier agents' commands are void from now on. */
  record Attach() implements Message {}

  /**
   * Agent to driver: run this plan.
   *
   * @param lease the {@link Attached#lease} of the sender
   * @param offset the driver's clock less the cell's; it may change only while the robot rests
   */
  record Commit(long lease, Plan plan, double offset) implements Message {}

  /** Agent to driver: drop the newest plan, if it has this number and has not begun. */
  record Withdraw(long lease, long plan) implements Message {}

  /** Driver to agent: the plan is dropped, and its parent goes on. */
  record Withdrawn(long plan) implements Message {}

  /**
   * Agent to driver: asks for {@link Telemetry}, and passes on the all-clear.
   *
   * @param clearUntil on the driver's clock, or NaN to leave it as it is
   * @param cellStart when the cell became ready to move, on the driver's clock, or NaN until then
   */
  record Poll(long lease, double agentClock, double clearUntil, double cellStart)
      implements Message {}

  /**
   * Driver to agent: the answer to {@link Attach}.
   *
   * @param run changes when the robot's world starts afresh
   * @param lease rises with each attachment
   * @param plans the plan that is running and those committed after it
   */
  record Attached(long run, long lease, List<Plan> plans) implements Message {}

  /** Driver to agent: whether a plan was taken. If not, the old plan goes on. */
  record Acknowledgement(long plan, boolean accepted, String reason) implements Message {}

  /**
   * Driver to agent: the robot's measured state.
   *
   * @param echo the {@link Poll#agentClock} that this answers, or NaN
   * @param planTime how far along its plans the robot has got, as a cell time
   * @param plan the newest plan that the driver holds, or {@link Plan#MEASURED} if it has none
   */
  record Telemetry(
      double echo, double driverClock, Mode mode, long plan, double planTime, JointVector position)
      implements Message {

    /** Whether the robot keeps to its plan. */
    public enum Mode {
      /** It does. */
      TRACKING,
      /** It has left its plan, and is braking. */
      BRAKING,
      /** It stands, and something keeps it from moving. */
      HALTED,
      /** It stands, and needs a measured plan to go on. */
      STOPPED
    }
  }
}
