package org.armistice.app.simulation;

import org.armistice.agent.Planner;
import org.armistice.cell.Cell;
import org.armistice.mpc.MpcPlanner;
import org.armistice.planners.carry.CarryPlanner;
import org.armistice.planners.fabrics.FabricsPlanner;
import org.armistice.planners.fixedpath.Handover;
import org.armistice.planners.mobile.MobilePlanner;

/** Makes each robot's planner. */
public final class Planners {
  private Planners() {}

  public static Planner of(Cell cell, String robot) {
    return switch (cell.robot(robot).orElseThrow().planner()) {
      case CARRY -> new CarryPlanner(cell, robot);
      case FABRICS -> new Handover(cell, robot, new FabricsPlanner(cell, robot));
      case MPC, FIXED_PATH ->
          cell.robot(robot).orElseThrow().arm().drive().isPresent()
              ? new MobilePlanner(cell, robot)
              : new Handover(cell, robot, new MpcPlanner(cell, robot));
    };
  }
}
