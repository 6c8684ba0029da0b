package org.armistice.transport.tcp;

import java.io.IOException;
import java.net.ProtocolException;
import org.armistice.transport.Message;
import org.armistice.transport.codec.Codec;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A connection whose peer is known: it carries the messages that fit the two roles. */
final class Link implements Connection.Owner {
  static final Codec<Message> MESSAGES = new Codec<>(Message.class);
  private static final Logger LOG = LoggerFactory.getLogger(Link.class);

  private final Connection connection;
  private final Role ownRole;
  private final Identity peer;
  private final NodeLoop loop;
  private final Runnable afterwards;

  /** Takes a greeted connection over, and runs {@code afterwards} when that has ended. */
  Link(Connection connection, Role ownRole, Identity peer, NodeLoop loop, Runnable afterwards) {
    this.connection = connection;
    this.ownRole = ownRole;
    this.peer = peer;
    this.loop = loop;
    this.afterwards = afterwards;
  }

  void open() {
    connection.establish(this);
    LOG.atInfo()
        .addKeyValue("event", "linked")
        .addKeyValue("peer", peer.name())
        .log("linked to {}", peer.describe());
    loop.add(peer.name(), this);
  }

  void send(Message message) {
    connection.send(new Frame(Frame.Kind.MESSAGE, MESSAGES.encode(message)));
  }

  void send(LogFrame log) {
    connection.send(log.toFrame());
  }

  void end(String reason) {
    connection.end(reason);
  }

  @Override
  public void receive(Connection from, Frame frame) throws IOException {
    if (frame.kind() == Frame.Kind.REFUSAL) {
      end("it says: " + frame.text());
      return;
    }
    if (frame.kind() == Frame.Kind.LOG && LogFrame.mayTravel(peer.role(), ownRole)) {
      loop.overhear(peer.name(), LogFrame.of(frame).lines());
      return;
    }
    if (frame.kind() != Frame.Kind.MESSAGE) {
      throw new ProtocolException("a " + frame.kind() + " frame came after the greeting");
    }
    Message message = MESSAGES.decode(frame.body());
    String kind = message.getClass().getSimpleName();
    if (!peer.role().maySend(message, ownRole)) {
      throw new ProtocolException(peer.describe() + " may not send " + kind + " here");
    }
    if (!loop.deliver(peer.name(), message)) {
      throw new ProtocolException("a " + kind + " message made no sense");
    }
  }

  @Override
  public void ended(Connection from, String reason) {
    if (loop.isRunning()) {
      LOG.atWarn()
          .addKeyValue("event", "unlinked")
          .addKeyValue("peer", peer.name())
          .log("lost the link to {}: {}", peer.describe(), reason);
      loop.remove(peer.name(), this);
      afterwards.run();
    }
  }
}
