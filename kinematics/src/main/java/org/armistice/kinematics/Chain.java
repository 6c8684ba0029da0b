package org.armistice.kinematics;

/**
 * Forward kinematics and Jacobians of one arm, in a workspace that allocates nothing.
 *
 * <p>Frame k is the one after k joints. Each is turned so that its joint's axis is its z axis,
 * which makes a joint's motion six multiplications; {@link #chainFromModel} converts the model's
 * coordinates.
 */
public final class Chain {
  private final int joints;
  private final boolean[] slides;
  private final double[] parentFromJoint;
  private final Pose[] chainFromModel;
  private final double[] lastFromTool = new double[Pose.SIZE];
  private final double[] frames;

  public Chain(Arm arm) {
    joints = arm.joints();
    slides = new boolean[joints];
    parentFromJoint = new double[joints * Pose.SIZE];
    chainFromModel = new Pose[joints + 1];
    frames = new double[(joints + 2) * Pose.SIZE];
    chainFromModel[0] = Pose.IDENTITY;
    for (int j = 0; j < joints; j++) {
      Joint joint = arm.model().joints().get(j);
      Pose modelFromChain = withZAlong(joint.axis());
      slides[j] = joint.kind() == Joint.Kind.PRISMATIC;
      chainFromModel[j]
          .times(joint.parentFromJoint())
          .times(modelFromChain)
          .writeTo(parentFromJoint, j * Pose.SIZE);
      chainFromModel[j + 1] = modelFromChain.inverse();
    }
    chainFromModel[joints].times(arm.model().lastJointFromTip()).writeTo(lastFromTool, 0);
    arm.worldFromBase().writeTo(frames, 0);
  }

  private static Pose withZAlong(Vec3 z) {
    Vec3 x = (Math.abs(z.y()) < 0.9 ? Vec3.Y : Vec3.X).cross(z).unit();
    return new Pose(x, z.cross(x), z, Vec3.ZERO);
  }

  public int joints() {
    return joints;
  }

  /** Maps the model's coordinates of a frame to those that this chain uses for it. */
  public Pose chainFromModel(int frame) {
    return chainFromModel[frame];
  }

  /** The world poses of frames 0 to n and then of the tool, flat. Callers only read it. */
  public double[] frames() {
    return frames;
  }

  /** Where the tool's pose starts in {@link #frames}. */
  public int toolOffset() {
    return (joints + 1) * Pose.SIZE;
  }

  public Pose worldFromTool() {
    return Pose.at(frames, toolOffset());
  }

  /** Moves the chain to these joint positions. */
  public void update(double[] q) {
    double[] f = frames;
    for (int j = 0; j < joints; j++) {
      int at = (j + 1) * Pose.SIZE;
      double cos = slides[j] ? 1 : Sines.cos(q[j]);
      double sin = slides[j] ? 0 : Sines.sin(q[j]);
      double slide = slides[j] ? q[j] : 0;
      // The joint's own pose comes first, so that its sines need not wait for the frames before it.
      double[] p = parentFromJoint;
      int m = j * Pose.SIZE;
      double xx = cos * p[m] + sin * p[m + 3];
      double xy = cos * p[m + 1] + sin * p[m + 4];
      double xz = cos * p[m + 2] + sin * p[m + 5];
      double yx = cos * p[m + 3] - sin * p[m];
      double yy = cos * p[m + 4] - sin * p[m + 1];
      double yz = cos * p[m + 5] - sin * p[m + 2];
      double zx = p[m + 6];
      double zy = p[m + 7];
      double zz = p[m + 8];
      double ox = p[m + 9] + slide * zx;
      double oy = p[m + 10] + slide * zy;
      double oz = p[m + 11] + slide * zz;
      for (int i = 0; i < 3; i++) {
        double x = f[m + i];
        double y = f[m + 3 + i];
        double z = f[m + 6 + i];
        f[at + 9 + i] = x * ox + y * oy + z * oz + f[m + 9 + i];
        f[at + i] = x * xx + y * xy + z * xz;
        f[at + 3 + i] = x * yx + y * yy + z * yz;
        f[at + 6 + i] = x * zx + y * zy + z * zz;
      }
    }
    compose(f, joints * Pose.SIZE, lastFromTool, 0, f, toolOffset());
  }

  /** The product of two flat poses. The result must not overlap either. */
  public static void compose(double[] a, int aAt, double[] b, int bAt, double[] out, int outAt) {
    for (int i = 0; i < 3; i++) {
      double x = a[aAt + i];
      double y = a[aAt + 3 + i];
      double z = a[aAt + 6 + i];
      out[outAt + i] = x * b[bAt] + y * b[bAt + 1] + z * b[bAt + 2];
      out[outAt + 3 + i] = x * b[bAt + 3] + y * b[bAt + 4] + z * b[bAt + 5];
      out[outAt + 6 + i] = x * b[bAt + 6] + y * b[bAt + 7] + z * b[bAt + 8];
      out[outAt + 9 + i] = x * b[bAt + 9] + y * b[bAt + 10] + z * b[bAt + 11] + a[aAt + 9 + i];
    }
  }

  /**
   * A row of a point's Jacobian: nᵀ ∂p/∂qⱼ = n · (zⱼ × (p − oⱼ)), or n · zⱼ for a sliding joint.
   *
   * @param first the first joint that counts; those before it get 0
   * @param frame the frame that carries the point; joints from it on get 0
   * @param point p in the world
   * @param direction n in the world
   */
  public void gradient(int first, int frame, double[] point, double[] direction, double[] out) {
    double[] f = frames;
    double nx = direction[0];
    double ny = direction[1];
    double nz = direction[2];
    for (int j = 0; j < joints; j++) {
      int z = (j + 1) * Pose.SIZE + 6;
      if (j < first || j >= frame) {
        out[j] = 0;
      } else if (slides[j]) {
        out[j] = nx * f[z] + ny * f[z + 1] + nz * f[z + 2];
      } else {
        double rx = point[0] - f[z + 3];
        double ry = point[1] - f[z + 4];
        double rz = point[2] - f[z + 5];
        out[j] =
            f[z] * (ry * nz - rz * ny)
                + f[z + 1] * (rz * nx - rx * nz)
                + f[z + 2] * (rx * ny - ry * nx);
      }
    }
  }
}
