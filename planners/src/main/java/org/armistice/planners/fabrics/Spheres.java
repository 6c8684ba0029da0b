package org.armistice.planners.fabrics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.armistice.collision.Body;
import org.armistice.collision.Posture;
import org.armistice.kinematics.Arm;
import org.armistice.kinematics.Capsule;
import org.armistice.kinematics.Chain;
import org.armistice.kinematics.Joint;
import org.armistice.kinematics.JointVector;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.Vec3;

/**
 * A body as spheres that contain its capsules, with each centre's position, speed J q̇ and
 * acceleration J̇ q̇: Bakker et al., IV-A. The last sphere is the tool point, and has no radius.
 *
 * <p>The derivatives come from one outward pass along the chain, so they are exact for any arm.
 */
final class Spheres {
  /** Centres lie at most this many radii apart on a capsule, and there are at most so many. */
  private static final double PITCH = 1.3;

  private static final int MOST_A_CAPSULE = 12;

  /** A sphere swallows another if it need grow by no more than this share of its radius. */
  private static final double SWALLOW = 0.15;

  private record Ball(int frame, Vec3 centre, double radius) {}

  /** The number of spheres but for the tool point, whose index this is. */
  final int count;

  final int[] frame;
  final double[] radius;
  final double[] position;
  final double[] speed;
  final double[] bias;

  /** The least and then the greatest corner of a box round all spheres. */
  final double[] bounds = new double[6];

  private final Chain chain;
  private final boolean[] slides;
  private final double[] local;

  /** For each frame: ω, ω̇ at q̈ = 0, and the speed and acceleration of its origin. */
  private final double[] spin;

  private final double[] spinRate;
  private final double[] originSpeed;
  private final double[] originBias;

  Spheres(Body body) {
    Arm arm = body.arm();
    int joints = arm.joints();
    chain = new Chain(arm);
    chain.update(new double[joints]);
    List<Ball> balls = cover(body);
    count = balls.size();
    balls.add(new Ball(joints, chain.worldFromTool().origin(), 0));
    frame = balls.stream().mapToInt(Ball::frame).toArray();
    radius = balls.stream().mapToDouble(Ball::radius).toArray();
    local = new double[3 * balls.size()];
    for (int s = 0; s <= count; s++) {
      Pose frameFromWorld = Pose.at(chain.frames(), frame[s] * Pose.SIZE).inverse();
      frameFromWorld.apply(balls.get(s).centre()).writeTo(local, 3 * s);
    }
    position = new double[local.length];
    speed = new double[local.length];
    bias = new double[local.length];
    slides = new boolean[joints];
    for (int j = 0; j < joints; j++) {
      slides[j] = arm.model().joints().get(j).kind() == Joint.Kind.PRISMATIC;
    }
    spin = new double[3 * (joints + 1)];
    spinRate = new double[spin.length];
    originSpeed = new double[spin.length];
    originBias = new double[spin.length];
  }

  private static List<Ball> cover(Body body) {
    Posture posture = body.at(JointVector.filled(body.arm().joints(), 0));
    List<Ball> all = new ArrayList<>();
    for (int part = 0; part < body.parts(); part++) {
      Capsule capsule = posture.capsule(part);
      Vec3 axis = capsule.to().minus(capsule.from());
      int gaps =
          (int) Math.min(MOST_A_CAPSULE - 1, Math.ceil(axis.norm() / (PITCH * capsule.radius())));
      double radius = Math.hypot(capsule.radius(), axis.norm() / Math.max(1, gaps) / 2);
      for (int i = 0; i <= gaps; i++) {
        Vec3 centre = capsule.from().plus(axis.times((double) i / Math.max(1, gaps)));
        all.add(new Ball(body.frame(part), centre, radius));
      }
    }
    all.sort(Comparator.comparingDouble(ball -> -ball.radius()));
    List<Ball> kept = new ArrayList<>();
    double[] grown = new double[all.size()];
    for (Ball ball : all) {
      int host = 0;
      while (host < kept.size()
          && needs(kept.get(host), ball) > (1 + SWALLOW) * kept.get(host).radius()) {
        host++;
      }
      if (host == kept.size()) {
        kept.add(ball);
      }
      grown[host] = Math.max(grown[host], needs(kept.get(host), ball));
    }
    for (int i = 0; i < kept.size(); i++) {
      kept.set(i, new Ball(kept.get(i).frame(), kept.get(i).centre(), grown[i]));
    }
    return kept;
  }

  /** The radius with which one sphere would contain another. */
  private static double needs(Ball host, Ball guest) {
    return host.frame() == guest.frame()
        ? host.centre().distanceTo(guest.centre()) + guest.radius()
        : Double.POSITIVE_INFINITY;
  }

  /** Moves the spheres to a state. */
  void update(double[] q, double[] v) {
    chain.update(q);
    double[] f = chain.frames();
    for (int j = 0; j < slides.length; j++) {
      int axis = (j + 1) * Pose.SIZE + 6;
      int child = 3 * (j + 1);
      carry(j, f, axis + 3, originSpeed, originBias, child);
      for (int i = 0; i < 3; i++) {
        int next = (i + 1) % 3;
        int last = (i + 2) % 3;
        double along = v[j] * f[axis + i];
        double turning =
            v[j] * (spin[3 * j + next] * f[axis + last] - spin[3 * j + last] * f[axis + next]);
        spin[child + i] = spin[3 * j + i] + (slides[j] ? 0 : along);
        spinRate[child + i] = spinRate[3 * j + i] + (slides[j] ? 0 : turning);
        originSpeed[child + i] += slides[j] ? along : 0;
        originBias[child + i] += slides[j] ? 2 * turning : 0;
      }
    }
    Arrays.fill(bounds, 0, 3, Double.POSITIVE_INFINITY);
    Arrays.fill(bounds, 3, 6, Double.NEGATIVE_INFINITY);
    for (int s = 0; s <= count; s++) {
      for (int i = 0, at = frame[s] * Pose.SIZE; i < 3; i++, at++) {
        double p =
            f[at] * local[3 * s]
                + f[at + 3] * local[3 * s + 1]
                + f[at + 6] * local[3 * s + 2]
                + f[at + 9];
        position[3 * s + i] = p;
        bounds[i] = p - radius[s] < bounds[i] ? p - radius[s] : bounds[i];
        bounds[3 + i] = p + radius[s] > bounds[3 + i] ? p + radius[s] : bounds[3 + i];
      }
      carry(frame[s], position, 3 * s, speed, bias, 3 * s);
    }
  }

  /** For a point fixed in a frame: ṗ = ȯ + ω × r, and p̈ = ö + ω̇ × r + ω × (ω × r). */
  private void carry(int k, double[] points, int at, double[] speeds, double[] biases, int to) {
    double[] f = chain.frames();
    double rx = points[at] - f[k * Pose.SIZE + 9];
    double ry = points[at + 1] - f[k * Pose.SIZE + 10];
    double rz = points[at + 2] - f[k * Pose.SIZE + 11];
    int i = 3 * k;
    double ux = spin[i + 1] * rz - spin[i + 2] * ry;
    double uy = spin[i + 2] * rx - spin[i] * rz;
    double uz = spin[i] * ry - spin[i + 1] * rx;
    speeds[to] = originSpeed[i] + ux;
    speeds[to + 1] = originSpeed[i + 1] + uy;
    speeds[to + 2] = originSpeed[i + 2] + uz;
    biases[to] =
        originBias[i]
            + spinRate[i + 1] * rz
            - spinRate[i + 2] * ry
            + spin[i + 1] * uz
            - spin[i + 2] * uy;
    biases[to + 1] =
        originBias[i + 1]
            + spinRate[i + 2] * rx
            - spinRate[i] * rz
            + spin[i + 2] * ux
            - spin[i] * uz;
    biases[to + 2] =
        originBias[i + 2]
            + spinRate[i] * ry
            - spinRate[i + 1] * rx
            + spin[i] * uy
            - spin[i + 1] * ux;
  }

  /** Writes the columns of a centre's Jacobian, one for each joint that moves it. */
  void jacobian(int sphere, double[] columns) {
    double[] f = chain.frames();
    for (int j = 0; j < frame[sphere]; j++) {
      int z = (j + 1) * Pose.SIZE + 6;
      double rx = position[3 * sphere] - f[z + 3];
      double ry = position[3 * sphere + 1] - f[z + 4];
      double rz = position[3 * sphere + 2] - f[z + 5];
      columns[3 * j] = slides[j] ? f[z] : f[z + 1] * rz - f[z + 2] * ry;
      columns[3 * j + 1] = slides[j] ? f[z + 1] : f[z + 2] * rx - f[z] * rz;
      columns[3 * j + 2] = slides[j] ? f[z + 2] : f[z] * ry - f[z + 1] * rx;
    }
  }

  /** A quick test: false means that a point is farther than that from every sphere. */
  boolean mayBeWithin(double gap, double x, double y, double z) {
    return x > bounds[0] - gap
        && y > bounds[1] - gap
        && z > bounds[2] - gap
        && x < bounds[3] + gap
        && y < bounds[4] + gap
        && z < bounds[5] + gap;
  }

  Vec3 hand() {
    return Vec3.at(position, 3 * count);
  }

  Vec3 handSpeed() {
    return Vec3.at(speed, 3 * count);
  }
}
