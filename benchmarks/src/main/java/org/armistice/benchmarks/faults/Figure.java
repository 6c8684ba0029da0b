package org.armistice.benchmarks.faults;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.armistice.cell.Robot;
import org.armistice.cell.Task;
import org.armistice.collision.Solid;
import org.armistice.drivers.Plant;
import org.armistice.kinematics.Capsule;
import org.armistice.kinematics.Chain;
import org.armistice.kinematics.Link;
import org.armistice.kinematics.Pose;
import org.armistice.kinematics.Vec3;

/** One robot as the trace shows it: where its links are, how it moves, and what it has gripped. */
final class Figure {
  private static final double AT_POINT = 0.002;
  private static final double UPRIGHT = Math.cos(Math.toRadians(1));

  final Robot robot;
  final List<Part> parts = new ArrayList<>();

  private final Chain chain;
  private final double gripTime;
  private final Deque<Task> grips = new ArrayDeque<>();
  private final double[] q;
  private final double[] speed;
  private Pose worldFromTool = Pose.IDENTITY;

  /** The object as it last rested, while it is held. */
  private Optional<Solid> held = Optional.empty();

  private Pose toolFromLoad = Pose.IDENTITY;
  private double arrivedAt = Double.POSITIVE_INFINITY;
  private double speedShare;
  private double accelerationShare;

  /** A capsule in the world, with the ball that holds it. */
  record Part(Link link, Capsule capsule, Vec3 centre, double extent) {
    boolean mayBeWithin(double gap, Vec3 point) {
      Vec3 apart = centre.minus(point);
      return apart.dot(apart) < (gap + extent) * (gap + extent);
    }
  }

  Figure(Robot robot, double gripTime) {
    this.robot = robot;
    this.gripTime = gripTime;
    chain = new Chain(robot.arm());
    q = robot.home().toArray();
    speed = new double[q.length];
    robot.tasks().stream()
        .filter(task -> task instanceof Task.Pick || task instanceof Task.Place)
        .forEach(grips::add);
    place();
  }

  /** Takes the robot's columns of a row, and tells whether it has moved. */
  boolean move(double[] row, int first, double step) {
    boolean moved = false;
    speedShare = 0;
    accelerationShare = 0;
    for (int j = 0; j < q.length; j++) {
      double now = (row[first + j] - q[j]) / step;
      speedShare = Math.max(speedShare, Math.abs(now) / robot.arm().velocity().get(j));
      accelerationShare =
          Math.max(
              accelerationShare,
              Math.abs(now - speed[j]) / step / robot.arm().acceleration().get(j));
      moved |= now != 0;
      speed[j] = now;
      q[j] = row[first + j];
    }
    if (moved) {
      place();
    }
    return moved;
  }

  private void place() {
    chain.update(q);
    worldFromTool = chain.worldFromTool();
    parts.clear();
    for (Link link : robot.arm().model().links()) {
      Pose worldFromLink =
          Pose.at(chain.frames(), link.frame() * Pose.SIZE)
              .times(chain.chainFromModel(link.frame()));
      for (Capsule local : link.capsules()) {
        Capsule capsule = Gauge.moved(local, worldFromLink);
        Vec3 centre = capsule.from().plus(capsule.to()).times(0.5);
        parts.add(
            new Part(link, capsule, centre, centre.distanceTo(capsule.to()) + capsule.radius()));
      }
    }
  }

  /** Picks or places if the tool has stayed long enough, and tells whether it has. */
  boolean grip(Map<String, Solid> resting, double time) {
    Optional<Vec3> point = nextGripPoint(resting);
    boolean there =
        point.isPresent()
            && point.get().distanceTo(toolPoint()) <= AT_POINT
            && -worldFromTool.zAxis().z() >= UPRIGHT;
    arrivedAt = there ? Math.min(arrivedAt, time) : Double.POSITIVE_INFINITY;
    if (time - arrivedAt < gripTime - 1.5 * Plant.TRACE_STEP) {
      return false;
    }
    Task task = grips.remove();
    if (task instanceof Task.Pick pick) {
      Solid object = Objects.requireNonNull(resting.remove(pick.object()));
      Pose grasp = worldFromTool.inverse().times(object.worldFromSolid());
      toolFromLoad = grasp.withOrigin(grasp.zAxis().times(-object.shape().halfExtents().z()));
      held = Optional.of(object);
    } else if (task instanceof Task.Place place) {
      Solid load = load().orElseThrow();
      Pose upright = Pose.of(place.xyz(), Vec3.Z.times(load.worldFromSolid().yaw()));
      resting.put(load.name(), new Solid(load.name(), load.shape(), upright));
      held = Optional.empty();
    }
    arrivedAt = Double.POSITIVE_INFINITY;
    return true;
  }

  private Optional<Vec3> nextGripPoint(Map<String, Solid> resting) {
    if (grips.peek() instanceof Task.Pick pick) {
      return Optional.ofNullable(resting.get(pick.object())).map(Solid::gripPoint);
    }
    return grips.peek() instanceof Task.Place place
        ? held.map(object -> place.xyz().plus(Vec3.Z.times(object.shape().halfExtents().z())))
        : Optional.empty();
  }

  Optional<Solid> load() {
    return held.map(
        object -> new Solid(object.name(), object.shape(), worldFromTool.times(toolFromLoad)));
  }

  /** How far the load is from where it was picked or is to be placed, whichever is nearer. */
  double loadFromRest() {
    Vec3 centre = load().orElseThrow().worldFromSolid().origin();
    double lifted = centre.distanceTo(held.orElseThrow().worldFromSolid().origin());
    return grips.peek() instanceof Task.Place place
        ? Math.min(lifted, centre.distanceTo(place.xyz()))
        : lifted;
  }

  Vec3 toolPoint() {
    return worldFromTool.origin();
  }

  int gripsLeft() {
    return grips.size();
  }

  /** The greatest share of its limit that any joint's speed had in the last step. */
  double speedShare() {
    return speedShare;
  }

  double accelerationShare() {
    return accelerationShare;
  }
}
