package org.armistice.planners.fabrics;

import org.armistice.kinematics.Arm;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Trajectory;
import org.armistice.kinematics.Vec3;

/** One robot in a rollout: its state, and what moves it on. */
final class Actor {
  /** How a rollout moves a robot. */
  sealed interface Motive {
    /** By its own policy, at this share of its speed limits. */
    record Policy(Attractor attractor, double speedShare) implements Motive {}

    /** Along a plan that it does not change for anybody. */
    record Plan(Trajectory trajectory) implements Motive {}

    /** At the joint speeds that it has. */
    record Coasting() implements Motive {}
  }

  final String name;
  final Fabric fabric;
  final JointVector start;
  final JointVector startSpeed;

  /** Where the tool point is at the start, and its speed there. */
  final Vec3 hand;

  final Vec3 handSpeed;
  final double[] input;
  Motive motive = new Motive.Coasting();
  private final double[] q;
  private final double[] v;
  private double speeds;
  private int samples;

  Actor(String name, Fabric fabric, Trajectory motion, double time) {
    this.name = name;
    this.fabric = fabric;
    start = motion.position(time);
    startSpeed = motion.speed(time);
    q = start.toArray();
    v = startSpeed.toArray();
    input = new double[q.length];
    place();
    hand = fabric.spheres.hand();
    handSpeed = fabric.spheres.handSpeed();
  }

  /** Goes back to the start, for another rollout. */
  void rewind() {
    start.writeTo(q);
    startSpeed.writeTo(v);
    speeds = 0;
    samples = 0;
    place();
  }

  private void place() {
    fabric.spheres.update(q, v);
  }

  /** Finds the input for the next step, within the limits. Scaling keeps its direction. */
  void decide(World world, double step) {
    if (motive instanceof Motive.Policy policy) {
      Arm arm = fabric.arm;
      fabric.act(q, v, world, policy.attractor(), input);
      double excess = 1;
      for (int j = 0; j < q.length; j++) {
        excess =
            Math.max(
                excess,
                Math.abs(v[j] + step * input[j]) / (policy.speedShare() * arm.velocity().get(j)));
      }
      double overload = 1;
      for (int j = 0; j < q.length; j++) {
        input[j] = ((v[j] + step * input[j]) / excess - v[j]) / step;
        overload = Math.max(overload, Math.abs(input[j]) / arm.acceleration().get(j));
      }
      for (int j = 0; j < q.length; j++) {
        input[j] /= overload;
      }
    }
  }

  /** Eq. 8, but exact for a constant input, since the plant runs these very steps. */
  void advance(double step, double until) {
    boolean moves = true;
    if (motive instanceof Motive.Plan plan) {
      plan.trajectory().position(until, q);
      plan.trajectory().speed(until, v);
      moves = until - step < plan.trajectory().end();
    } else {
      for (int j = 0; j < q.length; j++) {
        q[j] += step * (v[j] + 0.5 * step * input[j]);
        v[j] += step * input[j];
      }
    }
    double squared = 0;
    for (double speed : v) {
      squared += speed * speed;
    }
    speeds += Math.sqrt(squared);
    samples++;
    if (moves) {
      place();
    }
  }

  /** v̄ of eq. 10. */
  double meanSpeed() {
    return speeds / Math.max(1, samples);
  }
}
