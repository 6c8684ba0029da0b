package org.armistice.ros2;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import std_msgs.msg.dds.StringPubSubType;
import us.ihmc.pubsub.common.SerializedPayload;

/** Reads a {@code std_msgs/String} as long as a URDF. The library's type ends at 255 characters. */
final class LongTextType extends StringPubSubType {
  private static final int MOST_BYTES = 1 << 20;

  /** Two bytes that give the byte order, two of options, and the length. */
  private static final int HEADER = 8;

  @Override
  public int getTypeSize() {
    return MOST_BYTES;
  }

  @Override
  public void deserialize(SerializedPayload payload, std_msgs.msg.dds.String message)
      throws IOException {
    ByteBuffer bytes = payload.getData().duplicate();
    bytes.order(
        bytes.limit() > 1 && bytes.get(1) == SerializedPayload.CDR_LE
            ? ByteOrder.LITTLE_ENDIAN
            : ByteOrder.BIG_ENDIAN);
    int length = bytes.limit() < HEADER ? -1 : bytes.getInt(HEADER - Integer.BYTES) - 1;
    if (length < 0 || length > bytes.limit() - HEADER) {
      throw new IOException("a string is malformed, or longer than 1 MiB");
    }
    message.setData(StandardCharsets.UTF_8.decode(bytes.slice(HEADER, length)).toString());
  }

  @Override
  public StringPubSubType newInstance() {
    return new LongTextType();
  }
}
