package org.armistice.drivers.ur;

import java.io.IOException;
import java.net.ProtocolException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;

/**
 * The packets of Universal Robots' Real-Time Data Exchange, version 2, on a line. Each begins with
 * its size in two bytes and its type in one. Numbers are big-endian.
 */
public final class Rtde {
  public static final int PROTOCOL = 2;
  public static final char PROTOCOL_VERSION = 'V';
  public static final char CONTROLLER_VERSION = 'v';
  public static final char SET_UP_OUTPUTS = 'O';
  public static final char SET_UP_INPUTS = 'I';
  public static final char START = 'S';
  public static final char PAUSE = 'P';
  public static final char DATA = 'U';
  public static final char TEXT = 'M';

  /** Values of {@code safety_status}. */
  public static final int NORMAL = 1,
      REDUCED = 2,
      PROTECTIVE_STOP = 3,
      SAFEGUARD_STOP = 5,
      SYSTEM_EMERGENCY_STOP = 6,
      ROBOT_EMERGENCY_STOP = 7;

  /** Values of {@code robot_mode}. */
  public static final int IDLE = 5, RUNNING = 7;

  /** Values of {@code runtime_state}. */
  public static final int STOPPED = 1, PLAYING = 2, PAUSED = 4, RESUMING = 5;

  private static final int HEADER = 3;
  private static final int LARGEST = 0xFFFF;

  private final Line line;
  private final ByteBuffer in = ByteBuffer.allocate(2 * LARGEST);
  private final ByteBuffer out = ByteBuffer.allocate(LARGEST);

  /** Takes one packet. The body is valid only during the call. */
  @FunctionalInterface
  public interface Receiver {
    void receive(char type, ByteBuffer body) throws IOException;
  }

  public Rtde(Line line) {
    this.line = line;
  }

  /** Hands over each whole packet that has arrived. */
  public void read(Receiver receiver) throws IOException {
    line.read(in);
    in.flip();
    while (in.remaining() >= HEADER && in.remaining() >= in.getChar(in.position())) {
      int size = in.getChar();
      char type = (char) in.get();
      if (size < HEADER) {
        throw new ProtocolException("this is not RTDE: a packet is " + size + " bytes long");
      }
      ByteBuffer body = in.slice(in.position(), size - HEADER);
      in.position(in.position() + size - HEADER);
      try {
        receiver.receive(type, body);
      } catch (BufferUnderflowException tooShort) {
        throw (IOException)
            new ProtocolException("an RTDE packet is too short for its type").initCause(tooShort);
      }
    }
    in.compact();
  }

  public void send(char type, Consumer<ByteBuffer> body) throws IOException {
    out.clear().position(HEADER);
    body.accept(out);
    line.write(out.putChar(0, (char) out.position()).put(2, (byte) type).flip());
  }

  /** The bytes of a list of names or types. */
  public static byte[] joined(List<String> words) {
    return String.join(",", words).getBytes(StandardCharsets.US_ASCII);
  }

  /** The rest of a body, as such a list. */
  public static List<String> words(ByteBuffer body) {
    return List.of(StandardCharsets.US_ASCII.decode(body).toString().split(","));
  }
}
