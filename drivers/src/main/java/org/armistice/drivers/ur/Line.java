package org.armistice.drivers.ur;

import java.io.IOException;
import java.nio.ByteBuffer;

/** A stream of bytes to a controller. No method blocks. */
public interface Line {
  /** The two services of a controller that a driver uses. */
  enum Port {
    RTDE,
    SCRIPT
  }

  /** Makes lines to one controller. */
  @FunctionalInterface
  interface Dialer {
    /** Begins to connect. */
    Line dial(Port port) throws IOException;
  }

  /** False while it is still connecting. */
  boolean isUp() throws IOException;

  /** Adds what has arrived, as far as there is room. */
  void read(ByteBuffer into) throws IOException;

  /** Sends all of the bytes, or fails. */
  void write(ByteBuffer bytes) throws IOException;

  void close();
}
