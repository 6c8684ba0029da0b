package org.armistice.agent;

import java.util.List;
import java.util.Optional;
import org.armistice.cell.Task;
import org.armistice.collision.Scenery;
import org.armistice.collision.Solid;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Trajectory;
import org.armistice.transport.Directive;
import org.armistice.transport.Prediction;
import org.armistice.transport.Progress;

/**
 * All that a planner is told in a round. Everything is as of the switch time: that is the delay
 * compensation of Gafur et al., eq. 39.
 *
 * @param lead how long before the switch time the round was sent
 * @param startedAt the cell time at which the run began, from which deadlines count
 * @param committed what the robot does if nothing new is admitted
 * @param tasks all of the robot's tasks, done or not
 * @param holding whether the robot grips or waits, so that no motion is wanted
 * @param clockError the most that the robot will run ahead of or behind a new plan
 * @param rejections how many proposals in a row the gate has rejected
 */
public record Situation(
    double switchTime,
    double startedAt,
    double lead,
    Trajectory committed,
    List<Task> tasks,
    Progress progress,
    boolean holding,
    Scenery scenery,
    List<Prediction> neighbours,
    Directive directive,
    double clockError,
    int rejections) {

  /** The same situation, with the tasks in another form. */
  public Situation withTasks(List<Task> others) {
    return new Situation(
        switchTime,
        startedAt,
        lead,
        committed,
        others,
        progress,
        holding,
        scenery,
        neighbours,
        directive,
        clockError,
        rejections);
  }

  public JointVector position() {
    return committed.position(switchTime);
  }

  public JointVector speed() {
    return committed.speed(switchTime);
  }

  /** Whether the committed plan has come to its end by the switch time. */
  public boolean atRest() {
    return committed.end() <= switchTime + TaskRules.INSTANT;
  }

  /** The task so many after the present one, if there is one. */
  public Optional<Task> task(int ahead) {
    int index = progress.tasksDone() + ahead;
    return index >= 0 && index < tasks.size() ? Optional.of(tasks.get(index)) : Optional.empty();
  }

  /** The share of the joints' speed limits that the present task allows. */
  public double speedShare() {
    return task(0).map(Task::speed).orElse(1.0);
  }

  /** An object at rest within reach. */
  public Optional<Solid> object(String name) {
    return scenery.objects().stream().filter(object -> object.name().equals(name)).findFirst();
  }
}
