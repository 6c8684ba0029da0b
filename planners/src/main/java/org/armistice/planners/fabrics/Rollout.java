package org.armistice.planners.fabrics;

import java.util.Arrays;
import java.util.List;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Trajectory;

/** Runs all robots' policies forward together: Bakker et al., Algorithm 1. */
final class Rollout {
  /** Δt in seconds. */
  static final double STEP = 0.025;

  private final List<Actor> actors;
  private final World world;
  private final double start;
  private double[] inputs = new double[0];

  /** A rollout for the first of these robots. */
  Rollout(List<Actor> actors, World world, double start) {
    this.actors = actors;
    this.world = world;
    this.start = start;
  }

  /** In each step every robot acts on the same state, and then all move. */
  void run(int steps) {
    Actor own = actors.get(0);
    int joints = own.input.length;
    inputs = new double[steps * joints];
    actors.forEach(Actor::rewind);
    for (int k = 0; k < steps; k++) {
      for (Block block : world.blocks()) {
        block.advanceTo(k * STEP);
      }
      for (Actor actor : actors) {
        actor.decide(world, STEP);
      }
      System.arraycopy(own.input, 0, inputs, k * joints, joints);
      for (Actor actor : actors) {
        actor.advance(STEP, start + (k + 1) * STEP);
      }
    }
  }

  /**
   * The first steps of the robot's own motion, and then the quickest stop along a straight line.
   */
  Trajectory plan(int steps) {
    Actor own = actors.get(0);
    int joints = own.input.length;
    double[] taken = Arrays.copyOf(inputs, steps * joints);
    Trajectory motion = Trajectory.uniform(start, STEP, own.start, own.startSpeed, taken);
    double[] speed = new double[joints];
    Arrays.setAll(speed, j -> motion.knotSpeed(steps, j));
    return motion.then(
        own.fabric.arm.braking(motion.end(), motion.endPosition(), JointVector.of(speed)));
  }
}
