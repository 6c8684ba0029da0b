package org.armistice.cell;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.armistice.kinematics.Arm;
import org.armistice.kinematics.InverseKinematics;
import org.armistice.kinematics.Joint;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.ToolTarget;
import org.armistice.kinematics.Vec3;

/** Tells whether an arm can put its tool on one target after another. Obstacles play no part. */
final class Reach {
  private static final int COARSE_STEPS = 10;

  /** Finding how far an arm does reach takes many searches, so only the first errors say that. */
  private static final int MOST_EXPLAINED = 3;

  private final Arm arm;
  private final InverseKinematics kinematics;
  private final Vec3 shoulder;
  private final double length;
  private final Map<ToolTarget, Boolean> answers = new HashMap<>();
  private JointVector last;
  private int explained;

  Reach(Arm arm, JointVector start) {
    this.arm = arm;
    kinematics = new InverseKinematics(arm);
    last = start;
    List<Joint> joints = arm.model().joints();
    shoulder = arm.worldFromBase().apply(joints.get(0).parentFromJoint().origin());
    double sum = arm.model().lastJointFromTip().origin().norm();
    for (int j = 0; j < joints.size(); j++) {
      Joint joint = joints.get(j);
      sum += j == 0 ? 0 : joint.parentFromJoint().origin().norm();
      sum += joint.kind() == Joint.Kind.PRISMATIC ? Math.max(-joint.lower(), joint.upper()) : 0;
    }
    length = sum;
  }

  /** Most targets are solved from the one before, which is far quicker than the search. */
  boolean reaches(ToolTarget target) {
    return target.position().distanceTo(shoulder) <= length
        && answers.computeIfAbsent(target, this::solve);
  }

  private boolean solve(ToolTarget target) {
    Optional<JointVector> found =
        kinematics
            .solve(target, last)
            .or(() -> kinematics.solutions(target, last).stream().findFirst());
    last = found.orElse(last);
    return found.isPresent();
  }

  /** Why a target is out of reach, and what to do. */
  String explain(ToolTarget target) {
    if (target.isDown()) {
      return explain(target.position());
    }
    return String.format(
        Locale.ROOT,
        "it is %.2f m from the base, where a %s cannot turn its tool that way. Move it, or choose another orientation.",
        target.position().distanceTo(arm.worldFromBase().origin()),
        arm.model().name());
  }

  private String explain(Vec3 target) {
    Vec3 base = arm.worldFromBase().origin();
    Vec3 above = new Vec3(base.x(), base.y(), target.z());
    double distance = target.distanceTo(above);
    Vec3 outwards = distance < 1e-6 ? Vec3.X : target.minus(above).unit();
    if (++explained > MOST_EXPLAINED) {
      return String.format(Locale.ROOT, "it is %.2f m from the base.", distance);
    }
    String model = arm.model().name();
    for (int step = COARSE_STEPS; step > 0; step--) {
      double radius = length * step / COARSE_STEPS;
      if (reaches(ToolTarget.down(above.plus(outwards.times(radius))))) {
        for (double more = length / COARSE_STEPS / 2; more > 0.004; more /= 2) {
          radius += reaches(ToolTarget.down(above.plus(outwards.times(radius + more)))) ? more : 0;
        }
        return radius < distance
            ? String.format(
                Locale.ROOT,
                "it is %.2f m from the base, and at that height a %s reaches about %.2f m with its tool down.%s",
                distance,
                model,
                radius,
                distance > 10 * length ? " Is it in millimetres or centimetres?" : "")
            : String.format(
                Locale.ROOT,
                "it is %.2f m from the base, too close for a %s with its tool down.",
                distance,
                model);
      }
    }
    double height = target.z() - base.z();
    return String.format(
        Locale.ROOT,
        "it is %.2f m %s the base, where a %s cannot go with its tool down.",
        Math.abs(height),
        height > 0 ? "above" : "below",
        model);
  }
}
