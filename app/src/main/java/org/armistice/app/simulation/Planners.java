package org.armistice.app.simulation;

import org.armistice.agent.Planner;
import org.armistice.cell.Cell;
import org.armistice.mpc.MpcPlanner;

/** Makes each robot's planner. */
public final class Planners {
  private Planners() {}

  public static Planner of(Cell cell, String robot) {
    return switch (cell.robot(robot).orElseThrow().planner()) {
      case CARRY -> throw new IllegalStateException(robot + " has no planner to carry with");
      case MPC -> new MpcPlanner(cell, robot);
    };
  }
}
