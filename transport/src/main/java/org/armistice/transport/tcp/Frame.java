package org.armistice.transport.tcp;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.util.List;
import java.util.Optional;

/** The unit of the wire: four bytes of the body's length, one of its kind, and the body. */
@SuppressWarnings("ArrayRecordComponent") // Handed on once, and never compared.
record Frame(Kind kind, byte[] body) {
  static final int HEADER_BYTES = 5;
  static final int MAX_BODY_BYTES = 4 << 20;

  /** The limit for a peer that has yet to be welcomed. */
  static final int MAX_GREETING_BYTES = 4 << 10;

  /** What a frame holds. The codes are the same in every version of the protocol. */
  enum Kind {
    /** The caller's {@link Hello}. */
    HELLO('H'),
    /** The listener accepts. No body. */
    WELCOME('W'),
    /** Either side gives up the connection. The body is the reason, in UTF-8. */
    REFUSAL('R'),
    /** A refusal because the robot has an agent already. */
    TAKEN('T'),
    /** Nothing else has been sent for a while. No body. */
    HEARTBEAT('B'),
    /** One message. */
    MESSAGE('M'),
    /** A {@link LogFrame}. */
    LOG('L');

    private static final List<Kind> ALL = List.of(values());
    private final byte code;

    Kind(char code) {
      this.code = (byte) code;
    }

    static Optional<Kind> of(byte code) {
      for (Kind kind : ALL) {
        if (kind.code == code) {
          return Optional.of(kind);
        }
      }
      return Optional.empty();
    }
  }

  static Frame of(Kind kind, String text) {
    return new Frame(kind, text.getBytes(UTF_8));
  }

  String text() {
    return new String(body, UTF_8);
  }

  ByteBuf toBytes() {
    return Unpooled.buffer(HEADER_BYTES + body.length)
        .writeInt(body.length)
        .writeByte(kind.code)
        .writeBytes(body);
  }
}
