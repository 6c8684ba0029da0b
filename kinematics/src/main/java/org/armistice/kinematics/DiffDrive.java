package org.armistice.kinematics;

import java.util.List;
import java.util.Optional;

/**
 * A differential-drive robot: a disc on the floor that rolls along its heading and turns.
 *
 * <p>To everything that deals in chains it is one of two sliding joints and a turning one, whose
 * positions are x, y and the heading. What a chain cannot say is here: the limits of Voos, eq. 10.
 *
 * @param acceleration along the heading
 * @param lateralAcceleration the most for speed times turn rate
 */
public record DiffDrive(
    double radius, double speed, double turnRate, double acceleration, double lateralAcceleration) {
  public static final String MODEL = "diff-drive";
  public static final double HEIGHT = 0.3;

  /**
   * The sideways speed that a plan may have. Plans are parabolas in x and y, which can only
   * approximate a curve that is rolled.
   */
  public static final double SLIP = 0.003;

  private static final double FLOOR = 2000;
  private static final double HEADINGS = 1e7;

  /** The full turn rate is reached in half a second. */
  public double turnAcceleration() {
    return 2 * turnRate;
  }

  /** The robot as a chain. Its one capsule is as wide as the disc, and domed above it. */
  public Arm asArm() {
    List<Joint> joints =
        List.of(
            new Joint("x", Joint.Kind.PRISMATIC, Pose.IDENTITY, Vec3.X, -FLOOR, FLOOR, speed),
            new Joint("y", Joint.Kind.PRISMATIC, Pose.IDENTITY, Vec3.Y, -FLOOR, FLOOR, speed),
            new Joint(
                "heading",
                Joint.Kind.REVOLUTE,
                Pose.IDENTITY,
                Vec3.Z,
                -HEADINGS,
                HEADINGS,
                turnRate));
    Capsule disc = new Capsule(Vec3.ZERO, new Vec3(0, 0, HEIGHT), radius);
    Link body = new Link("body", joints.size(), false, List.of(disc));
    double alongAxis = acceleration + lateralAcceleration;
    return new Arm(
        new RobotModel(MODEL, joints, List.of(body), Pose.IDENTITY, List.of()),
        Pose.IDENTITY,
        JointVector.of(speed, speed, turnRate),
        JointVector.of(alongAxis, alongAxis, turnAcceleration()),
        Optional.of(this));
  }
}
