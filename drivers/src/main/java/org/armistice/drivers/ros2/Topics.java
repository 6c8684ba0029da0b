package org.armistice.drivers.ros2;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.armistice.kinematics.JointVector;

/**
 * The topics of a ROS 2 network. The module {@code ros2} provides them, so that its libraries stay
 * out of the main jar. Subscribers are called on any thread.
 */
public interface Topics extends AutoCloseable {
  /** The most points that a trajectory may have. */
  int MOST_POINTS = 100;

  /** A {@code sensor_msgs/JointState}, of which only the positions matter. */
  record JointState(double stamp, Map<String, Double> positions) {}

  /** A {@code trajectory_msgs/JointTrajectory}. A stamp of 0 means "on arrival". */
  record JointTrajectory(double stamp, List<String> joints, List<Point> points) {}

  /** One of its points, {@code time} after the stamp. */
  record Point(double time, JointVector position, JointVector speed) {}

  /** A topic that takes trajectories. Neither method blocks. */
  interface Publisher {
    boolean hasSubscriber();

    void publish(JointTrajectory trajectory);
  }

  Publisher publisher(int domain, String topic) throws IOException;

  void subscribeToStates(int domain, String topic, Consumer<JointState> subscriber)
      throws IOException;

  /** Subscribes to a {@code std_msgs/String} whose publisher keeps its last message. */
  void subscribeToText(int domain, String topic, Consumer<String> subscriber) throws IOException;

  @Override
  void close();
}
