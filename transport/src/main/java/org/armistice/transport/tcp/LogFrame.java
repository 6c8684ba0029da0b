package org.armistice.transport.tcp;

import java.io.IOException;
import java.util.List;
import org.armistice.transport.LogLine;
import org.armistice.transport.codec.Codec;

/**
 * Lines of a log on their way to the coordinator: from the plant to an agent, and from there on.
 * They share a link with the messages, and no node sees them.
 */
record LogFrame(List<LogLine> lines) {
  private static final Codec<LogFrame> CODEC = new Codec<>(LogFrame.class);

  static boolean mayTravel(Role from, Role to) {
    return from == Role.PLANT ? to == Role.AGENT : from == Role.AGENT && to == Role.COORDINATOR;
  }

  static LogFrame of(Frame frame) throws IOException {
    return CODEC.decode(frame.body());
  }

  Frame toFrame() {
    return new Frame(Frame.Kind.LOG, CODEC.encode(this));
  }
}
