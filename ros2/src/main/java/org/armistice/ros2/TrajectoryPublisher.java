package org.armistice.ros2;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import org.armistice.drivers.ros2.Topics;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import trajectory_msgs.msg.dds.JointTrajectory;
import trajectory_msgs.msg.dds.JointTrajectoryPoint;
import us.ihmc.pubsub.Domain;
import us.ihmc.pubsub.attributes.PublisherAttributes;
import us.ihmc.pubsub.common.MatchingInfo;
import us.ihmc.pubsub.participant.Participant;
import us.ihmc.pubsub.publisher.Publisher;

/** Publishes {@code trajectory_msgs/JointTrajectory}, and counts who listens. */
final class TrajectoryPublisher implements Topics.Publisher {
  private static final Logger LOG = LoggerFactory.getLogger(TrajectoryPublisher.class);

  private final AtomicInteger subscribers = new AtomicInteger();
  private final JointTrajectory message = new JointTrajectory();
  private final Publisher publisher;

  TrajectoryPublisher(Domain dds, Participant participant, PublisherAttributes attributes)
      throws IOException {
    publisher =
        dds.createPublisher(
            participant,
            attributes,
            (same, match) ->
                subscribers.addAndGet(
                    match.getStatus() == MatchingInfo.MatchingStatus.MATCHED_MATCHING ? 1 : -1));
  }

  @Override
  public boolean hasSubscriber() {
    return subscribers.get() > 0;
  }

  /** A trajectory that cannot be sent is lost, which the joint states will show. */
  @Override
  public void publish(Topics.JointTrajectory trajectory) {
    message.getHeader().getStamp().setSec((int) trajectory.stamp());
    message.getHeader().getStamp().setNanosec(nanoseconds(trajectory.stamp()));
    message.getJointNames().clear();
    trajectory.joints().forEach(message.getJointNames()::add);
    message.getPoints().clear();
    for (Topics.Point point : trajectory.points()) {
      JointTrajectoryPoint next = message.getPoints().add();
      next.getPositions().resetQuick();
      next.getPositions().add(point.position().toArray());
      next.getVelocities().resetQuick();
      next.getVelocities().add(point.speed().toArray());
      next.getTimeFromStart().setSec((int) point.time());
      next.getTimeFromStart().setNanosec(nanoseconds(point.time()));
    }
    try {
      publisher.write(message);
    } catch (IOException failure) {
      LOG.warn("a trajectory cannot be published: {}", failure.getMessage());
    }
  }

  private static long nanoseconds(double seconds) {
    return (long) (seconds % 1 * 1e9);
  }
}
