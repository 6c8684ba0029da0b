package org.armistice.transport;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.armistice.cell.Task;
import org.armistice.collision.Solid;

/**
 * What an agent must know of the changes made to a running cell. Each round repeats all that still
 * matters, so none is lost with a message.
 *
 * @param firstTask the index of the first of {@code tasks} in the robot's list
 * @param tasks added tasks that the agent has yet to confirm
 * @param substitutes by index, what to do in place of the next cancelled tasks
 * @param addedObstacles those within the robot's reach
 * @param removedObstacles the names of those of the cell file that are gone
 */
public record Orders(
    int firstTask,
    List<Task> tasks,
    Map<Integer, Task> substitutes,
    List<Solid> addedObstacles,
    List<String> removedObstacles) {
  /** The obstacles that stand now, given those of the cell file. */
  public List<Solid> obstacles(List<Solid> original) {
    if (addedObstacles.isEmpty() && removedObstacles.isEmpty()) {
      return original;
    }
    return Stream.concat(
            original.stream().filter(solid -> !removedObstacles.contains(solid.name())),
            addedObstacles.stream())
        .toList();
  }
}
