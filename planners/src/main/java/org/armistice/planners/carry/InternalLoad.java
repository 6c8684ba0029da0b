package org.armistice.planners.carry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.armistice.cell.Robot;
import org.armistice.kinematics.Dynamics;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.Vec3;
import org.ejml.simple.SimpleMatrix;

/**
 * What arms that follow their references under joint-space PD control do to the object between
 * them: the evaluation of He et al., section 5.2. It is a model for analysis, and no part of any
 * control loop.
 *
 * <p>Each arm is a rigid-body chain with gravity compensated and τ = K_P q̃ + K_D q̃̇ (eq. 15). The
 * object is a weightless elastic rod between each two grasps. Steps are linearly implicit, since
 * steel is a hundred thousand times stiffer than the arms.
 */
public final class InternalLoad {
  /** K_P and K_D of an arm's first four joints, and of the rest. The paper gives none. */
  private static final double[] STIFFNESS = {600, 250};

  private static final double[] DAMPING = {50, 20};
  private static final double POISSON = 0.3;

  private final List<Grasp> grasps = new ArrayList<>();
  private final List<Dynamics> dynamics = new ArrayList<>();
  private final List<Vec3> toolPoints = new ArrayList<>();
  private final List<Beam> beams = new ArrayList<>();
  private final int[] firstJoint;
  private final double[] position;
  private final double[] speed;
  private final double[] lastReference;

  /** A round rod, by its Young's modulus in pascals and its diameter. */
  public record Rod(double modulus, double diameter) {
    public static final Rod STEEL = new Rod(2.1e11, 0.02);
    public static final Rod RUBBER = new Rod(2e6, 0.02);
  }

  /**
   * The internal load by the virtual linkage model of Williams and Khatib.
   *
   * @param tensions newtons along the line between each two grasps; negative ones squeeze
   * @param moments newton metres that each grasp applies, in the object's frame
   */
  public record Sample(List<Double> tensions, List<Vec3> moments) {
    public double peakForce() {
      return tensions.stream().mapToDouble(Math::abs).max().orElseThrow();
    }

    public double peakTorque() {
      return moments.stream().mapToDouble(Vec3::norm).max().orElseThrow();
    }
  }

  /** An Euler–Bernoulli beam is six springs at its middle. Its frame has x along it. */
  @SuppressWarnings("ArrayRecordComponent") // Only read, and never compared.
  private record Beam(int a, int b, Pose objectFromMiddle, double[] stiffness) {}

  /** One of those springs, stretched by gap + row · Δq. */
  @SuppressWarnings("ArrayRecordComponent") // Only read, and never compared.
  private record Spring(
      Beam beam, int axis, Vec3 direction, Vec3 middle, double gap, double[] row) {}

  /** Arms that stand at their homes, and hold the object without strain. */
  public InternalLoad(List<Robot> robots, Rod rod) {
    firstJoint = new int[robots.size() + 1];
    for (int i = 0; i < robots.size(); i++) {
      Robot robot = robots.get(i);
      grasps.add(new Grasp(robot));
      dynamics.add(new Dynamics(robot.arm()));
      toolPoints.add(robot.load().orElseThrow().toolFromLoad().inverse().origin());
      firstJoint[i + 1] = firstJoint[i] + robot.arm().joints();
      for (int other = 0; other < i; other++) {
        beams.add(beam(other, i, rod));
      }
    }
    position =
        robots.stream().flatMapToDouble(each -> Arrays.stream(each.home().toArray())).toArray();
    speed = new double[position.length];
    lastReference = position.clone();
  }

  private Beam beam(int a, int b, Rod rod) {
    Vec3 span = toolPoints.get(b).minus(toolPoints.get(a));
    double length = span.norm();
    Vec3 x = span.unit();
    Vec3 y = (Math.abs(x.z()) < 0.9 ? Vec3.Z : Vec3.X).cross(x).unit();
    double area = Math.PI * rod.diameter() * rod.diameter() / 4;
    double bending = rod.modulus() * area * rod.diameter() * rod.diameter() / 16 / length;
    double shear = 12 * bending / (length * length);
    double[] stiffness = {
      rod.modulus() * area / length, shear, shear, bending / (1 + POISSON), bending, bending
    };
    return new Beam(
        a, b, new Pose(x, y, x.cross(y), toolPoints.get(a).plus(span.times(0.5))), stiffness);
  }

  /**
   * Lets time pass: (M + h K_D + h² K) q̇⁺ = M q̇ + h τ, with K the stiffness of controllers and
   * object, and τ the torques at the present positions.
   *
   * @param reference all arms' joints, one arm after another, at the end of the step
   */
  public Sample step(double[] reference, double seconds) {
    Symmetric matrix = new Symmetric(position.length);
    double[] momentum = new double[position.length];
    List<Pose> views = new ArrayList<>();
    for (int arm = 0; arm < grasps.size(); arm++) {
      addArm(arm, reference, seconds, matrix, momentum);
      views.add(grasps.get(arm).worldFromObject());
    }
    List<Spring> springs = beams.stream().flatMap(beam -> springs(beam, views)).toList();
    for (Spring spring : springs) {
      double stiffness = spring.beam().stiffness()[spring.axis()];
      matrix.addOuter(seconds * seconds * stiffness, spring.row());
      Symmetric.addScaled(-seconds * stiffness * spring.gap(), spring.row(), momentum);
    }
    matrix.solve(momentum);
    System.arraycopy(momentum, 0, speed, 0, speed.length);
    Symmetric.addScaled(seconds, speed, position);
    System.arraycopy(reference, 0, lastReference, 0, speed.length);
    return sample(springs, views, seconds);
  }

  private void addArm(int arm, double[] reference, double h, Symmetric matrix, double[] momentum) {
    int first = firstJoint[arm];
    double[] q = Arrays.copyOfRange(position, first, firstJoint[arm + 1]);
    double[] v = Arrays.copyOfRange(speed, first, firstJoint[arm + 1]);
    double[] none = new double[q.length];
    double[] gravity = new double[q.length];
    double[] coriolis = new double[q.length];
    double[] column = new double[q.length];
    grasps.get(arm).update(q);
    dynamics.get(arm).torques(q, none, none, gravity);
    dynamics.get(arm).torques(q, v, none, coriolis);
    for (int j = 0; j < q.length; j++) {
      double[] unit = new double[q.length];
      unit[j] = 1;
      dynamics.get(arm).torques(q, none, unit, column);
      Symmetric.addScaled(-1, gravity, column);
      for (int k = 0; k <= j; k++) {
        matrix.add(first + j, first + k, column[k]);
      }
      double kp = STIFFNESS[j < 4 ? 0 : 1];
      double kd = DAMPING[j < 4 ? 0 : 1];
      int i = first + j;
      matrix.add(i, i, h * kd + h * h * kp);
      double torque = kp * (reference[i] - q[j]) + kd * (reference[i] - lastReference[i]) / h;
      momentum[i] = Symmetric.dot(column, v) + h * (torque - (coriolis[j] - gravity[j]));
    }
  }

  private Stream<Spring> springs(Beam beam, List<Pose> views) {
    Pose byA = views.get(beam.a()).times(beam.objectFromMiddle());
    Pose byB = views.get(beam.b()).times(beam.objectFromMiddle());
    List<Vec3> axes = List.of(byA.xAxis(), byA.yAxis(), byA.zAxis());
    return IntStream.range(0, 6)
        .mapToObj(
            axis -> {
              Vec3 n = axes.get(axis % 3);
              double[] row = new double[position.length];
              addRow(beam.a(), views, byA.origin(), n.times(-1), axis >= 3, row);
              addRow(beam.b(), views, byB.origin(), n, axis >= 3, row);
              Vec3 apart = axis < 3 ? byB.origin().minus(byA.origin()) : byA.turnTo(byB);
              return new Spring(beam, axis, n, byA.origin(), n.dot(apart), row);
            });
  }

  /** How each of an arm's joints moves a point of the object along n, or turns it about n. */
  private void addRow(int arm, List<Pose> views, Vec3 point, Vec3 n, boolean turns, double[] row) {
    double[] wrench = new double[6];
    (turns ? Vec3.ZERO : n).writeTo(wrench, 0);
    (turns ? n : point.minus(views.get(arm).origin()).cross(n)).writeTo(wrench, 3);
    double[][] jacobian = grasps.get(arm).jacobian;
    for (int j = 0; j < jacobian[0].length; j++) {
      for (int i = 0; i < 6; i++) {
        row[firstJoint[arm] + j] += wrench[i] * jacobian[i][j];
      }
    }
  }

  /** The grasps' forces are f = E t, for tensions t along the lines E between them; t = E⁺ f. */
  private Sample sample(List<Spring> springs, List<Pose> views, double seconds) {
    int arms = grasps.size();
    Vec3[] points = new Vec3[arms];
    Arrays.setAll(points, i -> views.get(i).apply(toolPoints.get(i)));
    SimpleMatrix forces = new SimpleMatrix(3 * arms, 1);
    Vec3[] moments = new Vec3[arms];
    Arrays.fill(moments, Vec3.ZERO);
    for (Spring spring : springs) {
      double stretch = spring.gap() + seconds * Symmetric.dot(spring.row(), speed);
      for (int arm : new int[] {spring.beam().a(), spring.beam().b()}) {
        double sign = arm == spring.beam().a() ? -1 : 1;
        Vec3 load =
            spring.direction().times(sign * spring.beam().stiffness()[spring.axis()] * stretch);
        boolean turns = spring.axis() >= 3;
        add(turns ? Vec3.ZERO : load, forces, arm, 0);
        moments[arm] =
            moments[arm].plus(turns ? load : spring.middle().minus(points[arm]).cross(load));
      }
    }
    SimpleMatrix lines = new SimpleMatrix(3 * arms, beams.size());
    for (int k = 0; k < beams.size(); k++) {
      Vec3 line = points[beams.get(k).b()].minus(points[beams.get(k).a()]).unit();
      add(line.times(-1), lines, beams.get(k).a(), k);
      add(line, lines, beams.get(k).b(), k);
    }
    Pose objectFromWorld = views.get(0).inverse();
    return new Sample(
        Arrays.stream(lines.pseudoInverse().mult(forces).getDDRM().getData()).boxed().toList(),
        Arrays.stream(moments).map(objectFromWorld::rotate).toList());
  }

  private static void add(Vec3 value, SimpleMatrix matrix, int arm, int column) {
    matrix.getDDRM().add(3 * arm, column, value.x());
    matrix.getDDRM().add(3 * arm + 1, column, value.y());
    matrix.getDDRM().add(3 * arm + 2, column, value.z());
  }
}
