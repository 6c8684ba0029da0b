package org.armistice.transport.codec;

import java.io.IOException;

/** Bytes that are not the encoding of a value. */
public final class MalformedException extends IOException {
  private static final long serialVersionUID = 1;

  MalformedException(String reason) {
    super(reason);
  }
}
