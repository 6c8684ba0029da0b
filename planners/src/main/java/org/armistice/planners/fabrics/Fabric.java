package org.armistice.planners.fabrics;

import java.util.Arrays;
import org.armistice.collision.Body;
import org.armistice.kinematics.Arm;
import org.armistice.kinematics.Vec3;

/**
 * One robot's policy q̈ = π(q, q̇, the others' states): the multi-robot dynamic fabric of Bakker et
 * al., eq. 6 and 7.
 *
 * <p>Each barrier is pulled back from its gap to a sphere's centre, and from there to the joints.
 * The sum is energised once, at the root, since energising a spec on a line would erase its
 * geometry.
 */
final class Fabric {
  static final Barrier ROBOTS = new Barrier(0.02, 0.2, 0.025);
  static final Barrier SCENERY = new Barrier(0.02, 0.06, 0.012);
  static final Barrier LIMITS = new Barrier(0.05, 0.4, 0.02);

  /** Near its goal an arm settles at this many radians a second for each √(rad/s²) that it has. */
  private static final double PACE = 3;

  private static final double FASTEST_PACE = 7;
  private static final double DAMPING_RATIO = 0.9;

  /** The attractor's pull levels off from this distance on, in radians, at the usual weight. */
  private static final double SATURATION = 0.6;

  /** The radians that a metre of the hand's way counts for. */
  private static final double HAND_SCALE = 2;

  /** The most damping that energisation may add, so that a rollout's steps stay stable. */
  private static final double MOST_ENERGISATION = 15;

  final Arm arm;
  final Spheres spheres;

  /** The sum at the root, as of the last {@link #combine}. */
  final Spec root;

  private final Spec point = new Spec(3);
  private final Spec line = new Spec(1);
  private final double[] normal = new double[3];
  private final double[] columns;
  private final double[] row;
  private final double pace;
  private boolean touched;

  Fabric(Body body) {
    arm = body.arm();
    spheres = new Spheres(body);
    root = new Spec(arm.joints());
    columns = new double[3 * arm.joints()];
    row = new double[arm.joints()];
    double weakest = Arrays.stream(arm.acceleration().toArray()).min().orElseThrow();
    pace = Math.min(FASTEST_PACE, PACE * Math.sqrt(weakest));
  }

  /** Writes the forced and damped acceleration. All spheres must be at their present states. */
  void act(double[] q, double[] v, World world, Attractor attractor, double[] out) {
    combine(q, v, world);
    attract(q, attractor);
    // Energisation may take energy out and never puts any in, so the damping stays positive.
    double alpha = Math.max(0, Math.min(MOST_ENERGISATION, root.energisation(v)));
    root.accelerate(v, 1, alpha + 2 * DAMPING_RATIO * pace, out);
  }

  /** Sums the base inertia and all barriers in {@link #root}: eq. 2, 3 and 5. */
  void combine(double[] q, double[] v, World world) {
    root.reset(1);
    for (int j = 0; j < q.length; j++) {
      addLimit(j, 1, q[j] - arm.lower(j), v[j]);
      addLimit(j, -1, arm.upper(j) - q[j], -v[j]);
    }
    for (int s = 0; s < spheres.count; s++) {
      touched = false;
      for (int other = 0; other < world.robots().size() && spheres.frame[s] > 0; other++) {
        if (!world.robots().get(other).equals(spheres)) {
          addPairs(s, world.robots().get(other), world.keep());
        }
      }
      // A link that only turns on its base may well stand on the scenery.
      if (spheres.frame[s] > 1) {
        addScenery(s, world);
      }
      if (touched) {
        pullPoint(s);
      }
    }
  }

  private void addLimit(int joint, double side, double gap, double rate) {
    if (gap < LIMITS.range()) {
      LIMITS.at(gap, rate, line);
      Arrays.fill(row, 0);
      row[joint] = side;
      root.addPulled(line, row, 0);
    }
  }

  /** With r the offset and u the relative speed: ẋ = n·u, and ẍ = n·r̈ + (u·u − ẋ²) / |r|. */
  private void addPairs(int s, Spheres other, double keep) {
    double x = spheres.position[3 * s];
    double y = spheres.position[3 * s + 1];
    double z = spheres.position[3 * s + 2];
    double reach = spheres.radius[s] + keep + ROBOTS.range();
    if (!other.mayBeWithin(reach, x, y, z)) {
      return;
    }
    double[] centres = other.position;
    for (int o = 0, at = 0; o < other.count; o++, at += 3) {
      double rx = x - centres[at];
      double ry = y - centres[at + 1];
      double rz = z - centres[at + 2];
      double squared = rx * rx + ry * ry + rz * rz;
      double within = reach + other.radius[o];
      if (squared < within * within && squared > 0) {
        double distance = Math.sqrt(squared);
        double inverse = 1 / distance;
        normal[0] = rx * inverse;
        normal[1] = ry * inverse;
        normal[2] = rz * inverse;
        double ux = spheres.speed[3 * s] - other.speed[at];
        double uy = spheres.speed[3 * s + 1] - other.speed[at + 1];
        double uz = spheres.speed[3 * s + 2] - other.speed[at + 2];
        double rate = normal[0] * ux + normal[1] * uy + normal[2] * uz;
        double curvature = (ux * ux + uy * uy + uz * uz - rate * rate) * inverse;
        add(ROBOTS, distance - within + ROBOTS.range(), rate, curvature - along(other.bias, at));
      }
    }
  }

  /** A solid counts as the plane that touches it at its nearest point. */
  private void addScenery(int s, World world) {
    double height = spheres.position[3 * s + 2] - spheres.radius[s] - world.table();
    if (height < SCENERY.range()) {
      normal[0] = 0;
      normal[1] = 0;
      normal[2] = 1;
      add(SCENERY, height, spheres.speed[3 * s + 2], 0);
    }
    for (int b = 0; b < world.blocks().size(); b++) {
      Block block = world.blocks().get(b);
      double least = spheres.radius[s] + block.keep;
      double gap = block.distance(spheres.position, 3 * s, least + SCENERY.range(), normal) - least;
      if (gap < SCENERY.range()) {
        add(SCENERY, gap, along(spheres.speed, 3 * s) - along(block.speed, 0), 0);
      }
    }
  }

  private double along(double[] vectors, int at) {
    return normal[0] * vectors[at] + normal[1] * vectors[at + 1] + normal[2] * vectors[at + 2];
  }

  private void add(Barrier barrier, double gap, double rate, double bias) {
    if (!touched) {
      point.reset(0);
      touched = true;
    }
    barrier.at(gap, rate, line);
    point.addPulled(line, normal, bias);
  }

  private void pullPoint(int s) {
    spheres.jacobian(s, columns);
    root.addPulled(point, columns, spheres.frame[s], spheres.bias, 3 * s);
  }

  /** ψ = γ c ln cosh |e|/s: a spring near the goal, and a constant pull far from it. */
  private void attract(double[] q, Attractor attractor) {
    double strength = attractor.weight() / Attractor.USUAL * pace * pace;
    if (attractor instanceof Attractor.Posture goal) {
      double squared = 0;
      for (int j = 0; j < q.length; j++) {
        row[j] = q[j] - goal.q().get(j);
        squared += row[j] * row[j];
      }
      double gain = strength * saturated(Math.sqrt(squared));
      for (int j = 0; j < q.length; j++) {
        root.gradient[j] += gain * row[j];
      }
    } else if (attractor instanceof Attractor.Hand goal) {
      Vec3 error = spheres.hand().minus(goal.point());
      point.reset(0);
      double gain = strength * HAND_SCALE * HAND_SCALE * saturated(HAND_SCALE * error.norm());
      error.times(gain).writeTo(point.gradient, 0);
      pullPoint(spheres.count);
    }
  }

  private static double saturated(double distance) {
    return distance < 1e-9 ? 1 : SATURATION * Math.tanh(distance / SATURATION) / distance;
  }
}
