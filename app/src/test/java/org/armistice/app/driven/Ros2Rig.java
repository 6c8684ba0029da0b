package org.armistice.app.driven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.armistice.cell.Cell;
import org.armistice.cell.Robot;
import org.armistice.drivers.Controller;
import org.armistice.drivers.ros2.Ros2Controller;
import org.armistice.drivers.ros2.Topics;
import org.armistice.kinematics.JointVector;
import org.armistice.planners.mobile.Point;

/** ROS 2 drivers, and stand-ins for their trajectory controllers that share one state topic. */
final class Ros2Rig extends Rig implements Topics {
  private static final double CYCLE = 0.005;
  private static final double DELAY = 0.012;

  /** The controllers' clock at the start. */
  private static final double EPOCH = 1.8e9;

  /** How fast the first arm's trajectory clock runs at a time. */
  DoubleUnaryOperator scaling = time -> 1;

  /** What is published on any description topic. */
  String urdf = "";

  private final Map<String, Follower> followers = new HashMap<>();
  private final List<Consumer<JointState>> subscribers = new ArrayList<>();
  private long cycles;

  private final class Follower implements Publisher {
    final Deque<Map.Entry<Double, JointTrajectory>> underWay = new ArrayDeque<>();
    List<Point> points;
    double time;

    Follower(JointVector start) {
      points = List.of(new Point(0, start, start));
    }

    @Override
    public boolean hasSubscriber() {
      return true;
    }

    @Override
    public void publish(JointTrajectory trajectory) {
      List<Point> all = trajectory.points();
      assertThat(all.size()).isBetween(1, MOST_POINTS);
      assertThat(all.get(all.size() - 1).speed().toArray())
          .containsOnly(new double[] {0}, within(1e-7));
      underWay.add(Map.entry(now + DELAY, trajectory));
    }

    /** As the real controller does, it sets its clock by each new trajectory. */
    JointVector cycle(double rate) {
      time += rate * CYCLE;
      while (!underWay.isEmpty() && underWay.element().getKey() <= cycles * CYCLE) {
        JointTrajectory next = underWay.remove().getValue();
        points = next.points();
        time = next.stamp() == 0 ? 0 : EPOCH + cycles * CYCLE - next.stamp();
      }
      for (int k = 1; k < points.size(); k++) {
        if (time < points.get(k).time()) {
          return cubic(points.get(k - 1), points.get(k));
        }
      }
      return points.get(points.size() - 1).position();
    }

    private JointVector cubic(Point a, Point b) {
      double h = b.time() - a.time();
      double s = (time - a.time()) / h;
      double[] q = a.position().towards(b.position(), s * s * (3 - 2 * s)).toArray();
      Arrays.setAll(
          q, j -> q[j] + h * s * (1 - s) * ((1 - s) * a.speed().get(j) - s * b.speed().get(j)));
      return JointVector.of(q);
    }
  }

  Ros2Rig(Cell cell) {
    super(cell);
    for (Robot robot : cell.robots()) {
      followers.put("/" + robot.name(), new Follower(robot.home()));
      followers.put("/" + robot.name() + "/hand", new Follower(JointVector.of(0)));
    }
  }

  static List<String> drivers() {
    return Stream.of(1, 2)
        .map(
            i ->
                ("robots.%d.driver={ros2: {trajectory: /r%d, prefix: r%2$d_, description: none,"
                        + " gripper: {trajectory: /r%2$d/hand, joint: finger, open: 0, closed: 0.8}}}")
                    .formatted(i - 1, i))
        .toList();
  }

  @Override
  Controller controller(Robot robot) throws IOException {
    return new Ros2Controller(robot, cell.safety(), this, () -> now);
  }

  @Override
  void advance() {
    while ((cycles + 1) * CYCLE <= now) {
      cycles++;
      Map<String, Double> positions = new LinkedHashMap<>();
      for (Robot robot : cell.robots()) {
        JointVector q =
            followers
                .get("/" + robot.name())
                .cycle(positions.isEmpty() ? scaling.applyAsDouble(now) : 1);
        for (int j = 0; j < q.size(); j++) {
          positions.put(robot.name() + "_" + robot.arm().model().joints().get(j).name(), q.get(j));
        }
        followers.get("/" + robot.name() + "/hand").cycle(1);
      }
      subscribers.forEach(
          subscriber -> subscriber.accept(new JointState(EPOCH + cycles * CYCLE, positions)));
      if (cycles % 2 == 0) {
        rows.add(positions.values().stream().mapToDouble(q -> q).toArray());
      }
    }
  }

  @Override
  boolean holds(String robot) {
    return followers.get("/" + robot + "/hand").points.get(0).position().get(0) == 0.8;
  }

  @Override
  public Publisher publisher(int domain, String topic) {
    return followers.get(topic);
  }

  @Override
  public void subscribeToStates(int domain, String topic, Consumer<JointState> subscriber) {
    subscribers.add(subscriber);
  }

  @Override
  public void subscribeToText(int domain, String topic, Consumer<String> subscriber) {
    subscriber.accept(urdf);
  }

  @Override
  public void close() {}
}
