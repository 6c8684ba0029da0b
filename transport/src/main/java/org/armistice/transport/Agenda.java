package org.armistice.transport;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.armistice.cell.Robot;
import org.armistice.cell.Task;

/**
 * How a robot's task list differs from the cell file's. Immutable.
 *
 * <p>A task keeps its index for ever, so a cancelled task is replaced and not removed. Added tasks
 * that were done long ago are forgotten, which keeps the list short however long the robot works.
 *
 * @param own how many tasks the cell file gives
 * @param first the index of the first of {@code added}
 * @param standIn what all forgotten tasks read as: the last of them that moved the robot
 * @param substitutes by index, what is done in place of each cancelled task
 */
public record Agenda(
    int own, int first, Task standIn, List<Task> added, Map<Integer, Task> substitutes) {

  public Agenda {
    added = List.copyOf(added);
    substitutes = Collections.unmodifiableMap(new TreeMap<>(substitutes));
  }

  /** No change yet to this robot's tasks. */
  public static Agenda of(Robot robot) {
    int own = robot.tasks().size();
    return new Agenda(own, own, new Task.Wait(0), List.of(), Map.of());
  }

  /** How many tasks the robot has ever had. */
  public int size() {
    return first + added.size();
  }

  public boolean isForgotten(int index) {
    return index >= own && index < first;
  }

  /** A task as it was given, cancelled or not. */
  public Task original(Robot robot, int index) {
    if (index < own) {
      return robot.tasks().get(index);
    }
    return index < first ? standIn : added.get(index - first);
  }

  /** A view of what the robot does, or did, at each index. */
  public List<Task> tasks(Robot robot) {
    return new AbstractList<>() {
      @Override
      public Task get(int index) {
        return substitutes.getOrDefault(index, original(robot, index));
      }

      @Override
      public int size() {
        return Agenda.this.size();
      }
    };
  }

  /** With those of these tasks that are new. Any that were skipped count as forgotten. */
  public Agenda with(int firstIndex, List<Task> tasks) {
    if (firstIndex > size()) {
      return new Agenda(own, firstIndex, standIn, tasks, substitutes);
    } else if (firstIndex + tasks.size() <= size()) {
      return this;
    }
    List<Task> longer = new ArrayList<>(added);
    longer.addAll(tasks.subList(size() - firstIndex, tasks.size()));
    return new Agenda(own, first, standIn, longer, substitutes);
  }

  /** With these tasks cancelled too. */
  public Agenda substituting(Map<Integer, Task> more) {
    if (substitutes.entrySet().containsAll(more.entrySet())) {
      return this;
    }
    Map<Integer, Task> all = new HashMap<>(substitutes);
    all.putAll(more);
    return new Agenda(own, first, standIn, added, all);
  }

  /** Without the added tasks before an index. */
  public Agenda forgetting(int before) {
    int kept = Math.min(before, size());
    if (kept <= first) {
      return this;
    }
    Task lastMove = standIn;
    for (int index = first; index < kept; index++) {
      Task task = substitutes.getOrDefault(index, added.get(index - first));
      lastMove = task instanceof Task.Wait ? lastMove : task;
    }
    Map<Integer, Task> remaining = new HashMap<>(substitutes);
    remaining.keySet().removeIf(index -> index >= own && index < kept);
    return new Agenda(own, kept, lastMove, added.subList(kept - first, added.size()), remaining);
  }
}
