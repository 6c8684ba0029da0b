package org.armistice.drivers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.armistice.cell.RigidBodySettings;
import org.armistice.cell.Robot;
import org.armistice.collision.Load;
import org.armistice.kinematics.Arm;
import org.armistice.kinematics.Dynamics;
import org.armistice.kinematics.Inertia;
import org.armistice.kinematics.Joint;
import org.armistice.kinematics.JointVector;

/** A simulated arm's true state: masses that motors of limited torque move, or that brakes hold. */
final class RigidArm {
  private final Arm arm;
  private final RigidBodySettings settings;
  private final List<Inertia> bodies = new ArrayList<>();
  private final double[] positions;
  private final double[] speeds;
  private final double[] accelerations;
  private final double[] torques;
  private Optional<Load> load = Optional.empty();
  private Dynamics dynamics;

  /** At rest at home. Chance decides which bodies are too heavy, and which too light. */
  RigidArm(Robot robot, RigidBodySettings settings, SplittableRandom random) {
    this.settings = settings;
    arm = robot.arm();
    for (Joint joint : arm.model().joints()) {
      bodies.add(joint.body().times(1 + (random.nextBoolean() ? 1 : -1) * settings.massError()));
    }
    dynamics = new Dynamics(arm, bodies, settings.rotorInertia());
    positions = robot.home().toArray();
    speeds = new double[arm.joints()];
    accelerations = new double[arm.joints()];
    torques = new double[arm.joints()];
  }

  /** Hangs the payload on the tool, as a point mass at the load's centre, or takes it off. */
  void hold(Optional<Load> held) {
    if (!held.equals(load)) {
      load = held;
      List<Inertia> loaded = new ArrayList<>(bodies);
      int last = loaded.size() - 1;
      held.map(object -> arm.model().lastJointFromTip().apply(object.toolFromLoad().origin()))
          .ifPresent(
              centre ->
                  loaded.set(
                      last, bodies.get(last).plus(Inertia.point(settings.payload(), centre))));
      dynamics = new Dynamics(arm, loaded, settings.rotorInertia());
    }
  }

  /** Sets the motors to these torques, or as near as their limits allow. */
  void apply(double[] wanted) {
    for (int j = 0; j < torques.length; j++) {
      double limit = arm.model().joints().get(j).effort();
      torques[j] = Math.max(-limit, Math.min(limit, wanted[j]));
    }
    dynamics.accelerations(positions, speeds, torques, accelerations);
  }

  /** Where the arm will be a moment from now. */
  JointVector positionIn(double seconds) {
    double[] q = new double[positions.length];
    for (int j = 0; j < q.length; j++) {
      q[j] = positions[j] + seconds * (speeds[j] + 0.5 * seconds * accelerations[j]);
    }
    return JointVector.of(q);
  }

  void move(double seconds) {
    positionIn(seconds).writeTo(positions);
    for (int j = 0; j < speeds.length; j++) {
      speeds[j] += seconds * accelerations[j];
    }
  }

  /** Stops dead, until the next torques. */
  void lock() {
    Arrays.fill(speeds, 0);
    Arrays.fill(accelerations, 0);
  }
}
