package org.armistice.cell;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.armistice.collision.Body;
import org.armistice.collision.Load;
import org.armistice.kinematics.Arm;

/**
 * Each robot's {@link Body} with the loads that it has had lately, since a body is costly to build.
 */
public final class Bodies {
  private static final int KEPT_LOADS = 3;

  private final Map<String, Arm> arms = new HashMap<>();
  private final Map<String, List<Body>> recent = new HashMap<>();

  public Bodies(Cell cell) {
    cell.robots().forEach(robot -> arms.put(robot.name(), robot.arm()));
  }

  /** The body of one of the cell's robots. */
  public Body of(String robot, Optional<Load> load) {
    List<Body> bodies = recent.computeIfAbsent(robot, name -> new ArrayList<>());
    for (int i = 0; i < bodies.size(); i++) {
      if (bodies.get(i).load().equals(load)) {
        Collections.rotate(bodies.subList(0, i + 1), 1);
        return bodies.get(0);
      }
    }
    if (bodies.size() > KEPT_LOADS) {
      bodies.remove(KEPT_LOADS);
    }
    bodies.add(0, new Body(robot, Objects.requireNonNull(arms.get(robot), robot), load));
    return bodies.get(0);
  }
}
