package org.armistice.ros2;

import com.eprosima.xmlschemas.fastrtps_profiles.DurabilityQosKindPolicyType;
import com.eprosima.xmlschemas.fastrtps_profiles.HistoryQosKindPolicyType;
import com.eprosima.xmlschemas.fastrtps_profiles.ReliabilityQosKindPolicyType;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.armistice.drivers.ros2.Topics;
import sensor_msgs.msg.dds.JointStatePubSubType;
import trajectory_msgs.msg.dds.JointTrajectoryPubSubType;
import us.ihmc.pubsub.Domain;
import us.ihmc.pubsub.DomainFactory;
import us.ihmc.pubsub.TopicDataType;
import us.ihmc.pubsub.attributes.CommonAttributes;
import us.ihmc.pubsub.attributes.PublisherAttributes;
import us.ihmc.pubsub.attributes.SubscriberAttributes;
import us.ihmc.pubsub.common.SampleInfo;
import us.ihmc.pubsub.participant.Participant;
import us.ihmc.ros2.NewMessageListener;
import us.ihmc.ros2.ROS2NodeInterface;

/** ROS 2 topics on Fast DDS over UDP, with one participant for each domain. */
public final class FastDdsTopics implements Topics {
  /** What ROS 2 puts before a topic's name in DDS. */
  private static final String TOPIC_PREFIX = "rt";

  private static final int WAITING_STATES = 32;

  private final Domain dds = DomainFactory.getDefaultDomain();
  private final Map<Integer, Participant> participants = new HashMap<>();

  /** For the service loader. It loads the native libraries. */
  public FastDdsTopics() {}

  /** Reliable suits a controller of either kind. Only the newest trajectory is worth resending. */
  @Override
  public Publisher publisher(int domain, String topic) throws IOException {
    PublisherAttributes attributes =
        about(PublisherAttributes.create(), topic, new JointTrajectoryPubSubType(), 1)
            .reliabilityKind(ReliabilityQosKindPolicyType.RELIABLE)
            .durabilityKind(DurabilityQosKindPolicyType.VOLATILE);
    return new TrajectoryPublisher(dds, participant(domain), attributes);
  }

  @Override
  public void subscribeToStates(int domain, String topic, Consumer<JointState> subscriber)
      throws IOException {
    JointStatePubSubType type = new JointStatePubSubType();
    dds.createSubscriber(
        participant(domain),
        about(SubscriberAttributes.create(), topic, type, WAITING_STATES)
            .reliabilityKind(ReliabilityQosKindPolicyType.BEST_EFFORT)
            .durabilityKind(DurabilityQosKindPolicyType.VOLATILE),
        listener(type, message -> subscriber.accept(state(message))));
  }

  private static JointState state(sensor_msgs.msg.dds.JointState message) {
    Map<String, Double> positions = new HashMap<>();
    for (int j = 0; j < Math.min(message.getName().size(), message.getPosition().size()); j++) {
      positions.put(message.getName().getString(j), message.getPosition().get(j));
    }
    var stamp = message.getHeader().getStamp();
    return new JointState(stamp.getSec() + 1e-9 * stamp.getNanosec(), positions);
  }

  @Override
  public void subscribeToText(int domain, String topic, Consumer<String> subscriber)
      throws IOException {
    LongTextType type = new LongTextType();
    dds.createSubscriber(
        participant(domain),
        about(SubscriberAttributes.create(), topic, type, 1)
            .reliabilityKind(ReliabilityQosKindPolicyType.RELIABLE)
            .durabilityKind(DurabilityQosKindPolicyType.TRANSIENT_LOCAL),
        listener(type, message -> subscriber.accept(message.getDataAsString())));
  }

  private static <A extends CommonAttributes<A>> A about(
      A attributes, String topic, TopicDataType<?> type, int depth) {
    return attributes
        .topicDataType(type)
        .topicName(TOPIC_PREFIX + topic)
        .historyQosPolicyKind(HistoryQosKindPolicyType.KEEP_LAST)
        .historyDepth(depth);
  }

  private static <T> NewMessageListener<T> listener(TopicDataType<T> type, Consumer<T> taker) {
    T message = type.createData();
    SampleInfo info = new SampleInfo();
    return subscription -> {
      synchronized (info) {
        if (subscription.takeNextData(message, info)) {
          taker.accept(message);
        }
      }
    };
  }

  private Participant participant(int domain) throws IOException {
    Participant participant = participants.get(domain);
    if (participant == null) {
      participant =
          dds.createParticipant(
              ROS2NodeInterface.createParticipantAttributes(domain, false).name("armistice"));
      participants.put(domain, participant);
    }
    return participant;
  }

  @Override
  public void close() {
    participants.values().forEach(dds::removeParticipant);
    participants.clear();
  }
}
