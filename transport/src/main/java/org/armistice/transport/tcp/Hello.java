package org.armistice.transport.tcp;

import java.io.IOException;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.armistice.transport.codec.Codec;

/**
 * The first thing that a caller says. The protocol's version goes before it in four plain bytes, so
 * that any two versions can tell why they do not fit.
 *
 * @param layout the {@link Codec#layout} of the caller's messages
 * @param cell the fingerprint of its cell
 * @param process drawn at random by each process, which may replace its own link
 */
record Hello(int layout, String cell, Identity caller, Identity called, long process) {
  static final int PROTOCOL_VERSION = 1;
  private static final Codec<Hello> CODEC = new Codec<>(Hello.class);

  Frame toFrame() {
    byte[] fields = CODEC.encode(this);
    ByteBuffer body = ByteBuffer.allocate(Integer.BYTES + fields.length);
    return new Frame(Frame.Kind.HELLO, body.putInt(PROTOCOL_VERSION).put(fields).array());
  }

  static Hello of(Frame frame) throws IOException {
    byte[] body = frame.body();
    if (frame.kind() != Frame.Kind.HELLO || body.length < Integer.BYTES) {
      throw new ProtocolException("the connection did not begin with a greeting");
    }
    int version = ByteBuffer.wrap(body).getInt();
    if (version != PROTOCOL_VERSION) {
      throw new ProtocolException(
          "the caller speaks protocol version %d and the listener version %d"
              .formatted(version, PROTOCOL_VERSION));
    }
    return CODEC.decode(Arrays.copyOfRange(body, Integer.BYTES, body.length));
  }
}
