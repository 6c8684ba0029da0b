package org.armistice.mpc;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.armistice.agent.Situation;
import org.armistice.cell.Task;
import org.armistice.collision.Scenery;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.ToolTarget;
import org.armistice.mpc.route.FreeSpace;

/**
 * What a robot is after in its present task: its goal, or what blocks it and where it parks
 * meanwhile.
 */
final class Errand {
  private static final int RETRY_ROUNDS = 10;

  private final GoalChooser chooser;
  private final JointVector home;
  private int task = -1;
  private int taskCount;
  private GoalChooser.Choice choice = GoalChooser.Choice.blocked(List.of());
  private Optional<ToolTarget> point = Optional.empty();
  private Optional<JointVector> parking = Optional.empty();
  private Scenery scenery = new Scenery(OptionalDouble.empty(), List.of(), List.of());
  private List<JointVector> stuckRobots = List.of();
  private int age;

  Errand(GoalChooser chooser, JointVector home) {
    this.chooser = chooser;
    this.home = home;
  }

  /** Chooses afresh when the task has changed, or the goal is no longer possible. */
  void update(Surroundings around) {
    Situation situation = around.situation;
    int ahead = relevantTask(situation);
    Optional<ToolTarget> wanted = GoalChooser.toolTarget(situation, ahead);
    boolean isNew =
        situation.progress().tasksDone() != task || situation.tasks().size() != taskCount;
    boolean changed =
        !situation.scenery().equals(scenery) || !around.stuckRobots().equals(stuckRobots);
    boolean spoilt =
        choice.goal().isEmpty()
            ? changed || ++age >= RETRY_ROUNDS
            : changed
                && !around
                    .space(Surroundings.Robots.STUCK, choice.goal().get().setsDownAt())
                    .holds(choice.goal().get().q(), 0);
    if (isNew || (!situation.holding() && (spoilt || !wanted.equals(point)))) {
      parking = isNew ? Optional.empty() : parking;
      choice = choose(around, ahead);
      point = wanted;
      age = 0;
    }
    task = situation.progress().tasksDone();
    taskCount = situation.tasks().size();
    scenery = situation.scenery();
    stuckRobots = around.stuckRobots();
  }

  /**
   * The present task; during a wait the next one; and when all are done the last one that moves.
   */
  private static int relevantTask(Situation situation) {
    for (int direction : new int[] {1, -1}) {
      int ahead = direction > 0 ? 0 : -1;
      while (situation.task(ahead).orElse(null) instanceof Task.Wait) {
        ahead += direction;
      }
      if (situation.task(ahead).isPresent()) {
        return ahead;
      }
    }
    return Integer.MIN_VALUE / 2;
  }

  private GoalChooser.Choice choose(Surroundings around, int ahead) {
    Situation situation = around.situation;
    Optional<Task> relevant = situation.task(ahead);
    if (relevant.isEmpty()) {
      return new GoalChooser.Choice(Optional.of(Goal.at(home)), List.of());
    } else if (ahead < 0
        && (relevant.get() instanceof Task.Pick || relevant.get() instanceof Task.Place)) {
      return GoalChooser.Choice.blocked(List.of());
    }
    return chooser.choose(around, ahead, situation.position());
  }

  /** The goal; none if the task is blocked, or if the robot is done and may stand anywhere. */
  Optional<Goal> goal() {
    return choice.goal();
  }

  List<String> blockedBy() {
    return choice.blockedBy();
  }

  /** Where a robot without a goal stands: where it was, lifted off its last grip. */
  JointVector parking(Surroundings around, boolean atGrip) {
    if (parking.isEmpty()) {
      Situation situation = around.situation;
      JointVector here = situation.committed().endPosition();
      FreeSpace space = around.space(Surroundings.Robots.ALL, Optional.empty());
      parking =
          Optional.of(
              chooser
                  .raised(here, chooser.lift(situation.progress().load()))
                  .filter(up -> atGrip && space.holds(up, 0.3))
                  .orElse(here));
    }
    return parking.get();
  }

  /** A parked robot that has made room need not come back. */
  void parkAt(JointVector q) {
    parking = Optional.of(q);
  }

  void unpark() {
    parking = Optional.empty();
  }
}
